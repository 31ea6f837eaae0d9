#include "color_clauses.hpp"

#include <algorithm>
#include <utility>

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

// Greedy cliques of k vertices, each through an edge that no earlier one holds, in linear time.
std::vector<std::vector<Vertex>> full_cliques(const Graph& graph, int k) {
  const int n = graph.vertex_count();
  std::vector<std::vector<Vertex>> result;
  std::vector<std::vector<int>> holding(n);
  std::vector<Vertex> covered_from(n, -1);
  std::vector<Vertex> candidates;
  double tests_left = 1e5 + 16.0 * graph.arc_count();
  for (Vertex v = 0; v < n && tests_left > 0 && result.size() * k < 8 * n; ++v) {
    const auto cover = [&](const std::vector<Vertex>& clique) {
      for (const Vertex u : clique) covered_from[u] = v;
    };
    for (const int index : holding[v]) cover(result[index]);
    for (const Vertex second : graph.neighbors(v)) {
      if (second < v || covered_from[second] == v || tests_left <= 0) continue;
      std::vector<Vertex> clique{v, second};
      candidates.assign(graph.neighbors(v).begin(), graph.neighbors(v).end());
      while (clique.size() < k && clique.size() + candidates.size() >= k) {
        tests_left -= candidates.size();
        std::erase_if(candidates, [&](Vertex u) { return !graph.adjacent(clique.back(), u); });
        if (candidates.empty()) break;
        // The candidate with the most neighbors among a few of the others is the likeliest.
        const int sample = std::min<int>(candidates.size(), clique.size() == 2 ? 32 : 1);
        std::pair<int, Vertex> best{-1, 0};
        for (int i = 0; i < sample; ++i) {
          const auto linked = [&](Vertex u) { return graph.adjacent(candidates[i], u); };
          const int links = std::count_if(candidates.begin(), candidates.begin() + sample, linked);
          best = std::max(best, {links, candidates[i]});
        }
        tests_left -= sample * sample;
        clique.push_back(best.second);
      }
      if (clique.size() < k) continue;
      cover(clique);
      for (const Vertex u : clique) holding[u].push_back(static_cast<int>(result.size()));
      result.push_back(std::move(clique));
    }
  }
  return result;
}

}  // namespace

void for_each_color_clause(const Graph& graph, int k, const std::vector<Vertex>& clique,
                           const std::function<void(const Clause&)>& visit) {
  const int fixed = static_cast<int>(clique.size());
  for (int c = 0; c < fixed; ++c) visit({has_color(clique[c], c, k)});
  Clause clause;
  for (Vertex v = 0; v < graph.vertex_count(); ++v) {
    clause.clear();
    for (int c = 0; c < k; ++c) clause.push_back(has_color(v, c, k));
    visit(clause);
  }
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
  if (fixed < k || k < 3) return;
  for (const std::vector<Vertex>& full : full_cliques(graph, k)) {
    for (int c = 0; c < k; ++c) {
      clause.clear();
      for (const Vertex v : full) clause.push_back(has_color(v, c, k));
      visit(clause);
    }
  }
}

}  // namespace pathcolor
