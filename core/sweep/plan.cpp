#include "plan.hpp"

#include <cassert>
#include <cmath>
#include <limits>

namespace pathcolor {
namespace {

struct Conversion {
  int done = 0;  // the vertex's arcs before it
  bool follows_arc = false;
  double cost = std::numeric_limits<double>::infinity();
};

int early_length(int done, int k) { return std::min(done + 1, k); }

// A conversion stands right before or after one of the vertex's arcs, and is the dearest kind of
// step. Several places leave all tables as short as they can be; this offers those at one arc.
void offer(Conversion& best, int done, int degree, int k, double cells_before, double cells_after) {
  const int before = axis_length(done, degree - done, k);
  const int after = axis_length(done + 1, degree - done - 1, k);
  if (before != early_length(done, k) || after != early_length(degree - done - 1, k)) return;
  for (const bool follows_arc : {false, true}) {
    const int at = done + static_cast<int>(follows_arc);
    const double others = follows_arc ? cells_after / after : cells_before / before;
    const double cost = others * early_length(degree - at, k) * (early_length(at, k) + 2);
    if (cost < best.cost || std::isinf(best.cost)) best = {at, follows_arc, cost};
  }
}

}  // namespace

Plan make_plan(const Graph& graph, int k, const std::vector<int>& caps) {
  const auto cap = [&](Vertex v) { return caps.empty() ? k : caps[v]; };
  Plan plan{graph.vertex_count(), k, {}, {}, {}};
  std::vector<int> done(graph.vertex_count());
  std::vector<Conversion> conversions(graph.vertex_count());
  TableSize size;
  for (const auto [tail, head] : graph.arcs()) {
    const double before = size.cells();
    for (const Vertex v : {tail, head}) {
      const int left = graph.degree(v) - done[v];
      size.change(axis_length(done[v], left, cap(v)), axis_length(done[v] + 1, left - 1, cap(v)));
    }
    const double after = size.cells();
    for (const Vertex v : {tail, head}) {
      offer(conversions[v], done[v]++, graph.degree(v), cap(v), before, after);
    }
    plan.cells.push_back(after);
    plan.cost.total_cells = std::min(plan.cost.total_cells + after, 1e300);
    plan.cost.peak_cells = std::max(plan.cost.peak_cells, after);
  }

  done.assign(graph.vertex_count(), 0);
  const auto convert_if_due = [&](Vertex v, bool follows_arc) {
    if (conversions[v].done != done[v] || conversions[v].follows_arc != follows_arc) return;
    const int late = early_length(graph.degree(v) - done[v], cap(v));
    plan.steps.push_back({{v, early_length(done[v], cap(v)), late, true}, {}, true});
  };
  const auto take = [&](Vertex v) -> AxisChange {
    const int before = done[v]++;
    const int left = graph.degree(v) - before;
    const bool late = before >= conversions[v].done;
    const int length = early_length(late ? left - 1 : before + 1, cap(v));
    // The memory that a sweep is given rests on this, unless the conversion after the arc sees to
    // it.
    assert(length == axis_length(before + 1, left - 1, cap(v)) ||
           conversions[v].done == before + 1);
    return {v, early_length(late ? left : before, cap(v)), length, late};
  };
  for (const auto [tail, head] : graph.arcs()) {
    for (const Vertex v : {tail, head}) convert_if_due(v, false);
    plan.steps.push_back({take(tail), take(head), false});
    for (const Vertex v : {tail, head}) convert_if_due(v, true);
    plan.steps.back().completes_arc = true;
  }
  return plan;
}

}  // namespace pathcolor
