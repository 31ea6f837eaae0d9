#include "forced.hpp"

namespace pathcolor {

std::optional<Vertex> strike_forced(const Graph& graph, int k, ColorLists& lists) {
  std::vector<Vertex> forced;
  for (Vertex v = 0; v < graph.vertex_count(); ++v) {
    if (lists.size(v, k) == 0) return v;
    if (lists.size(v, k) == 1) forced.push_back(v);
  }
  for (std::size_t i = 0; i < forced.size(); ++i) {
    const int color = lists.colors(forced[i], k)[0];
    for (const Vertex u : graph.neighbors(forced[i])) {
      if (!lists.strike(u, color, k)) continue;
      if (lists.size(u, k) == 0) return u;
      if (lists.size(u, k) == 1) forced.push_back(u);
    }
  }
  return std::nullopt;
}

std::vector<Vertex> unforced(const Graph& graph, int k, const ColorLists& lists) {
  std::vector<Vertex> vertices;
  for (Vertex v = 0; v < graph.vertex_count(); ++v) {
    if (lists.size(v, k) > 1) vertices.push_back(v);
  }
  return vertices;
}

}  // namespace pathcolor
