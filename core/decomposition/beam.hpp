// The bookkeeping of a beam search over the prefixes of an order. What a prefix can still become
// depends only on its set, so prefixes with the same set merge. Each level keeps the best few.
#pragma once

#include <cstdint>
#include <limits>
#include <vector>

#include "../support/random.hpp"

namespace pathcolor {

class Beam {
 public:
  struct Child {
    double rank;        // lower is better
    std::uint64_t set;  // the exclusive or of the keys of its moves
    int parent;         // an index into the level before
    int move;
  };

  explicit Beam(int capacity);

  // Sets of moves below 64 are told apart exactly, and others by a 64-bit hash.
  static std::uint64_t key(int move) { return move < 64 ? std::uint64_t{1} << move : mix(move); }

  int capacity() const { return capacity_; }

  // A child of this rank or more is not worth offering.
  double cutoff() const { return cutoff_; }
  void offer(const Child& child);

  // Ends a level. The result lasts until the next call.
  const std::vector<Child>& select();

  // Whether no set has been dropped for lack of room.
  bool exhaustive() const { return exhaustive_; }

  // The moves that led to a child of the last level.
  std::vector<int> moves(int child) const;

 private:
  struct Link {
    int parent;
    int move;
  };

  int& slot(std::uint64_t set);
  void trim();

  int capacity_;
  int shift_ = 63;
  double cutoff_ = std::numeric_limits<double>::infinity();
  bool exhaustive_ = true;
  std::vector<Child> offered_;
  std::vector<Child> selected_;
  std::vector<int> slots_;  // open addressing into offered_
  std::vector<double> ranks_;
  std::vector<Link> links_;
  std::vector<int> level_starts_;  // in links_
};

}  // namespace pathcolor
