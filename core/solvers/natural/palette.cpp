#include "palette.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "../../support/errors.hpp"
#include "../../support/units.hpp"

namespace pathcolor {

Palette::Palette(const Graph& graph, int k, const ColorLists& lists, double memory)
    : given_(graph), k_(k) {
  if (!lists.any()) return;
  constexpr double bytes_per_arc = 28;  // while a Graph is being built
  const int n = graph.vertex_count();
  double bytes = 0;
  for (Vertex v = 0; v < n; ++v) bytes += bytes_per_arc * (k - lists.size(v, k));
  if (bytes > memory) {
    throw LimitReached(Limit::memory, "The natural DP needs " + describe_bytes(bytes) +
                                          " for these lists. Try a higher memory limit.");
  }
  std::vector<Arc> arcs = graph.arcs();
  for (int color = 0; color < k; ++color) {
    const Vertex own = n + size();
    const std::size_t before = arcs.size();
    for (Vertex v = 0; v < n; ++v) {
      if (!lists.allows(v, color)) arcs.push_back({own, v});
    }
    if (arcs.size() == before) continue;
    for (Vertex earlier = n; earlier < own; ++earlier) arcs.push_back({earlier, own});
    colors_.push_back(color);
  }
  extended_ = Graph(n + size(), std::move(arcs));
}

VertexOrder Palette::leading(const VertexOrder& order) const {
  VertexOrder result(size());
  std::iota(result.begin(), result.end(), given_.vertex_count());
  result.insert(result.end(), order.begin(), order.end());
  return result;
}

Coloring Palette::translate(Coloring coloring) const {
  const int n = given_.vertex_count();
  std::vector<int> meaning(k_, -1);
  for (int i = 0; i < size(); ++i) meaning[coloring[n + i]] = colors_[i];
  int spare = 0;
  for (int& color : meaning) {
    if (color >= 0) continue;
    while (std::binary_search(colors_.begin(), colors_.end(), spare)) ++spare;
    color = spare++;
  }
  coloring.resize(n);
  for (int& color : coloring) color = meaning[color];
  return coloring;
}

}  // namespace pathcolor
