// A vertex with fewer neighbors than its list has colors can always be colored last, and without
// it the same may hold for others. If all its arcs lead away they lie on no directed cycle, so the
// Alon–Tarsi difference too is that of the rest.
#pragma once

#include <vector>

#include "graph.hpp"

namespace pathcolor {

struct Peeling {
  std::vector<Arc> arcs;     // the graph's, turned away from the end that went first
  std::vector<Vertex> core;  // the vertices that remain, in their order
};

Peeling peel(const Graph& graph, const std::vector<int>& sizes);

}  // namespace pathcolor
