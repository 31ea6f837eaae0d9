#include "solve.hpp"

#include <stdexcept>
#include <string>
#include <utility>

#include "../../support/sentence.hpp"
#include "../lists/forced.hpp"
#include "../natural/natural.hpp"
#include "../search/search.hpp"
#include "../weighted/weighted.hpp"
#include "auto.hpp"

namespace pathcolor {
namespace {

Solution run_method(const Graph& graph, int k, Method method, const Settings& settings,
                    const Monitor& monitor) {
  switch (method) {
    case Method::automatic:
      return solve_auto(graph, k, settings, monitor);
    case Method::natural:
      return solve_natural(graph, k, settings, monitor);
    case Method::search:
      return solve_search(graph, k, settings, monitor);
    case Method::weighted:
      return solve_weighted(graph, k, settings, monitor);
    default:
      throw InputError("The sampler has an entry point of its own.");
  }
}

}  // namespace

Solution solve(const Graph& graph, int k, Method method, const Settings& settings,
               const Monitor& monitor) {
  if (!settings.lists.any() || method == Method::sampler) {
    return run_method(graph, k, method, settings, monitor);
  }
  settings.lists.validate(graph.vertex_count(), k);
  Settings narrowed = settings;
  if (const std::optional<Vertex> stuck = strike_forced(graph, k, narrowed.lists)) {
    Solution solution = refuted(
        method, 0,
        settings.lists.size(*stuck, k) == 0
            ? "One vertex may take no color at all: its list is empty, or lacks its pin."
            : "The pins and lists, with the colors that they force, leave one vertex no color.");
    solution.stuck = stuck;
    return solution;
  }
  const std::vector<Vertex> rest = unforced(graph, k, narrowed.lists);
  const int forced = graph.vertex_count() - static_cast<int>(rest.size());
  Solution solution = concluded(Verdict::colorable, method, 0.0,
                                "The pins and lists force the color of every vertex.", Coloring());
  if (!rest.empty()) {
    solution = prefaced(
        forced == 0
            ? "Every vertex keeps to its list."
            : "The pins and lists force the color of " + counted(forced, "vertex", "vertices") +
                  ", which leaves " + grouped(rest.size()) + ".",
        run_method(induced(graph, rest), k, method, settings_for_part(narrowed, rest), monitor));
  }
  if (!solution.coloring) return solution;
  Coloring coloring;
  for (Vertex v = 0, i = 0; v < graph.vertex_count(); ++v) {
    const bool searched = i < rest.size() && rest[i] == v;
    coloring.push_back(searched ? (*solution.coloring)[i++] : narrowed.lists.colors(v, k)[0]);
  }
  if (!settings.lists.allow(coloring)) {
    throw std::logic_error("A coloring broke a list. This is a fault in pathcolor.");
  }
  return colored(graph, k, std::move(coloring), solution.method, std::move(solution.evidence));
}

}  // namespace pathcolor
