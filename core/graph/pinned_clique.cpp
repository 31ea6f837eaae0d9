#include "pinned_clique.hpp"

#include <algorithm>
#include <limits>
#include <numeric>

namespace pathcolor {

Clique clique_to_pin(const Graph& graph, const std::vector<double>& saved, int tries,
                     const std::function<double(const Clique&)>& cells_left) {
  constexpr std::size_t tries_per_center = 4;
  const auto by_savings = [&](std::vector<Vertex> vertices) {
    std::stable_sort(vertices.begin(), vertices.end(),
                     [&](Vertex u, Vertex v) { return saved[u] > saved[v]; });
    return vertices;
  };
  std::vector<Vertex> all(graph.vertex_count());
  std::iota(all.begin(), all.end(), 0);
  Clique best;
  double fewest = std::numeric_limits<double>::infinity();
  for (const Vertex center : by_savings(all)) {
    const auto around =
        by_savings({graph.neighbors(center).begin(), graph.neighbors(center).end()});
    for (std::size_t first = 0; first < std::min(around.size(), tries_per_center); ++first) {
      Clique clique{center, around[first]};
      for (const Vertex v : around) {
        const auto sees = [&](Vertex u) { return graph.adjacent(u, v); };
        if (std::all_of(clique.begin(), clique.end(), sees)) clique.push_back(v);
      }
      if (const double cells = cells_left(clique); cells < fewest) {
        fewest = cells;
        best = clique;
      }
      if (--tries == 0) return best;
    }
  }
  return best;
}

Graph without_edges_at(const Graph& graph, const Clique& clique) {
  std::vector<Vertex> image(graph.vertex_count());
  std::iota(image.begin(), image.end(), 0);
  for (const Vertex v : clique) image[v] = -1;
  return mapped(graph, image, graph.vertex_count());
}

}  // namespace pathcolor
