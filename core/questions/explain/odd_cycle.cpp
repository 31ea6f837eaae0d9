// A breadth-first search from each vertex. An edge within one level closes an odd cycle with the
// two ways back from its ends, and from a vertex of a shortest odd cycle the first such edge gives
// one.
#include "odd_cycle.hpp"

#include <vector>

#include "../../graph/generators.hpp"

namespace pathcolor {
namespace {

std::vector<Vertex> cycle_through(Vertex u, Vertex v, const std::vector<Vertex>& parent) {
  std::vector<Vertex> up, down;
  for (; u != v; u = parent[u], v = parent[v]) {
    up.push_back(u);
    down.push_back(v);
  }
  up.push_back(u);
  up.insert(up.end(), down.rbegin(), down.rend());
  return up;
}

}  // namespace

Subgraph short_odd_cycle(const Graph& graph, double steps, Pulse& pulse) {
  const int n = graph.vertex_count();
  std::vector<Vertex> best, parent(n), root_of(n, -1);
  std::vector<int> level(n);
  const auto search_from = [&](Vertex root) {
    root_of[root] = root;
    level[root] = 0;
    std::vector<Vertex> queue{root};
    for (std::size_t i = 0; i < queue.size(); ++i) {
      const Vertex v = queue[i];
      if (!best.empty() && 2 * level[v] + 1 >= best.size()) return;
      pulse.advance(10 + 5.0 * graph.degree(v));
      for (const Vertex u : graph.neighbors(v)) {
        if (root_of[u] != root) {
          root_of[u] = root;
          level[u] = level[v] + 1;
          parent[u] = v;
          queue.push_back(u);
        } else if (level[u] == level[v]) {
          best = cycle_through(u, v, parent);
          return;
        }
      }
    }
  };
  // One search tells whether a component has an odd cycle at all.
  for (Vertex root = 0; root < n && best.empty(); ++root) {
    if (root_of[root] < 0) search_from(root);
  }
  root_of.assign(n, -1);
  const double until = pulse.done() + steps;
  for (Vertex root = 0; root < n && pulse.done() < until; ++root) search_from(root);
  return {cycle_graph(static_cast<int>(best.size())), best};
}

}  // namespace pathcolor
