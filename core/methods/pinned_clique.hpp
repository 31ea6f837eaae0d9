// The choice of the clique whose colors a weighted sweep fixes.
#pragma once

#include <vector>

#include "../graph/graph.hpp"

namespace pathcolor {

// A clique whose removal leaves the fewest cells, among those grown greedily around the vertices
// that are open in the largest tables. The arcs are in sweep order.
std::vector<Vertex> best_clique_to_pin(const Graph& graph, int k);

}  // namespace pathcolor
