#include "dsatur.hpp"

#include <algorithm>
#include <bit>
#include <cstdint>
#include <queue>

namespace pathcolor {

Coloring dsatur(const Graph& graph) {
  const int n = graph.vertex_count();
  Coloring coloring(n, -1);
  // Bit c % 64 of seen[c / 64 * n + v]: a neighbor of v has color c.
  std::vector<std::uint64_t> seen(n);
  // From the top: saturation, degree, and the vertex counted down so that the lowest wins a tie.
  constexpr int field = 21;
  constexpr std::uint64_t last = (1 << field) - 1;
  std::vector<std::uint64_t> rank(n);
  for (Vertex v = 0; v < n; ++v) {
    rank[v] = static_cast<std::uint64_t>(graph.degree(v)) << field | (last - v);
  }
  std::priority_queue<std::uint64_t> queue(rank.begin(), rank.end());
  for (int left = n; left > 0;) {
    const auto v = static_cast<Vertex>(last - (queue.top() & last));
    queue.pop();
    if (coloring[v] >= 0) continue;
    --left;
    int page = 0;
    while (page * n < seen.size() && ~seen[page * n + v] == 0) ++page;
    if (page * n == seen.size()) seen.resize(seen.size() + n);
    const int bit = std::countr_one(seen[page * n + v]);
    coloring[v] = 64 * page + bit;
    for (const Vertex u : graph.neighbors(v)) {
      if (coloring[u] >= 0 || (seen[page * n + u] >> bit & 1) != 0) continue;
      seen[page * n + u] |= std::uint64_t{1} << bit;
      queue.push(rank[u] += std::uint64_t{1} << 2 * field);
    }
  }
  return coloring;
}

int color_count(const Coloring& coloring) {
  return coloring.empty() ? 0 : *std::max_element(coloring.begin(), coloring.end()) + 1;
}

}  // namespace pathcolor
