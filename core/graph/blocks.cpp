// Hopcroft and Tarjan's depth-first search (1973), on a stack of its own.
#include "blocks.hpp"

#include <algorithm>
#include <utility>

namespace pathcolor {

std::vector<Subgraph> blocks(const Graph& graph) {
  const int n = graph.vertex_count();
  std::vector<Vertex> preorder;
  std::vector<int> number(n, -1);
  std::vector<int> low(n);
  std::vector<int> scanned(n);
  std::vector<Vertex> parent(n, -1);
  const auto enter = [&](Vertex v) {
    low[v] = number[v] = static_cast<int>(preorder.size());
    preorder.push_back(v);
  };
  for (Vertex root = 0; root < n; ++root) {
    if (number[root] >= 0) continue;
    enter(root);
    for (Vertex v = root; v >= 0;) {
      if (scanned[v] == graph.degree(v)) {
        if (parent[v] >= 0) low[parent[v]] = std::min(low[parent[v]], low[v]);
        v = parent[v];
      } else if (const Vertex u = graph.neighbors(v)[scanned[v]++]; number[u] >= 0) {
        low[v] = std::min(low[v], number[u]);
      } else {
        parent[u] = v;
        enter(u);
        v = u;
      }
    }
  }

  // Each vertex but a root is at home in the block of the edge to its parent.
  std::vector<Subgraph> result;
  std::vector<int> home(n, -1);
  std::vector<Vertex> name_at_home(n);
  for (const Vertex v : preorder) {
    if (parent[v] < 0) continue;
    const bool starts_block = low[v] >= number[parent[v]];
    home[v] = starts_block ? static_cast<int>(result.size()) : home[parent[v]];
    if (starts_block) result.push_back({{}, {parent[v]}});
    name_at_home[v] = static_cast<Vertex>(result[home[v]].origin.size());
    result[home[v]].origin.push_back(v);
  }
  std::vector<std::vector<Arc>> arcs(result.size());
  for (const auto [tail, head] : graph.arcs()) {
    const int block = home[number[tail] > number[head] ? tail : head];
    const auto name = [&](Vertex v) { return home[v] == block ? name_at_home[v] : 0; };
    arcs[block].push_back({name(tail), name(head)});
  }
  for (int i = 0; i < result.size(); ++i) {
    result[i].graph = Graph(static_cast<int>(result[i].origin.size()), std::move(arcs[i]));
  }
  return result;
}

}  // namespace pathcolor
