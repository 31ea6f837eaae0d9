#include "reductions.hpp"

#include <algorithm>
#include <cassert>
#include <numeric>
#include <utility>

#include "pieces.hpp"

namespace pathcolor {
namespace {

// Splitting lowers degrees, which can allow more removals and more splits. Each round is linear.
constexpr int max_depth = 6;

// The blocks of the components without lists, and the other components whole.
std::vector<Subgraph> separable_parts(const Graph& graph, const ColorLists& lists) {
  if (!lists.any()) return blocks(graph);
  std::vector<Subgraph> parts;
  for (Piece& piece : pieces_of(graph, 1)) {
    if (lists.induced(piece.vertices).any()) {
      parts.push_back({std::move(piece.graph), std::move(piece.vertices)});
      continue;
    }
    for (Subgraph& block : blocks(piece.graph)) {
      for (Vertex& v : block.origin) v = piece.vertices[v];
      parts.push_back(std::move(block));
    }
  }
  return parts;
}

}  // namespace

// Removes vertices of low degree and dominated ones, until there are none.
class Reduction::Remover {
 public:
  Remover(const Graph& graph, int k, const ColorLists& lists)
      : graph_(graph),
        k_(k),
        lists_(lists),
        degree_(graph.vertex_count()),
        gone_(graph.vertex_count()),
        suspected_(graph.vertex_count(), true),
        suspects_(graph.vertex_count()),
        tests_left_(1e5 + 32.0 * graph.arc_count()) {
    std::iota(suspects_.rbegin(), suspects_.rend(), 0);
    for (Vertex v = 0; v < graph.vertex_count(); ++v) {
      degree_[v] = graph.degree(v);
      if (degree_[v] < lists.size(v, k)) sparse_.push_back(v);
    }
  }

  void run(Pulse& pulse) {
    while (!sparse_.empty() || (!suspects_.empty() && tests_left_ > 0)) {
      const bool sparse = !sparse_.empty();
      std::vector<Vertex>& stack = sparse ? sparse_ : suspects_;
      const Vertex v = stack.back();
      stack.pop_back();
      if (gone_[v]) continue;
      suspected_[v] = false;
      const double before = tests_left_;
      const Vertex dominator = sparse ? -1 : find_dominator(v);
      if (sparse || dominator >= 0) remove(v, dominator);
      pulse.advance(10 * (before - tests_left_ + 1));
    }
  }

  std::vector<Vertex> remaining() const {
    std::vector<Vertex> result;
    for (Vertex v = 0; v < graph_.vertex_count(); ++v) {
      if (!gone_[v]) result.push_back(v);
    }
    return result;
  }

  std::vector<Removal> removals;

 private:
  void remove(Vertex v, Vertex dominator) {
    assert(dominator >= 0 ? !gone_[dominator] && !graph_.adjacent(v, dominator)
                          : degree_[v] < lists_.size(v, k_));
    gone_[v] = true;
    removals.push_back({v, dominator});
    for (const Vertex u : graph_.neighbors(v)) {
      if (gone_[u]) continue;
      assert(dominator < 0 || graph_.adjacent(u, dominator));
      if (degree_[u]-- == lists_.size(u, k_)) sparse_.push_back(u);
      if (!suspected_[u]) suspects_.push_back(u);
      suspected_[u] = true;
    }
  }

  // A dominator is adjacent to every neighbor of v, so it is among the fewest that any of them has.
  Vertex find_dominator(Vertex v) {
    around_.clear();
    for (const Vertex u : graph_.neighbors(v)) {
      if (gone_[u]) continue;
      around_.push_back(u);
      if (graph_.degree(u) < graph_.degree(around_[0])) std::swap(around_[0], around_.back());
    }
    if (around_.empty()) return -1;  // Its list is empty.
    tests_left_ -= graph_.degree(v);
    for (const Vertex other : graph_.neighbors(around_[0])) {
      --tests_left_;
      if (other == v || gone_[other] || degree_[other] < degree_[v]) continue;
      if (!lists_.covers(v, other)) continue;
      const auto missed = std::find_if(around_.begin() + 1, around_.end(),
                                       [&](Vertex u) { return !graph_.adjacent(u, other); });
      tests_left_ -= missed - around_.begin();
      if (missed == around_.end()) return other;
      std::swap(around_[1], *missed);  // It is likely to rule out the next candidate too.
    }
    return -1;
  }

