// TabuCol (Hertz and de Werra, 1987): keep k colors, recolor a vertex in conflict as well as
// possible, and forbid its old color for a while.
#pragma once

#include "../../graph/graph.hpp"
#include "../../support/monitor.hpp"
#include "../../support/random.hpp"

namespace pathcolor {

// Every vertex has one of the k colors, and neighbors may clash.
struct RoughColoring {
  Coloring coloring;
  int conflicts = 0;
};

// The last of the best colorings within so many moves.
RoughColoring tabu_search(const Graph& graph, int k, Coloring start, int moves, Random& random,
                          Pulse& pulse);

}  // namespace pathcolor
