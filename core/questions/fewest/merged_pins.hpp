// Pins alone ask the plain question of another graph: the vertices that are pinned to one color
// become one vertex, and those of different colors become a clique.
#pragma once

#include <vector>

#include "../../graph/color_lists.hpp"

namespace pathcolor {

struct MergedPins {
  Graph graph;
  ColorLists lists;           // none if all were pins, since the clique says as much
  std::vector<Vertex> image;  // of each vertex of the given graph

  // A coloring of the given graph, from one of this graph.
  Coloring lift(const Coloring& coloring) const;
};

// No edge may join two vertices that are pinned to one color.
MergedPins merge_pins(const Graph& graph, const ColorLists& lists);

}  // namespace pathcolor
