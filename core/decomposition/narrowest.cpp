#include "narrowest.hpp"

#include "lower_bound.hpp"
#include "starts.hpp"

namespace pathcolor {

NarrowOrder narrowest_order(const Graph& graph, const WidthSearch& search, const Monitor& monitor) {
  NarrowOrder best{{}, graph.vertex_count() + 1, width_lower_bound(graph, monitor)};
  Random random(search.seed);
  Pulse pulse(monitor, "ordering", 0, 1e4);
  for (int start = 0; start < 4 * start_kinds && !best.optimal(); ++start) {
    const VertexOrder order = start_order(graph, start, random);
    const int found = width(decomposition_of(graph, order));
    if (found < best.width) best = {order, found, best.lower_bound};
    if (!pulse.proceed(graph.vertex_count() + graph.arc_count())) break;
  }
  return best;
}

}  // namespace pathcolor
