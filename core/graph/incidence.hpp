// A graph seen from its edges.
#pragma once

#include <vector>

#include "graph.hpp"

namespace pathcolor {

constexpr Vertex other_end(Arc arc, Vertex v) { return arc.tail == v ? arc.head : arc.tail; }

// For each vertex, the indices of its arcs in increasing order.
std::vector<std::vector<int>> incident_arcs(const Graph& graph);

// Vertex i is the graph's arc i, and two are adjacent if the arcs share an end. Throws InputError,
// before it builds anything, if that graph would be over the limits.
Graph line_graph(const Graph& graph);

}  // namespace pathcolor
