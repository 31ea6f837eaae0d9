// The reason why two colors are too few.
#pragma once

#include "../../graph/blocks.hpp"
#include "../../support/monitor.hpp"

namespace pathcolor {

// An odd cycle of a graph that has one. It is a shortest one, unless the search for that would take
// more than about `steps` after the first.
Subgraph short_odd_cycle(const Graph& graph, double steps, Pulse& pulse);

}  // namespace pathcolor
