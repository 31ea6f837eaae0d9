#pragma once

#include <vector>

#include "graph.hpp"

namespace pathcolor {

// A component as a graph of its own, with the names that its vertices and arcs have in the whole.
struct Piece {
  Graph graph;
  std::vector<Vertex> vertices;
  std::vector<int> arcs;
};

// The components of at least `min_vertices`, in linear time. Vertices and arcs keep their order.
std::vector<Piece> pieces_of(const Graph& graph, int min_vertices = 2);

}  // namespace pathcolor
