#include "sweep_order.hpp"

#include "../decomposition/cheapest.hpp"

namespace pathcolor {

ArcOrder sweep_order(const Graph& graph, int k, double sweeps, const Settings& settings,
                     const Monitor& monitor) {
  if (settings.decomposition) return arc_order(graph, *settings.decomposition, k);
  CostSearch search;
  search.seed = settings.seed;
  search.sweeps = sweeps;
  return cheapest_order(graph, k, search, monitor);
}

}  // namespace pathcolor
