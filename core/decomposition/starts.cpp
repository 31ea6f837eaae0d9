// The greedy starts follow Sloan (1986): grow from one end of a long shortest path, and weigh how
// much a vertex enlarges the bag against how far it lags behind. Trees need a start of their own.
#include "starts.hpp"

#include <algorithm>
#include <array>
#include <cstdint>
#include <numeric>
#include <queue>
#include <utility>

#include "permutation.hpp"

namespace pathcolor {
namespace {

// A breadth-first forest. Each tree is a run of `order`.
struct Forest {
  VertexOrder order;
  std::vector<int> depth;
  std::vector<Vertex> parent;
};

// Each component is searched from its first vertex in `roots`.
Forest breadth_first(const Graph& graph, const VertexOrder& roots) {
  const int n = graph.vertex_count();
  Forest forest{{}, std::vector<int>(n, -1), std::vector<Vertex>(n, -1)};
  forest.order.reserve(n);
  for (const Vertex root : roots) {
    if (forest.depth[root] >= 0) continue;
    forest.depth[root] = 0;
    forest.order.push_back(root);
    for (std::size_t next = forest.order.size() - 1; next < forest.order.size(); ++next) {
      const Vertex v = forest.order[next];
      for (const Vertex u : graph.neighbors(v)) {
        if (forest.depth[u] >= 0) continue;
        forest.depth[u] = forest.depth[v] + 1;
        forest.parent[u] = v;
        forest.order.push_back(u);
      }
    }
  }
  return forest;
}

VertexOrder reversed(const VertexOrder& order) { return {order.rbegin(), order.rend()}; }

// Preorder with the largest subtree last, which on a tree keeps at most log2(n) vertices open.
VertexOrder small_subtrees_first(const Forest& forest) {
  const int n = static_cast<int>(forest.order.size());
  std::vector<int> size(n, 1);
  for (const Vertex v : reversed(forest.order)) {
    if (forest.parent[v] >= 0) size[forest.parent[v]] += size[v];
  }
  std::vector<int> offset(n);  // from the parent's position
  std::vector<int> filled(n, 1);
  for (const Vertex v : sorted_by_key(size)) {
    if (const Vertex parent = forest.parent[v]; parent >= 0) {
      offset[v] = std::exchange(filled[parent], filled[parent] + size[v]);
    }
  }
  std::vector<int> position(n);
  for (int i = 0; i < n; ++i) {
    const Vertex v = forest.order[i];
    position[v] = forest.parent[v] < 0 ? i : position[forest.parent[v]] + offset[v];
  }
  return positions(position);
}

struct Rule {
  int growth_weight;
  int distance_weight;
  bool newest_first;  // among equals
};

// Finishes one vertex at a time, which brings all its neighbors into the bag. `to_end` is rooted
// where the order should end.
VertexOrder greedy(const Graph& graph, const Forest& to_end, const VertexOrder& roots, Rule rule) {
  const int n = graph.vertex_count();
  enum class State : std::uint8_t { unseen, in_bag, finished };
  std::vector<State> state(n);
  std::vector<int> growth(n);  // unseen vertices among it and its neighbors
  for (Vertex v = 0; v < n; ++v) growth[v] = graph.degree(v) + 1;

  // The high half of an entry is the score, and the low half tells when it was made.
  std::priority_queue<std::uint64_t> queue;
  VertexOrder offered;
  const std::uint32_t flip = rule.newest_first ? 0 : ~0U;
  const auto offer = [&](Vertex v) {
    --growth[v];
    if (state[v] == State::finished) return;
    // A vertex that does not enlarge the bag is never a mistake.
    const std::uint64_t score = growth[v] <= 1 ? ~0U - growth[v]
                                               : (n - growth[v]) * rule.growth_weight +
                                                     to_end.depth[v] * rule.distance_weight;
    queue.push(score << 32 | (offered.size() ^ flip));
    offered.push_back(v);
  };
  const auto see = [&](Vertex v) {
    if (state[v] != State::unseen) return;
    state[v] = State::in_bag;
    offer(v);
    for (const Vertex u : graph.neighbors(v)) offer(u);
  };
  VertexOrder finished;
  const auto finish = [&](Vertex v) {
    if (state[v] == State::finished) return;
    see(v);
    state[v] = State::finished;
    finished.push_back(v);
    for (const Vertex u : graph.neighbors(v)) see(u);
  };
  for (const Vertex root : roots) {
    for (finish(root); !queue.empty() && finished.size() < n;) {
      const Vertex v = offered[static_cast<std::uint32_t>(queue.top()) ^ flip];
      queue.pop();
      finish(v);
    }
  }
  return reversed(finished);
}

}  // namespace

VertexOrder start_order(const Graph& graph, int index, Random& random) {
  constexpr std::array<Rule, start_kinds - 1> rules{
      {{1, 0, false}, {2, 1, false}, {1, 0, true}, {1, 4, false}}};
  VertexOrder roots(graph.vertex_count());
  std::iota(roots.begin(), roots.end(), 0);
  random.shuffle(roots);
  // The first starts begin on the rim. Every other round after them begins anywhere.
  if (index / start_kinds % 2 == 0) roots = reversed(breadth_first(graph, roots).order);
  const Forest from_root = breadth_first(graph, roots);
  const bool treelike = graph.arc_count() < graph.vertex_count() + graph.vertex_count() / 50;
  const int kind = (treelike ? index + rules.size() : index) % start_kinds;
  if (kind == rules.size()) return small_subtrees_first(from_root);
  return greedy(graph, breadth_first(graph, reversed(from_root.order)), roots, rules[kind]);
}

}  // namespace pathcolor
