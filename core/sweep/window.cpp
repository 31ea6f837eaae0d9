#include "window.hpp"

#include <algorithm>
#include <cassert>

namespace pathcolor {

Window window(ArcCounts earlier, ArcCounts later, Residue target, int k) {
  Window result;
  const int reachable = std::min(earlier.in + earlier.out + 1, k);
  for (int i = 0; i < reachable;) {
    const Residue d = residue(i - earlier.in, k);
    // Each step up in d leaves one less for the later arcs to make up, so misses can be skipped.
    const int excess = residue(target - d + later.in, k) - (later.in + later.out);
    if (excess <= 0) result.push_back(d);
    i += std::max(excess, 1);
  }
  assert(result.size() <= std::min(earlier.in + earlier.out, later.in + later.out) + 1);  // Lemma 9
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
