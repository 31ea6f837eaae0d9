#include "hint.hpp"

#include <algorithm>
#include <optional>

#include "../../solvers/lists/clique_colors.hpp"
#include "check.hpp"

namespace pathcolor {
namespace {

std::optional<Hint> only_place(const Graph& graph, int k, const ColorLists& open,
                               const std::vector<Vertex>& blank) {
  for (std::vector<Vertex> clique : covering_cliques(induced(graph, blank), 2)) {
    for (Vertex& v : clique) v = blank[v];
    for (const int color : needed_colors(clique, k, open)) {
      const auto can_take = [&](Vertex v) { return open.allows(v, color); };
      if (std::count_if(clique.begin(), clique.end(), can_take) > 1) continue;
      const Vertex place = *std::find_if(clique.begin(), clique.end(), can_take);
      std::erase(clique, place);
      std::sort(clique.begin(), clique.end());
      return Hint{Hint::Kind::only_place, place, color, clique};
    }
  }
  return std::nullopt;
}

}  // namespace

Hint next_step(const Graph& graph, int k, const ColorLists& lists, const Coloring& painted,
               const Completion& completion) {
  const auto& [solution, blocking, minimal] = completion;
  if (solution.verdict == Verdict::not_colorable) {
    if (blocking.empty()) return {Hint::Kind::impossible};
    const Vertex v = blocking.back();
    return {Hint::Kind::erase, v, painted[v], {blocking.begin(), blocking.end() - 1}};
  }
  if (!solution.coloring) return {Hint::Kind::unknown};
  const Coloring& goal = *solution.coloring;
  const std::vector<Vertex> uncolored = find_faults(graph, k, lists, painted).uncolored;
  if (uncolored.empty()) return {Hint::Kind::done};

  // Painting a pinned vertex teaches nothing, so those come last.
  std::vector<Vertex> blank = uncolored;
  std::erase_if(blank, [&](Vertex v) { return shown_color(v, k, lists, painted) != unpainted; });
  if (blank.empty()) return {Hint::Kind::last_color, uncolored[0], goal[uncolored[0]]};

  const ColorLists open = open_colors(graph, k, lists, painted);
  const Vertex v = *std::min_element(blank.begin(), blank.end(), [&](Vertex a, Vertex b) {
    return std::pair(open.size(a, k), -graph.degree(a)) <
           std::pair(open.size(b, k), -graph.degree(b));
  });
  if (open.size(v, k) == 1) {
    return {Hint::Kind::last_color, v, goal[v], blockers(graph, k, lists, painted, v)};
  }
  return only_place(graph, k, open, blank).value_or(Hint{Hint::Kind::safe, v, goal[v]});
}

}  // namespace pathcolor
