#include "color_clauses.hpp"

#include <algorithm>
#include <utility>

#include "../lists/clique_colors.hpp"

namespace pathcolor {
namespace {

// Vertices outside the clique, each with as many neighbors as possible among those before it.
std::vector<Vertex> closely_knit(const Graph& graph, const std::vector<Vertex>& clique, int count) {
  std::vector<std::pair<int, int>> rank(graph.vertex_count());
  for (Vertex v = 0; v < graph.vertex_count(); ++v) rank[v] = {0, graph.degree(v)};
  const auto take = [&](Vertex v) {
    rank[v].first = -2 * max_vertices;
    for (const Vertex u : graph.neighbors(v)) ++rank[u].first;
  };
  for (const Vertex v : clique) take(v);
  std::vector<Vertex> result(std::min<int>(count, graph.vertex_count() - clique.size()));
  for (Vertex& v : result) {
    v = static_cast<Vertex>(std::max_element(rank.begin(), rank.end()) - rank.begin());
    take(v);
  }
  return result;
}

}  // namespace

void for_each_color_clause(const Graph& graph, int k, const std::vector<Vertex>& clique,
                           const ColorLists& lists, int distinct,
                           const std::function<void(const Clause&)>& visit) {
  for (int c = 0; c < clique.size(); ++c) visit({has_color(clique[c], c, k)});
  Clause clause;
  for (Vertex v = 0; v < graph.vertex_count(); ++v) {
    clause.clear();
    for (int c = 0; c < k; ++c) {
      if (lists.allows(v, c)) {
        clause.push_back(has_color(v, c, k));
      } else {
        visit({negated(has_color(v, c, k))});
      }
    }
    visit(clause);
  }
  const int fixed = std::max<int>(distinct, clique.size());
  if (fixed + 1 < k) {
    const std::vector<Vertex> leaders = closely_knit(graph, clique, 32);
    for (int c = fixed + 1; c < k; ++c) {
      clause.clear();
      for (const Vertex v : leaders) {
        clause.push_back(negated(has_color(v, c, k)));
        visit(clause);
        clause.back() = has_color(v, c - 1, k);
      }
    }
  }
  if (k < 3 || (clique.size() < k && !lists.any())) return;
  for (const std::vector<Vertex>& tight : covering_cliques(graph, lists.any() ? 3 : k)) {
    for (const int c : needed_colors(tight, k, lists)) {
      clause.clear();
      for (const Vertex v : tight) {
        if (lists.allows(v, c)) clause.push_back(has_color(v, c, k));
      }
      visit(clause);
    }
  }
}

}  // namespace pathcolor
