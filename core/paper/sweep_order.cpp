#include "sweep_order.hpp"

#include "../decomposition/cheapest.hpp"

namespace pathcolor {

ArcOrder sweep_order(const Graph& graph, int k, double sweeps, const Settings& settings,
                     const Monitor& monitor) {
  if (settings.decomposition) return arc_order(graph, *settings.decomposition, k);
  CostSearch search;
  search.seed = settings.seed;
  search.sweeps = sweeps;
  // People read small sweeps, so those get a good order even though it saves no time.
  search.min_steps_per_arc = std::min(3e4, 5e6 / (graph.arc_count() + 1));
  return cheapest_order(graph, k, search, monitor);
}

}  // namespace pathcolor
