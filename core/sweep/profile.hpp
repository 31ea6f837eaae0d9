// A sweep's table sizes beside the two bounds that the paper compares.
#pragma once

#include <vector>

#include "../graph/graph.hpp"

namespace pathcolor {

// After one arc. Sizes are at most 1e300.
struct ProfilePoint {
  int open_vertices;   // those with arcs both done and to come
  double cells;        // of the SIMD sweeps; no w needs more
  double paper_bound;  // (⌊Δ/2⌋ + 1)^open
  double colorings;    // k^open: a table of all ways to color them
};

struct Profile {
  int width = 0;  // of the decomposition whose bags are each arc's ends and the open vertices
  std::vector<ProfilePoint> points;
};

// The arcs are in sweep order.
Profile profile(const Graph& graph, int k);

}  // namespace pathcolor
