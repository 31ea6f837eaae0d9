#include "clique_colors.hpp"

#include <algorithm>
#include <utility>

namespace pathcolor {
namespace {

// Grows the edge to a maximal clique, or gives up once it cannot reach `least` vertices.
std::vector<Vertex> grown_clique(const Graph& graph, Arc edge, int least, double& tests_left) {
  std::vector<Vertex> clique{edge.tail, edge.head};
  const auto around = graph.neighbors(edge.tail);
  std::vector<Vertex> candidates(around.begin(), around.end());
  while (clique.size() + candidates.size() >= least) {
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
  return clique;
}

}  // namespace

std::vector<std::vector<Vertex>> covering_cliques(const Graph& graph, int least) {
  const int n = graph.vertex_count();
  std::vector<std::vector<Vertex>> result;
  std::vector<std::vector<int>> holding(n);
  std::vector<Vertex> covered_from(n, -1);
  double tests_left = 1e5 + 16.0 * graph.arc_count();
  for (Vertex v = 0; v < n && tests_left > 0 && result.size() * least < 8 * n; ++v) {
    const auto cover = [&](const std::vector<Vertex>& clique) {
      for (const Vertex u : clique) covered_from[u] = v;
    };
    for (const int index : holding[v]) cover(result[index]);
    for (const Vertex second : graph.neighbors(v)) {
      if (second < v || covered_from[second] == v || tests_left <= 0) continue;
      std::vector<Vertex> clique = grown_clique(graph, {v, second}, least, tests_left);
      if (clique.size() < least) continue;
      cover(clique);
      for (const Vertex u : clique) holding[u].push_back(static_cast<int>(result.size()));
      result.push_back(std::move(clique));
    }
  }
  return result;
}

std::vector<int> needed_colors(const std::vector<Vertex>& clique, int k, const ColorLists& lists) {
  std::vector<bool> listed(k);
  for (const Vertex v : clique) {
    if (lists.size(v, k) > clique.size()) return {};
    for (const int color : lists.colors(v, k)) listed[color] = true;
  }
  std::vector<int> colors;
  for (int color = 0; color < k; ++color) {
    if (listed[color]) colors.push_back(color);
  }
  if (colors.size() != clique.size()) colors.clear();
  return colors;
}

// Matches the vertices to colors along augmenting paths. Where a search for a path fails, the
// vertices that it reached are the crowded ones.
std::vector<Vertex> crowded_part(const std::vector<Vertex>& clique, int k,
                                 const ColorLists& lists) {
  struct Visit {
    Vertex vertex;
    int color;  // that it holds, or -1
    int from;   // the visit that wants this color
  };
  std::vector<Vertex> holder(k, -1);
  for (const Vertex start : clique) {
    if (lists.size(start, k) >= clique.size()) continue;  // It can always go last.
    std::vector<Visit> visits{{start, -1, -1}};
    std::vector<bool> seen(k);
    int spare = -1;
    int at = -1;
    while (spare < 0 && ++at < visits.size()) {
      for (const int color : lists.colors(visits[at].vertex, k)) {
        if (holder[color] < 0) spare = color;
        if (holder[color] >= 0 && !seen[color]) visits.push_back({holder[color], color, at});
        seen[color] = true;
      }
    }
    if (spare < 0) {
      std::vector<Vertex> crowded(visits.size());
      for (int i = 0; i < visits.size(); ++i) crowded[i] = visits[i].vertex;
      return crowded;
    }
    for (; at >= 0; at = visits[at].from) {
      holder[std::exchange(spare, visits[at].color)] = visits[at].vertex;
    }
  }
  return {};
}

}  // namespace pathcolor
