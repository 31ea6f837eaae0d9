#include "arc_order.hpp"

#include <cmath>
#include <numeric>

namespace pathcolor {

SweepCost sweep_cost(const Graph& graph, const ArcOrder& order, int k) {
  SweepCost cost;
  std::vector<int> done(graph.vertex_count());
  // The size is mantissa * 2^exponent, since wide graphs overflow a double.
  double mantissa = 1;
  int exponent = 0;
  for (const int index : order) {
    for (const Vertex v : {graph.arcs()[index].tail, graph.arcs()[index].head}) {
      const int before = axis_length(done[v], graph.degree(v) - done[v], k);
      ++done[v];
      int shift = 0;
      mantissa = std::frexp(mantissa * axis_length(done[v], graph.degree(v) - done[v], k) / before,
                            &shift);
      exponent += shift;
    }
    const double cells = std::min(std::round(std::ldexp(mantissa, exponent)), 1e300);
    cost.total_cells = std::min(cost.total_cells + cells, 1e300);
    cost.peak_cells = std::max(cost.peak_cells, cells);
  }
  return cost;
}

ArcOrder arc_order(const Graph& graph, const PathDecomposition& decomposition, int /*k*/) {
  const auto bag = [&](int index) {
    const Arc arc = graph.arcs()[index];
    return std::max(decomposition.intervals[arc.tail].first,
                    decomposition.intervals[arc.head].first);
  };
  ArcOrder order(graph.arc_count());
  std::iota(order.begin(), order.end(), 0);
  std::stable_sort(order.begin(), order.end(), [&](int a, int b) { return bag(a) < bag(b); });
  return order;
}

PathDecomposition decomposition_of_arcs(const Graph& graph, const ArcOrder& order) {
  PathDecomposition result{0, std::vector<Interval>(graph.vertex_count())};
  std::vector<int> done(graph.vertex_count());
  for (Vertex v = 0; v < graph.vertex_count(); ++v) {
    if (graph.degree(v) > 0) continue;
    result.intervals[v] = {result.bag_count, result.bag_count};
    ++result.bag_count;
  }
  bool shrunk = true;
  for (const int index : order) {
    const auto [tail, head] = graph.arcs()[index];
    for (const Vertex v : {tail, head}) {
      if (done[v]++ > 0) continue;
      if (shrunk) ++result.bag_count;
      shrunk = false;
      result.intervals[v].first = result.bag_count - 1;
    }
    for (const Vertex v : {tail, head}) {
      result.intervals[v].last = result.bag_count - 1;
      shrunk = shrunk || done[v] == graph.degree(v);
    }
  }
  return result;
}

Graph reordered(const Graph& graph, const ArcOrder& order) {
  std::vector<Arc> arcs;
  arcs.reserve(order.size());
  for (const int index : order) arcs.push_back(graph.arcs()[index]);
  return {graph.vertex_count(), arcs};
}

}  // namespace pathcolor
