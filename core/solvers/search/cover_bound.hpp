// A lower bound for dense graphs, whose independent sets are few and small. Weigh the vertices: if
// no independent set weighs more than a, a coloring needs at least total / a classes. The best
// weights give the fractional chromatic number. We approach them by making the heaviest set lighter
// again and again (Garg and Könemann, 1998), which needs no solver for linear programs. The weights
// are integers, so whatever bound they give is exact.
#pragma once

#include <string>

#include "../../graph/graph.hpp"
#include "../../support/monitor.hpp"

namespace pathcolor {

// The graph needs at least this many colors. 0 if its maximal independent sets cannot be listed
// within the steps.
int cover_bound(const Graph& graph, double steps, Pulse& pulse);

std::string cover_reason(int colors);

}  // namespace pathcolor
