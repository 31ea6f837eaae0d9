#include "neighborhoods.hpp"

#include <queue>
#include <tuple>
#include <utility>

namespace pathcolor {

Neighborhoods::Neighborhoods(const Graph& graph, int k, const ColorLists& lists,
                             std::vector<Vertex> roots)
    : graph_(graph),
      k_(k),
      lists_(lists),
      links_(graph.vertex_count()),
      place_(graph.vertex_count(), -1) {
  start_from(std::move(roots));
}

void Neighborhoods::start_from(std::vector<Vertex> roots) {
  std::erase_if(roots, [&](Vertex v) { return graph_.degree(v) < lists_.size(v, k_); });
  roots_ = std::move(roots);
  size_ = 4 * (k_ + 1);
  turn_ = 0;
  exhausted_ = roots_.empty();
}

Subgraph Neighborhoods::next(Pulse& pulse) {
  std::vector<Vertex> members =
      grow(roots_[turn_ / rule_count], static_cast<Rule>(turn_ % rule_count), pulse);
  // Unlike induced(), this takes no time for the rest of the graph.
  std::vector<Arc> arcs;
  for (const Vertex v : members) {
    for (const Vertex u : graph_.neighbors(v)) {
      links_[u] = 0;
      if (place_[u] > place_[v]) arcs.push_back({place_[v], place_[u]});
    }
  }
  for (const Vertex v : members) place_[v] = -1;
  if (++turn_ == roots_.size() * rule_count) {
    exhausted_ = size_ >= graph_.vertex_count();
    size_ *= 2;
    turn_ = 0;
  }
  return {{static_cast<int>(members.size()), std::move(arcs)}, members};
}

std::vector<Vertex> Neighborhoods::grow(Vertex root, Rule rule, Pulse& pulse) {
  const auto priority = [&](Vertex v) -> double {
    if (rule == most_enclosed) return 1.0 * links_[v] / graph_.degree(v);
    return rule == most_constrained ? links_[v] - lists_.size(v, k_) : 0;
  };
  // A vertex is queued again whenever it gains a link. Among equals, the earliest entry wins.
  std::priority_queue<std::tuple<double, int, Vertex>> queue;
  int entries = 0;
  std::vector<Vertex> members;
  for (queue.emplace(0, 0, root); !queue.empty() && members.size() < size_;) {
    const Vertex v = std::get<2>(queue.top());
    queue.pop();
    if (place_[v] >= 0) continue;
    place_[v] = static_cast<int>(members.size());
    members.push_back(v);
    pulse.advance(100 + 30.0 * graph_.degree(v));
    for (const Vertex u : graph_.neighbors(v)) {
      ++links_[u];
      if (place_[u] < 0) queue.emplace(priority(u), -++entries, u);
    }
  }
  return members;
}

}  // namespace pathcolor
