#include "lower_bound.hpp"

#include <algorithm>
#include <cstdint>
#include <queue>
#include <utility>

namespace pathcolor {
namespace {

// A graph under contraction. Lists keep contracted vertices until they are next read.
class Minor {
 public:
  explicit Minor(const Graph& graph) : mark_(graph.vertex_count(), -1) {
    for (Vertex v = 0; v < graph.vertex_count(); ++v) {
      lists_.emplace_back(graph.neighbors(v).begin(), graph.neighbors(v).end());
      degree_.push_back(graph.degree(v));
    }
  }

  // -1 once it has been contracted.
  int degree(Vertex v) const { return degree_[v]; }
  double work() const { return work_; }

  // Returns the former neighbors of v, whose degrees may have changed.
  std::vector<Vertex> contract(Vertex v, bool count_common) {
    std::vector<Vertex> around = std::move(neighbors(v));
    degree_[v] = -1;
    if (around.empty()) return around;
    Vertex into = around[0];
    for (const Vertex u : around) {
      mark_[u] = v;
      if (--degree_[u] < degree_[into]) into = u;
    }
    // Where every neighbor is a hub, reading their lists would take quadratic time, and deleting
    // v loses little.
    const int hub = 256 + 4 * static_cast<int>(around.size());
    if (degree_[into] > hub) return around;
    if (count_common) into = least_common(around, hub);
    for (const Vertex u : neighbors(into)) mark_[u] = -1;
    for (const Vertex u : around) {
      if (u == into || mark_[u] != v) continue;
      lists_[u].push_back(into);
      lists_[into].push_back(u);
      ++degree_[u];
      ++degree_[into];
    }
    return around;
  }

 private:
  std::vector<Vertex>& neighbors(Vertex v) {
    work_ += lists_[v].size() + 1;
    std::erase_if(lists_[v], [&](Vertex u) { return degree_[u] < 0; });
    return lists_[v];
  }

  Vertex least_common(const std::vector<Vertex>& around, int hub) {
    const Vertex marked = mark_[around[0]];
    std::pair<int, int> least{max_vertices, 0};
    Vertex best = around[0];
    for (const Vertex u : around) {
      if (degree_[u] > hub) continue;
      std::pair<int, int> score{0, degree_[u]};
      for (const Vertex w : neighbors(u)) score.first += mark_[w] == marked;
      if (score >= least) continue;
      least = score;
      best = u;
    }
    return best;
  }

  std::vector<std::vector<Vertex>> lists_;
  std::vector<int> degree_;
  std::vector<Vertex> mark_;
  double work_ = 0;
};

}  // namespace

int width_lower_bound(const Graph& graph, const Monitor& monitor) {
  // Counting common neighbors is cubic on a dense graph; after this, least degree decides.
  constexpr double careful_work = 4e6;
  constexpr double max_work = 2e7;
  Minor minor(graph);
  std::priority_queue<std::uint64_t> queue;
  const auto entry = [&](Vertex v) { return ~(std::uint64_t(minor.degree(v)) << 32 | v); };
  for (Vertex v = 0; v < graph.vertex_count(); ++v) queue.push(entry(v));
  Pulse pulse(monitor, "bounding", 0, 2e5);
  int bound = 0;
  for (int left = graph.vertex_count(); left > bound + 1;) {
    const std::uint64_t top = queue.top();
    queue.pop();
    const auto v = static_cast<Vertex>(~top & 0xffffffff);
    if (minor.degree(v) < 0 || top != entry(v)) continue;
    bound = std::max(bound, minor.degree(v));
    if (!pulse.proceed(minor.work() - pulse.done()) || minor.work() > max_work) break;
    for (const Vertex u : minor.contract(v, minor.work() < careful_work)) queue.push(entry(u));
    --left;
  }
  return bound;
}

}  // namespace pathcolor
