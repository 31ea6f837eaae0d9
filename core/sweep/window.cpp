#include "window.hpp"

#include <algorithm>

namespace pathcolor {

Window window(ArcCounts earlier, ArcCounts later, Residue target, int k) {
  Window result;
  const int reachable = std::min(earlier.in + earlier.out + 1, k);
  for (int i = 0; i < reachable; ++i) {
    const Residue d = residue(i - earlier.in, k);
    if (attains(later, target - d, k)) result.push_back(d);
  }
  std::sort(result.begin(), result.end());
  return result;
}

std::vector<ArcCounts> arc_counts(const Graph& graph) {
  std::vector<ArcCounts> counts(graph.vertex_count());
  for (const auto [tail, head] : graph.arcs()) {
    ++counts[tail].out;
    ++counts[head].in;
  }
  return counts;
}

}  // namespace pathcolor
