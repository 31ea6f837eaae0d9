#include "arc_order.hpp"

#include <cassert>
#include <numeric>

#include "annealing.hpp"
#include "permutation.hpp"

namespace pathcolor {
namespace {

// For each arc, the bags that hold both its ends.
std::vector<Interval> shared_bags(const Graph& graph, const PathDecomposition& decomposition) {
  std::vector<Interval> result;
  result.reserve(graph.arc_count());
  for (const auto [tail, head] : graph.arcs()) {
    const Interval a = decomposition.intervals[tail];
    const Interval b = decomposition.intervals[head];
    result.push_back({std::max(a.first, b.first), std::min(a.last, b.last)});
    assert(result.back().first <= result.back().last);
  }
  return result;
}

}  // namespace

SweepCost sweep_cost(const Graph& graph, const ArcOrder& order, int k) {
  SweepCost cost;
  TableSize size;
  std::vector<int> done(graph.vertex_count());
  for (const int index : order) {
    for (const Vertex v : {graph.arcs()[index].tail, graph.arcs()[index].head}) {
      const int before = axis_length(done[v], graph.degree(v) - done[v], k);
      ++done[v];
      size.change(before, axis_length(done[v], graph.degree(v) - done[v], k));
    }
    const double cells = size.cells();
    cost.total_cells = std::min(cost.total_cells + cells, 1e300);
    cost.peak_cells = std::max(cost.peak_cells, cells);
  }
  return cost;
}

ArcOrder plain_arc_order(const Graph& graph, const PathDecomposition& decomposition, int k) {
  const std::vector<Interval> bags = shared_bags(graph, decomposition);
  const auto sorted = [&](const ArcOrder& order, int Interval::*end) {
    std::vector<int> keys;
    keys.reserve(order.size());
    for (const int arc : order) keys.push_back(bags[arc].*end);
    ArcOrder result = sorted_by_key(keys);
    for (int& arc : result) arc = order[arc];
    return result;
  };
  ArcOrder order(graph.arc_count());
  std::iota(order.begin(), order.end(), 0);
  const ArcOrder early = sorted(sorted(order, &Interval::last), &Interval::first);
  const ArcOrder late = sorted(early, &Interval::last);
  const bool cheaper =
      sweep_cost(graph, late, k).total_cells < sweep_cost(graph, early, k).total_cells;
  return cheaper ? late : early;
}

ArcOrder arc_order(const Graph& graph, const PathDecomposition& decomposition, int k) {
  constexpr double max_steps = 5e7;
  ArcOrder order = plain_arc_order(graph, decomposition, k);
  const double cells = sweep_cost(graph, order, k).total_cells;
  if (cells > Annealer::max_total) return order;
  Random random(0);
  Pulse pulse({}, "ordering", max_steps, steps_per_pulse);
  const Budget budget(pulse, max_steps);
  Annealer annealer(graph, k, order, shared_bags(graph, decomposition));
  // Even a small order gets a few passes, since its cost is shown to whoever supplied it.
  for (int passes = 4; passes <= 4 * graph.arc_count() && budget.left() > 0; passes *= 2) {
    annealer.anneal(1, passes, random, budget);
    if (passes >= 8 && budget.spent() > annealer.total() * steps_per_cell / 10) break;
  }
  return annealer.order();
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
  Graph result(graph.vertex_count(), std::move(arcs));
  assert(result.arc_count() == graph.arc_count());  // The order is a permutation.
  return result;
}

}  // namespace pathcolor
