// Which of the sampler's first trials hit, where a tally would tell only how many.
#pragma once

#include <vector>

#include "../answer/solution.hpp"
#include "decide.hpp"

namespace pathcolor {

struct HitList {
  int trials = 0;  // fewer than were asked for if the monitor ended the run
  std::vector<int> hits;
};

// The arcs are in sweep order. Throws LimitReached if the tables would not fit.
HitList list_hits(const Graph& graph, int k, Draw draw, int trials, const Settings& settings,
                  const Monitor& monitor = {});

}  // namespace pathcolor
