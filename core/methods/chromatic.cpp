#include "chromatic.hpp"

#include <numeric>

#include "solve.hpp"

namespace pathcolor {

ChromaticBounds chromatic_bounds(const Graph& graph, const Settings& settings,
                                 const Monitor& monitor, const BoundsListener& listener) {
  const int n = graph.vertex_count();
  ChromaticBounds bounds{n > 0, n, 0, Coloring(n), "Each vertex has its own color.", {}};
  std::iota(bounds.coloring.begin(), bounds.coloring.end(), 0);
  while (bounds.lower < bounds.upper && !bounds.limit) {
    if (listener) listener(bounds);
    const Solution solution = solve(graph, bounds.lower, Method::automatic, settings, monitor);
    if (solution.coloring) {
      bounds.coloring = *solution.coloring;
      bounds.upper = bounds.lower;
    }
    bounds.lower += solution.verdict == Verdict::not_colorable;
    bounds.limit = solution.limit;
    bounds.reason = solution.reason;
  }
  return bounds;
}

}  // namespace pathcolor
