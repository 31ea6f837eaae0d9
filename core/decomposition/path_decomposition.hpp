// A path decomposition, held as one interval of bags per vertex, so that its size is linear in the
// graph however wide it is.
#pragma once

#include <vector>

#include "../graph/graph.hpp"

namespace pathcolor {

struct Interval {
  int first;  // bags count from 0, and both ends are included
  int last;
  bool operator==(const Interval&) const = default;
};

struct PathDecomposition {
  int bag_count = 0;
  std::vector<Interval> intervals;
};

// A permutation of the vertices.
using VertexOrder = std::vector<Vertex>;

// Bag i holds order[i] and each earlier vertex that has a neighbor at position i or later.
PathDecomposition decomposition_of(const Graph& graph, const VertexOrder& order);

}  // namespace pathcolor
