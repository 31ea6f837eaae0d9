// What is wrong with a partial coloring, and what is left to do.
#pragma once

#include <vector>

#include "../../graph/color_lists.hpp"

namespace pathcolor {

// In a partial coloring, the color of a vertex that has none.
constexpr int unpainted = -1;

struct Faults {
  std::vector<Arc> conflicts;      // edges between equal colors, in the graph's order
  std::vector<Vertex> violations;  // with a color that is off their list, or not below k
  std::vector<Vertex> uncolored;
};

// All three are empty exactly for a proper list coloring. Throws InputError if `painted` is not as
// long as the graph.
Faults find_faults(const Graph& graph, int k, const ColorLists& lists, const Coloring& painted);

// The color that a vertex is painted, or else the one that it is pinned to, or else `unpainted`.
int shown_color(Vertex v, int k, const ColorLists& lists, const Coloring& painted);

// For each vertex, the colors of its list that no neighbor shows.
ColorLists open_colors(const Graph& graph, int k, const ColorLists& lists, const Coloring& painted);

// For each color of the vertex's list that its neighbors show, one such neighbor.
std::vector<Vertex> blockers(const Graph& graph, int k, const ColorLists& lists,
                             const Coloring& painted, Vertex v);

}  // namespace pathcolor
