// The blocks of a graph: its maximal connected subgraphs that no single vertex cuts apart.
#pragma once

#include <vector>

#include "graph.hpp"

namespace pathcolor {

struct Subgraph {
  Graph graph;
  std::vector<Vertex> origin;  // what each vertex is called in the larger graph
};

// A block shares no vertex with the blocks before it, except perhaps its vertex 0. Isolated
// vertices are in no block.
std::vector<Subgraph> blocks(const Graph& graph);

}  // namespace pathcolor
