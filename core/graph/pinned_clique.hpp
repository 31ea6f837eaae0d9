// Colors are interchangeable, so a table may fix those of one clique, whose vertices then need no
// axes. The weighted sweep and the natural DP's table of bits both choose that clique here.
#pragma once

#include <functional>
#include <vector>

#include "graph.hpp"

namespace pathcolor {

using Clique = std::vector<Vertex>;

// The clique that leaves the fewest cells, among `tries` that are grown greedily from the vertices
// whose axes save the most.
Clique clique_to_pin(const Graph& graph, const std::vector<double>& saved, int tries,
                     const std::function<double(const Clique&)>& cells_left);

Graph without_edges_at(const Graph& graph, const Clique& clique);

}  // namespace pathcolor