  const Graph& graph_;
  int k_;
  const ColorLists& lists_;
  std::vector<int> degree_;
  std::vector<bool> gone_;
  std::vector<bool> suspected_;
  std::vector<Vertex> sparse_;
  std::vector<Vertex> suspects_;
  std::vector<Vertex> around_;
  double tests_left_;
};

Reduction::Reduction(const Graph& graph, int k, Pulse& pulse, ColorLists lists)
    : graph_(graph), k_(k), parts_(1) {
  parts_[0].lists = std::move(lists);
  std::vector<std::vector<Vertex>> origins(1, std::vector<Vertex>(graph.vertex_count()));
  std::iota(origins[0].begin(), origins[0].end(), 0);
  for (int index = 0; index < parts_.size(); ++index) {
    Part& part = parts_[index];
    const Graph& whole = graph_of(index);
    std::vector<Vertex> origin = std::move(origins[index]);
    Remover remover(whole, k, part.lists);
    if (part.depth < max_depth) remover.run(pulse);
    if (index > 0 && remover.removals.empty()) {
      part.piece = static_cast<int>(pieces_.size());
      pieces_.push_back({std::move(part.block.graph), std::move(origin)});
      continue;
    }
    part.removals = std::move(remover.removals);
    const std::vector<Vertex> rest = remover.remaining();
    if (rest.empty()) continue;
    const ColorLists rest_lists = part.lists.induced(rest);
    std::vector<Subgraph> children =
        separable_parts(part.removals.empty() ? whole : induced(whole, rest), rest_lists);
    pulse.advance(50.0 * whole.arc_count());
    part.first_child = static_cast<int>(parts_.size());
    part.child_count = static_cast<int>(children.size());
    // A lone block has the degrees that it had before the split.
    const int depth = children.size() == 1 ? max_depth : part.depth + 1;
    for (Subgraph& child : children) {
      ColorLists child_lists = rest_lists.induced(child.origin);
      origins.emplace_back();
      for (Vertex& v : child.origin) {
        v = rest[v];  // from its name among the remaining vertices to its name in this part
        origins.back().push_back(origin[v]);
      }
      parts_.push_back({std::move(child), depth, std::move(child_lists), {}});
    }
  }
}

Coloring Reduction::lift(const std::vector<Coloring>& colorings) const {
  std::vector<Coloring> lifted(parts_.size());
  std::vector<int> seen_at(k_, -1);
  int turn = 0;
  for (int index = static_cast<int>(parts_.size()) - 1; index >= 0; --index) {
    const Part& part = parts_[index];
    Coloring& coloring = lifted[index];
    if (part.piece >= 0) {
      coloring = colorings[part.piece];
      continue;
    }
    coloring.assign(graph_of(index).vertex_count(), -1);
    for (int child = part.first_child; child < part.first_child + part.child_count; ++child) {
      const std::vector<Vertex>& origin = parts_[child].block.origin;
      const int has = lifted[child][0];
      const int needs = coloring[origin[0]] >= 0 ? coloring[origin[0]] : has;
      for (Vertex v = 0; v < origin.size(); ++v) {
        const int color = lifted[child][v];
        coloring[origin[v]] = color == has ? needs : color == needs ? has : color;
      }
    }
    for (auto removal = part.removals.rbegin(); removal != part.removals.rend();
         ++removal, ++turn) {
      int& color = coloring[removal->vertex];
      if (removal->dominator >= 0) {
        color = coloring[removal->dominator];
        continue;
      }
      for (const Vertex u : graph_of(index).neighbors(removal->vertex)) {
        if (coloring[u] >= 0) seen_at[coloring[u]] = turn;
      }
      for (color = 0; seen_at[color] == turn || !part.lists.allows(removal->vertex, color);)
        ++color;
    }
  }
  assert(is_proper(graph_, lifted[0], k_));
  return std::move(lifted[0]);
}

}  // namespace pathcolor
