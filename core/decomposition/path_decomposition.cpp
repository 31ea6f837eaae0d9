#include "path_decomposition.hpp"

#include <algorithm>

namespace pathcolor {

PathDecomposition decomposition_of(const Graph& graph, const VertexOrder& order) {
  const int n = graph.vertex_count();
  PathDecomposition result{n, std::vector<Interval>(n)};
  for (int i = 0; i < n; ++i) result.intervals[order[i]] = {i, i};
  for (const auto [tail, head] : graph.arcs()) {
    Interval& a = result.intervals[tail];
    Interval& b = result.intervals[head];
    a.last = std::max(a.last, b.first);
    b.last = std::max(b.last, a.first);
  }
  return result;
}

}  // namespace pathcolor
