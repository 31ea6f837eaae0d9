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
    double rank;         // lower is better
    std::uint64_t hash;  // of its set: the exclusive or of the keys of its moves
    int parent;          // an index into the level before
    int move;
  };

  // Moves are numbered from 0 to `move_count` − 1.
  Beam(int capacity, int move_count);

  static std::uint64_t key(int move) { return mix(move + 1); }

  int capacity() const { return capacity_; }

  // A child of this rank or more is not worth offering.
  double cutoff() const { return cutoff_; }
  void offer(const Child& child);

  // Ends a level. The result lasts until the next call.
  const std::vector<Child>& select();

  // Whether no set has been dropped, for lack of room or because another had its hash.
  bool exhaustive() const { return exhaustive_; }

  // The moves that led to a child of the last level.
  std::vector<int> moves(int child) const;

 private:
  struct Link {
    int parent;
    int move;
  };

  int& slot(std::uint64_t hash);
  std::uint64_t word_of_set(const Child& child, int word) const;
  void trim();

  int capacity_;
  int words_;  // in a set of moves
  int shift_ = 63;
  double cutoff_ = std::numeric_limits<double>::infinity();
  bool exhaustive_ = true;
  std::vector<Child> offered_;
  std::vector<Child> selected_;
  std::vector<int> slots_;           // open addressing into offered_
  std::vector<std::uint64_t> sets_;  // of the level before, as bits, while the search is exhaustive
  std::vector<double> ranks_;
  std::vector<Link> links_;
  std::vector<int> level_starts_;  // in links_
};

}  // namespace pathcolor
