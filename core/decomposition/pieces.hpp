#pragma once

#include <vector>

#include "../graph/graph.hpp"

namespace pathcolor {

// A component as a graph of its own, with the names that its vertices and arcs have in the whole.
struct Piece {
  Graph graph;
  std::vector<Vertex> vertices;
  std::vector<int> arcs;
};

// The components that have an arc, in linear time.
std::vector<Piece> pieces_of(const Graph& graph);

}  // namespace pathcolor
