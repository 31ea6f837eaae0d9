// The natural DP's sparse table: the partitions of the open vertices into color classes that some
// coloring of the vertices so far gives.
//
// A partition is a key with one field per open vertex, in which classes are numbered as they first
// appear. The fields are sorted so that the vertex to be forgotten next comes last. Forgetting is
// then a mask that leaves the numbering intact, and a new vertex renumbers all fields at once by
// word arithmetic.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <span>
#include <vector>

#include "../../support/big_integer.hpp"
#include "../../support/monitor.hpp"
#include "vertex_schedule.hpp"

namespace pathcolor {

class PartitionTable {
 public:
  // For each of the targets: a row of one table leads to that row of the next, by `factor` colors
  // of the new vertex.
  struct Links {
    std::span<const std::uint32_t> sources, targets, factors;
  };
  using LinkVisitor = std::function<void(const Links&)>;

  // The table before the first step. With `counting`, each partition carries its colorings' number.
  // The first `fixed` vertices, and at least one, are a clique with the colors 0, 1, ...
  PartitionTable(const VertexSchedule& schedule, int k, bool counting, int fixed = 1);

  // Takes the next step within `memory` bytes, this table's included. The pulse counts nominal
  // nanoseconds. If either limit throws, the table stays as it was. The visitor sees all links,
  // and can so carry values of its own from row to row.
  void advance(double memory, Pulse& pulse, const LinkVisitor& visit = {});

  // Given the colors (-1 for none) of the vertices that are open after the next step, colors those
  // that it forgets.
  void extend_back(Coloring& coloring) const;

  int step() const { return step_; }
  std::size_t size() const { return keys_.size() / words_; }
  bool empty() const { return keys_.empty(); }
  // The vertex of each field.
  const std::vector<Vertex>& open() const { return open_; }
  int class_of(std::size_t row, int field) const;
  double bytes() const;
  // About what advance will count.
  double next_steps() const;
  // After the last step of a counting table: the colorings that give those vertices their colors.
  BigInteger count() const { return BigInteger::from_limbs(counts_); }

 private:
  using Word = std::uint64_t;
  struct Batch;
  class Successors;
  template <bool narrow, bool counting>
  class Builder;

  static Word low_bits(int count) { return count >= 64 ? ~Word{0} : (Word{1} << count) - 1; }
  int kept_count() const;
  int limbs_after_step() const;

  const VertexSchedule* schedule_;
  int k_;
  int fixed_;
  int bits_;  // of a field
  int step_ = 0;
  std::vector<Vertex> open_;
  int words_ = 1;  // of a key
  std::vector<Word> keys_{0};
  int limbs_;  // of a count, in base 2^32; 0 unless counting
  std::vector<std::uint32_t> counts_;
};

}  // namespace pathcolor
