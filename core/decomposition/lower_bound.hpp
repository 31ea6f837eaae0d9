// Contraction degeneracy (Bodlaender, Koster and Wolle, 2006). A minor is no wider than its graph,
// and no graph is narrower than its least degree. So contract a vertex of least degree, again and
// again, into the neighbor with which it shares the fewest neighbors, and note the highest degree.
#pragma once

#include "../graph/graph.hpp"
#include "../support/monitor.hpp"

namespace pathcolor {

// No path decomposition is narrower. The work is about linear; a monitor that ends it early gets
// a weaker bound.
int width_lower_bound(const Graph& graph, const Monitor& monitor = {});

}  // namespace pathcolor
