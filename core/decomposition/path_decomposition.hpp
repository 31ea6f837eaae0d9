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

// The vertices by their first bags. The decomposition of this order is no wider.
VertexOrder order_of(const PathDecomposition& decomposition);

std::vector<int> bag_sizes(const PathDecomposition& decomposition);

// The size of the largest bag less one, and 0 if there is no vertex.
int width(const PathDecomposition& decomposition);

// Each in increasing order. Together they can be quadratic in the graph: see bag_sizes first.
std::vector<std::vector<Vertex>> bags(const PathDecomposition& decomposition);

// In a nice decomposition, each bag differs from the one before by one vertex.
struct NiceStep {
  enum class Kind { introduce, forget };
  Kind kind;
  Vertex vertex;
  bool operator==(const NiceStep&) const = default;
};

// The 2n steps from an empty bag, through all the bags, to an empty bag. The width is the same.
std::vector<NiceStep> nice_form(const PathDecomposition& decomposition);

}  // namespace pathcolor
