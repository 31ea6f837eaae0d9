// A lower bound from Mycielski's argument (1955), which needs no large clique.
//
// Take a hub w and a subgraph H in which every vertex v has a shadow: a neighbor of w that is
// adjacent to all of v's neighbors in H. In any coloring, the vertices of H that have w's color can
// take their shadows' colors instead. So the graph needs one color more than H, and the argument
// repeats inside H.
#pragma once

#include <string>

#include "../../graph/graph.hpp"
#include "../../support/monitor.hpp"

namespace pathcolor {

// At least this many colors are needed. The hub is a vertex of highest degree; about `steps` are
// spent at most.
int mycielski_bound(const Graph& graph, double steps, Pulse& pulse);

std::string mycielski_reason(int bound);

}  // namespace pathcolor
