// κ straight from its definition.
#pragma once

#include <bit>
#include <map>
#include <vector>

#include "core/graph/graph.hpp"

namespace pathcolor {

// Every attainable w with its κ, from all 2^m subgraphs.
inline std::map<std::vector<int>, long> kappa_by_definition(const Graph& graph, int k) {
  std::map<std::vector<int>, long> values;
  for (unsigned subset = 0; subset < 1U << graph.arc_count(); ++subset) {
    std::vector<int> w(graph.vertex_count());
    for (int i = 0; i < graph.arc_count(); ++i) {
      if ((subset >> i & 1) == 0) continue;
      const auto [tail, head] = graph.arcs()[i];
      w[tail] = (w[tail] + 1) % k;
      w[head] = (w[head] + k - 1) % k;
    }
    values[w] += std::popcount(subset) % 2 == 0 ? 1 : -1;
  }
  return values;
}

}  // namespace pathcolor
