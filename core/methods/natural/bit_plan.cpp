#include "bit_plan.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

namespace pathcolor {
namespace {

// Greedy: a few of the vertices that are open for the most cells, each extended likewise.
std::vector<Vertex> clique_to_pin(const VertexSchedule& schedule, int k) {
  const Graph& graph = schedule.graph();
  const int n = schedule.steps();
  const std::vector<double> sizes = powers(k, schedule.open_counts());
  std::vector<double> before(n + 1);
  const auto cells_while_open = [&](Vertex v) {
    return before[schedule.closing(v)] - before[schedule.opening(v)];
  };
  std::partial_sum(sizes.begin(), sizes.end(), before.begin() + 1);
  std::vector<std::pair<double, Vertex>> ranking(n);
  for (Vertex v = 0; v < n; ++v) ranking[v] = {-cells_while_open(v), v};
  const int tries = std::min(n, n > 1000 ? 2 : 12);
  std::partial_sort(ranking.begin(), ranking.begin() + tries, ranking.end());

  std::vector<Vertex> best;
  double least = 0;
  for (int i = 0; i < tries; ++i) {
    std::vector<double> left = sizes;
    std::vector<Vertex> clique;
    const auto around = graph.neighbors(ranking[i].second);
    std::vector<Vertex> candidates(around.begin(), around.end());
    for (Vertex v = ranking[i].second;;) {
      clique.push_back(v);
      for (int step = schedule.opening(v); step < schedule.closing(v); ++step) left[step] /= k;
      std::partial_sum(left.begin(), left.end(), before.begin() + 1);
      std::erase_if(candidates, [&](Vertex u) { return !graph.adjacent(u, v); });
      if (candidates.empty() || clique.size() == k) break;
      v = *std::max_element(candidates.begin(), candidates.end(), [&](Vertex a, Vertex b) {
        return cells_while_open(a) < cells_while_open(b);
      });
    }
    if (i == 0 || before[n] < least) {
      least = before[n];
      best = std::move(clique);
    }
  }
  return best;
}

Graph without_edges_at(const Graph& graph, const std::vector<Vertex>& vertices) {
  std::vector<Vertex> image(graph.vertex_count());
  std::iota(image.begin(), image.end(), 0);
  for (const Vertex v : vertices) image[v] = -1;
  return mapped(graph, image, graph.vertex_count());
}

}  // namespace

BitPlan::BitPlan(const VertexSchedule& schedule, int k)
    : k_(k),
      clique_(clique_to_pin(schedule, k)),
      rest_(without_edges_at(schedule.graph(), clique_)),
      schedule_(rest_, schedule.order()),
      forbidden_(rest_.vertex_count()) {
  for (int c = 0; c < clique_.size(); ++c) {
    forbidden_[clique_[c]] |= (1 << k) - 1 - (1 << c);
    for (const Vertex u : schedule.graph().neighbors(clique_[c])) forbidden_[u] |= 1 << c;
  }
  const std::vector<double> bits = powers(k, schedule_.open_counts());
  const double bits_per_word = powers(k, {axes_in_word(k)})[0];
  for (int step = 0; step < schedule_.steps(); ++step) {
    const Vertex v = schedule_.vertex(step);
    const auto earlier = [&](Vertex u) { return schedule_.opening(u) < step; };
    const auto passes =
        std::count_if(rest_.neighbors(v).begin(), rest_.neighbors(v).end(), earlier);
    const double words = std::max(bits[step], bits[std::max(0, step - 1)]) / bits_per_word;
    const double beyond_cache = words > 4e6 ? 2 : 1;
    steps_ += 400 + words * (0.15 + 0.2 * passes) * beyond_cache;
    peak_bits_ = std::max(peak_bits_, bits[step]);
  }
  // While the table grows, the old one and the new one are both there.
  bytes_ = 4096 + 4 * peak_bits_ / bits_per_word * (1 + 1.0 / k);
  steps_ += 2 * bytes_;  // Fresh memory is slow to touch.
}

}  // namespace pathcolor
