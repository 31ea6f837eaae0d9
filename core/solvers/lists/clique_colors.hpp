// What lists say about cliques. The vertices of a clique need different colors, so by Hall's
// theorem any j of them must have j colors between them. If they have no more, each one is used.
#pragma once

#include <vector>

#include "../../graph/color_lists.hpp"

namespace pathcolor {

// Greedy maximal cliques of at least `least` vertices, each through an edge that no earlier one
// holds. It takes linear time, and so may leave edges out.
std::vector<std::vector<Vertex>> covering_cliques(const Graph& graph, int least);

// The colors that all must appear on the clique: those of its lists, if they are as few as its
// vertices, and otherwise none.
std::vector<int> needed_colors(const std::vector<Vertex>& clique, int k, const ColorLists& lists);

// Vertices of the clique that have one color too few between them. Empty if it can be colored.
std::vector<Vertex> crowded_part(const std::vector<Vertex>& clique, int k, const ColorLists& lists);

}  // namespace pathcolor
