#include "complete.hpp"

#include <algorithm>
#include <utility>

#include "../../solvers/auto/solve.hpp"
#include "check.hpp"

namespace pathcolor {
namespace {

// Those of a fault that can be seen at a glance, which makes the better explanation, or else all.
std::vector<Vertex> suspects(const Graph& graph, int k, const ColorLists& lists,
                             const Coloring& painted) {
  const Faults faults = find_faults(graph, k, lists, painted);
  if (!faults.violations.empty()) return {faults.violations[0]};
  if (!faults.conflicts.empty()) return {faults.conflicts[0].tail, faults.conflicts[0].head};
  const ColorLists open = open_colors(graph, k, lists, painted);
  const auto stuck = std::find_if(faults.uncolored.begin(), faults.uncolored.end(),
                                  [&](Vertex v) { return open.size(v, k) == 0; });
  std::vector<Vertex> vertices;
  if (stuck != faults.uncolored.end()) {
    vertices = blockers(graph, k, lists, painted, *stuck);
  } else {
    for (Vertex v = 0; v < graph.vertex_count(); ++v) vertices.push_back(v);
  }
  std::erase_if(vertices, [&](Vertex v) { return painted[v] == unpainted; });
  return vertices;
}

}  // namespace

Completion complete(const Graph& graph, int k, const Coloring& painted, const Settings& settings,
                    const Monitor& monitor) {
  const auto solve_keeping = [&](const std::vector<Vertex>& kept) {
    Settings pinned = settings;
    pinned.error = 0;
    for (const Vertex v : kept) pinned.lists.pin(v, painted[v]);
    return solve(graph, k, Method::automatic, pinned, monitor);
  };
  std::vector<Vertex> blocking = suspects(graph, k, settings.lists, painted);
  Solution solution = solve_keeping(blocking);
  if (solution.verdict != Verdict::not_colorable) return {std::move(solution), {}};
  for (std::size_t run = blocking.size(); run > 0; run /= 2) {
    for (std::size_t first = 0; first < blocking.size();) {
      std::vector<Vertex> fewer = blocking;
      fewer.erase(fewer.begin() + first, fewer.begin() + std::min(first + run, fewer.size()));
      Solution attempt = solve_keeping(fewer);
      if (attempt.verdict == Verdict::colorable) {
        first += run;
      } else if (attempt.verdict == Verdict::not_colorable) {
        blocking = std::move(fewer);
        solution = std::move(attempt);
      } else {
        solution.limit = attempt.limit;
        return {std::move(solution), std::move(blocking)};
      }
    }
  }
  return {std::move(solution), std::move(blocking), true};
}

}  // namespace pathcolor
