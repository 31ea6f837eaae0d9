#include "solve.hpp"

#include "auto.hpp"
#include "natural.hpp"
#include "search.hpp"
#include "weighted.hpp"

namespace pathcolor {

Solution solve(const Graph& graph, int k, Method method, const Settings& settings,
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

}  // namespace pathcolor
