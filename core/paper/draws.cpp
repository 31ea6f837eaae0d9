#include "draws.hpp"

#include <algorithm>

#include "../support/random.hpp"

namespace pathcolor {

FreeZeros::FreeZeros(const Graph& graph, int k)
    : k_(k), components_(components(graph)), arcs_(arc_counts(graph)) {
  for (Vertex v = 0; v < graph.vertex_count(); ++v) {
    if (graph.degree(v) + 1 < k) low_degree_.push_back(v);
  }
}

bool FreeZeros::contain(const std::vector<Residue>& w) {
  for (const Vertex v : low_degree_) {
    if (!attains(arcs_[v], w[v], k_)) return true;
  }
  sums_.assign(components_.count, 0);
  for (Vertex v = 0; v < w.size(); ++v) sums_[components_.of_vertex[v]] += w[v];
  return std::any_of(sums_.begin(), sums_.end(), [&](int sum) { return sum % k_ != 0; });
}

Drawer::Drawer(const Graph& graph, int k, Draw draw, std::uint64_t seed)
    : graph_(graph),
      k_(k),
      draw_(draw),
      seed_(seed),
      components_(components(graph)),
      w_(graph.vertex_count()) {
  for (Vertex v = 0; v < graph.vertex_count(); ++v) {
    if (components_.of_vertex[v] == roots_.size()) roots_.push_back(v);
  }
}

const std::vector<Residue>& Drawer::w(std::uint64_t trial) {
  Random random(seed_, trial);
  if (draw_ == Draw::subgraph) {
    std::fill(w_.begin(), w_.end(), 0);
    for (const auto [tail, head] : graph_.arcs()) {
      const int taken = static_cast<int>(random.at(std::uint64_t(tail) << 32 | head) >> 63);
      w_[tail] += taken;
      w_[head] -= taken;
    }
    for (Residue& value : w_) value = residue(value, k_);
    return w_;
  }
  for (Residue& value : w_) value = static_cast<Residue>(random.below(k_));
  if (draw_ == Draw::zero_sum) {
    for (Vertex v = 0; v < w_.size(); ++v) {
      const Vertex root = roots_[components_.of_vertex[v]];
      w_[root] = v == root ? 0 : w_[root] - w_[v];
    }
    for (const Vertex root : roots_) w_[root] = residue(w_[root], k_);
  }
  return w_;
}

}  // namespace pathcolor
