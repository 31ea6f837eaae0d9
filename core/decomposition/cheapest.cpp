#include "cheapest.hpp"

namespace pathcolor {

ArcOrder cheapest_order(const Graph& graph, int k, const CostSearch& /*search*/,
                        const Monitor& /*monitor*/) {
  VertexOrder order;
  std::vector<bool> seen(graph.vertex_count());
  const auto visit = [&](Vertex v) {
    if (!seen[v]) order.push_back(v);
    seen[v] = true;
  };
  std::size_t next = 0;
  for (Vertex root = 0; root < graph.vertex_count(); ++root) {
    for (visit(root); next < order.size(); ++next) {
      for (const Vertex u : graph.neighbors(order[next])) visit(u);
    }
  }
  return arc_order(graph, decomposition_of(graph, order), k);
}

}  // namespace pathcolor
