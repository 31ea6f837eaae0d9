// The vectors w that the sampler tries. Trial i's depends only on the graph, the seed and i, and
// not on the order of the arcs.
#pragma once

#include <cstdint>
#include <vector>

#include "../sweep/window.hpp"

namespace pathcolor {

enum class Draw {
  uniform,   // as in the paper: hits with probability at least 1/s
  zero_sum,  // uniform among the w that sum to 0 on each of the c components: at least k^c/s
  subgraph,  // the degree differences of a random set of arcs: no guarantee is known
};

// κ(w) is 0 without a sweep if w does not sum to 0 on some component, or a window is empty.
class FreeZeros {
 public:
  FreeZeros(const Graph& graph, int k);
  bool contain(const std::vector<Residue>& w);

 private:
  int k_;
  Components components_;
  std::vector<ArcCounts> arcs_;
  std::vector<Vertex> low_degree_;  // those that cannot attain every residue
  std::vector<int> sums_;
};

class Drawer {
 public:
  // The graph must outlive the drawer.
  Drawer(const Graph& graph, int k, Draw draw, std::uint64_t seed);
  // Valid until the next call.
  const std::vector<Residue>& w(std::uint64_t trial);

 private:
  const Graph& graph_;
  int k_;
  Draw draw_;
  std::uint64_t seed_;
  Components components_;
  std::vector<Vertex> roots_;  // of each component, the vertex that balances its sum
  std::vector<Residue> w_;
};

}  // namespace pathcolor
