#include "cheapest.hpp"

#include "starts.hpp"

namespace pathcolor {

ArcOrder cheapest_order(const Graph& graph, int k, const CostSearch& search,
                        const Monitor& monitor) {
  Random random(search.seed);
  Pulse pulse(monitor, "ordering", 0, 1e4);
  ArcOrder best;
  double least = 0;
  for (int start = 0; start < 20 * start_kinds; ++start) {
    const ArcOrder order =
        arc_order(graph, decomposition_of(graph, start_order(graph, start, random)), k);
    const double cells = sweep_cost(graph, order, k).total_cells;
    if (start == 0 || cells < least) {
      best = order;
      least = cells;
    }
    if (!pulse.proceed(graph.vertex_count() + graph.arc_count())) break;
    if (pulse.done() * 1000 > least * search.sweeps || pulse.done() > search.max_effort * 1e6)
      break;
  }
  return best;
}

}  // namespace pathcolor
