#include "pinned_clique.hpp"

#include <algorithm>
#include <limits>
#include <numeric>

#include "../sweep/plan.hpp"

namespace pathcolor {
namespace {

// The cells that vanish with each vertex's axis.
std::vector<double> savings(const Graph& graph, const Plan& plan) {
  std::vector<double> saved(graph.vertex_count()), since(graph.vertex_count());
  std::vector<int> done(graph.vertex_count());
  double cells = 0;
  for (int i = 0; i < graph.arc_count(); ++i) {
    for (const Vertex v : {graph.arcs()[i].tail, graph.arcs()[i].head}) {
      const int length = axis_length(done[v], graph.degree(v) - done[v], plan.k);
      saved[v] += (cells - since[v]) * (1 - 1.0 / length);
      since[v] = cells;
      ++done[v];
    }
    cells += plan.cells[i];
  }
  return saved;
}

double cells_without(const Graph& graph, int k, const std::vector<Vertex>& clique) {
  std::vector<Vertex> image(graph.vertex_count());
  std::iota(image.begin(), image.end(), 0);
  for (const Vertex v : clique) image[v] = -1;
  return make_plan(mapped(graph, image, graph.vertex_count()), k).cost.total_cells;
}

}  // namespace

std::vector<Vertex> best_clique_to_pin(const Graph& graph, int k) {
  const Plan plan = make_plan(graph, k);
  const std::vector<double> saved = savings(graph, plan);
  const auto by_savings = [&](std::vector<Vertex> vertices) {
    std::stable_sort(vertices.begin(), vertices.end(),
                     [&](Vertex u, Vertex v) { return saved[u] > saved[v]; });
    return vertices;
  };
  std::vector<Vertex> all(graph.vertex_count());
  std::iota(all.begin(), all.end(), 0);

  // Judging a clique takes about as long as 500 cells for each arc.
  const double affordable = plan.cost.total_cells / (5000.0 * graph.arc_count() + 1);
  int tries =
      static_cast<int>(std::clamp(affordable, 1.0, graph.arc_count() > 20'000 ? 4.0 : 100.0));
  std::vector<Vertex> best;
  double fewest = std::numeric_limits<double>::infinity();
  for (const Vertex center : by_savings(all)) {
    const auto around =
        by_savings({graph.neighbors(center).begin(), graph.neighbors(center).end()});
    for (std::size_t first = 0; first < std::min<std::size_t>(around.size(), 4); ++first) {
      std::vector<Vertex> clique{center, around[first]};
      for (const Vertex v : around) {
        const auto sees = [&](Vertex u) { return graph.adjacent(u, v); };
        if (std::all_of(clique.begin(), clique.end(), sees)) clique.push_back(v);
      }
      const double cells = cells_without(graph, k, clique);
      if (cells < fewest) {
        fewest = cells;
        best = clique;
      }
      if (--tries == 0) return best;
    }
  }
  return best;
}

}  // namespace pathcolor
