// Checks a decomposition that a user supplies. Each function throws InputError with the cause.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "path_decomposition.hpp"

namespace pathcolor {

// Lines count from 1, and are 0 for what did not come from a file.
struct Bag {
  std::vector<Vertex> vertices;
  int line = 0;
};

struct TreeEdge {
  int from;  // indices of bags
  int to;
  int line = 0;
};

// As it was claimed: nothing is known to hold. Messages number the bags from 1.
struct TreeDecomposition {
  int vertex_count = 0;
  int line = 0;  // where the vertex count was stated
  std::vector<Bag> bags;
  std::vector<TreeEdge> edges;
};

// How messages name a vertex. If it is empty, they number the vertices from 1.
using VertexName = std::function<std::string(Vertex)>;

// The tree must be a path. It is read from its end with the lower number.
PathDecomposition validated(const Graph& graph, const TreeDecomposition& tree,
                            const VertexName& name = {});

// The bags stand in the order of the path.
PathDecomposition validated_bags(const Graph& graph, std::vector<Bag> bags,
                                 const VertexName& name = {});

PathDecomposition validated_order(const Graph& graph, const VertexOrder& order,
                                  const VertexName& name = {});

}  // namespace pathcolor
