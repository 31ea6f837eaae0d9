#include "peeling.hpp"

#include <utility>

namespace pathcolor {

Peeling peel(const Graph& graph, const std::vector<int>& sizes) {
  const int n = graph.vertex_count();
  std::vector<int> degree(n);
  std::vector<int> turn(n, n);
  std::vector<Vertex> peeled;
  const auto peel_if_free = [&](Vertex v) {
    if (turn[v] < n || degree[v] >= sizes[v]) return;
    turn[v] = static_cast<int>(peeled.size());
    peeled.push_back(v);
  };
  for (Vertex v = 0; v < n; ++v) {
    degree[v] = graph.degree(v);
    peel_if_free(v);
  }
  for (std::size_t i = 0; i < peeled.size(); ++i) {
    for (const Vertex u : graph.neighbors(peeled[i])) {
      --degree[u];
      peel_if_free(u);
    }
  }
  Peeling result{graph.arcs(), {}};
  for (auto& [tail, head] : result.arcs) {
    if (turn[head] < turn[tail]) std::swap(tail, head);
  }
  for (Vertex v = 0; v < n; ++v) {
    if (turn[v] == n) result.core.push_back(v);
  }
  return result;
}

}  // namespace pathcolor
