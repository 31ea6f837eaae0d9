// What the local searches share in choosing a move.
#pragma once

#include <algorithm>
#include <cstdint>
#include <limits>

#include "../../support/random.hpp"

namespace pathcolor {

// The cheapest of the moves on offer, drawn evenly among equals.
class BestMove {
 public:
  explicit BestMove(Random& random) : random_(random) {}

  // The move costs no more than `cost`.
  void offer(std::int64_t its_cost, int whose, int its_color) {
    ties_ = its_cost < cost ? 1 : ties_ + 1;
    cost = its_cost;
    if (ties_ > 1 && random_.below(ties_) != 0) return;
    which = whose;
    color = its_color;
  }

  bool found() const { return ties_ > 0; }

  std::int64_t cost = std::numeric_limits<std::int64_t>::max();
  int which = 0;
  int color = 0;

 private:
  Random& random_;
  int ties_ = 0;
};

// On a large graph, a move looks at only a run of the vertices that wait for one.
inline int candidate_count(int waiting) { return std::min(waiting, 128); }

inline int first_candidate(int waiting, Random& random) {
  const int spare = waiting - candidate_count(waiting);
  return spare == 0 ? 0 : static_cast<int>(random.below(spare + 1));
}

// For how many moves a vertex may not take its old color again (Galinier and Hao, 1999).
inline int tenure(int waiting, int stretch, Random& random) {
  return static_cast<int>(random.below(10 * stretch)) + waiting * 3 / 5;
}

}  // namespace pathcolor
