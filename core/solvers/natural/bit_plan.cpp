#include "bit_plan.hpp"

#include <algorithm>
#include <numeric>

#include "../../graph/pinned_clique.hpp"

namespace pathcolor {
namespace {

// A vertex saves in proportion to the bits of the tables in which it is open.
Clique clique_for_bits(const VertexSchedule& schedule, int k) {
  const int n = schedule.steps();
  const std::vector<double> sizes = powers(k, schedule.open_counts());
  std::vector<double> before(n + 1), saved(n);
  std::partial_sum(sizes.begin(), sizes.end(), before.begin() + 1);
  for (Vertex v = 0; v < n; ++v)
    saved[v] = before[schedule.closing(v)] - before[schedule.opening(v)];
  Clique best =
      clique_to_pin(schedule.graph(), saved, n > 1000 ? 4 : 48, [&](const Clique& clique) {
        std::vector<double> left = sizes;
        for (const Vertex v : clique) {
          for (int step = schedule.opening(v); step < schedule.closing(v); ++step) left[step] /= k;
        }
        return std::accumulate(left.begin(), left.end(), 0.0);
      });
  if (best.size() > k) best.resize(k);
  return best;
}

}  // namespace

BitPlan::BitPlan(const VertexSchedule& schedule, int k)
    : k_(k),
      clique_(clique_for_bits(schedule, k)),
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
