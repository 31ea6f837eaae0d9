#include "alternatives.hpp"

#include <algorithm>
#include <queue>
#include <utility>

#include "../../decomposition/permutation.hpp"
#include "../../solvers/auto/solve.hpp"

namespace pathcolor {
namespace {

// Next is always the vertex with the most neighbors so far, so that most have no choice of class.
// Pinned vertices, which have none anyway, come first.
std::vector<Vertex> most_attached_first(const Graph& graph, int k, const ColorLists& lists) {
  const int n = graph.vertex_count();
  std::vector<int> links(n);
  std::vector<bool> taken(n);
  std::priority_queue<std::pair<int, Vertex>> queue;  // negated vertices: the lowest wins a tie
  for (Vertex v = 0; v < n; ++v) queue.emplace(lists.size(v, k) == 1 ? n : 0, -v);
  std::vector<Vertex> order;
  while (order.size() < n) {
    const Vertex v = -queue.top().second;
    queue.pop();
    if (taken[v]) continue;
    taken[v] = true;
    order.push_back(v);
    for (const Vertex u : graph.neighbors(v)) {
      if (!taken[u]) queue.emplace(++links[u], -u);
    }
  }
  return order;
}

}  // namespace

Alternatives::Alternatives(const Graph& graph, int k, Settings settings)
    : graph_(graph),
      k_(k),
      settings_(std::move(settings)),
      order_(most_attached_first(graph, k, settings_.lists)),
      position_(positions(order_)),
      nodes_{{0, 0, 0}} {
  settings_.lists.validate(graph.vertex_count(), k);
}

void Alternatives::exclude(const Coloring& coloring) {
  if (!is_proper(graph_, coloring, k_) || !settings_.lists.allow(coloring)) {
    throw InputError("A coloring that was shown is not proper, or does not keep to the lists.");
  }
  std::vector<int>& word = words_.emplace_back(coloring.size());
  std::vector<int> class_of(k_, -1);
  int classes = 0;
  int at = 0;
  for (const Vertex v : order_) {
    if (class_of[coloring[v]] < 0) class_of[coloring[v]] = classes++;
    word[v] = class_of[coloring[v]];
    int child = nodes_[at].first_child;
    if (child < 0) open_.push_back(at);
    while (child >= 0 && last_class(child) != word[v]) child = nodes_[child].next_sibling;
    if (child < 0) {
      child = static_cast<int>(nodes_.size());
      const int sibling = std::exchange(nodes_[at].first_child, child);
      nodes_.push_back(
          {static_cast<int>(words_.size()) - 1, position_[v] + 1, classes, -1, sibling});
    }
    at = child;
  }
}

std::optional<Coloring> Alternatives::next(const Monitor& monitor) {
  const double bytes = 2.0 * sizeof(Node) * nodes_.size() + 4.0 * words_.size() * order_.size();
  if (bytes > settings_.memory_bytes) {
    throw LimitReached(Limit::memory, "The colorings so far fill the memory limit.");
  }
  std::optional<Coloring> found;
  if (words_.empty()) found = color(graph_, settings_.lists, monitor);
  while (!found && !open_.empty()) {
    found = leave_at(nodes_[open_.back()], monitor);
    if (!found) open_.pop_back();
  }
  if (found) exclude(*found);
  return found;
}

std::optional<Coloring> Alternatives::leave_at(const Node& node, const Monitor& monitor) const {
  // The last entry stands for a class that the vertex would begin.
  std::vector<bool> closed(node.classes + 1);
  closed.back() = node.classes == k_;
  for (int child = node.first_child; child >= 0; child = nodes_[child].next_sibling) {
    closed[last_class(child)] = true;
  }
  for (const Vertex u : graph_.neighbors(order_[node.depth])) {
    if (position_[u] < node.depth) closed[words_[node.word][u]] = true;
  }
  // Edges can keep a vertex out of a class, but not out of a new one: then it tries each old one.
  std::vector<int> avoided;
  for (int c = 0; c < node.classes; ++c) {
    if (closed[c]) {
      avoided.push_back(c);
    } else if (closed.back()) {
      if (auto coloring = extend(node, {}, c, monitor)) return coloring;
    }
  }
  if (closed.back()) return std::nullopt;
  return extend(node, avoided, std::nullopt, monitor);
}

std::optional<Coloring> Alternatives::extend(const Node& node, const std::vector<int>& avoided,
                                             std::optional<int> joined,
                                             const Monitor& monitor) const {
  const Vertex next = order_[node.depth];
  std::vector<Vertex> image(order_.size());
  int count = node.classes;
  ColorLists lists;
  for (const Vertex v : order_) {
    if (position_[v] < node.depth) {
      image[v] = words_[node.word][v];
    } else {
      image[v] = v == next && joined ? *joined : count++;
    }
    if (!settings_.lists.is_free(v)) lists.restrict(image[v], settings_.lists.colors(v, k_));
    if (lists.size(image[v], k_) == 0) return std::nullopt;
  }
  std::vector<Arc> arcs;
  for (const auto [tail, head] : graph_.arcs()) arcs.push_back({image[tail], image[head]});
  for (int c = 0; c < node.classes; ++c) {
    for (int earlier = 0; earlier < c; ++earlier) arcs.push_back({earlier, c});
  }
  for (const int c : avoided) arcs.push_back({c, image[next]});
  const std::optional<Coloring> merged = color({count, std::move(arcs)}, std::move(lists), monitor);
  if (!merged) return std::nullopt;
  Coloring coloring(image.size());
  for (Vertex v = 0; v < image.size(); ++v) coloring[v] = (*merged)[image[v]];
  return coloring;
}

std::optional<Coloring> Alternatives::color(const Graph& graph, ColorLists lists,
                                            const Monitor& monitor) const {
  Settings certain{settings_.seed, settings_.memory_bytes, 0, {}};
  certain.lists = std::move(lists);
  Solution solution = solve(graph, k_, Method::automatic, certain, monitor);
  if (solution.limit) throw LimitReached(*solution.limit, solution.reason);
  return std::move(solution.coloring);
}

}  // namespace pathcolor
