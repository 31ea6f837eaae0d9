// Finishes a partial coloring, or finds painted vertices that cannot all stay. Those are narrowed
// by deletion: runs of them are dropped for as long as the answer stays "no", in ever shorter runs.
#pragma once

#include <vector>

#include "../../answer/solution.hpp"
#include "../../support/monitor.hpp"

namespace pathcolor {

struct Completion {
  Solution solution;  // its "no" is certain
  // With a "no": painted vertices that no coloring agrees with. None if there is no coloring at
  // all.
  std::vector<Vertex> blocking;
  bool minimal = false;  // a coloring agrees with all of them but any one; only a limit denies it
};

// `painted` has a color or `unpainted` for each vertex. The lists of the settings hold too.
Completion complete(const Graph& graph, int k, const Coloring& painted, const Settings& settings,
                    const Monitor& monitor = {});

}  // namespace pathcolor
