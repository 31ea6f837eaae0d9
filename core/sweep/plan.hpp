// The plan of a SIMD sweep: the same table shapes for every w, known before anything is allocated.
//
// Each arc's factor is written (x_head − x_tail), which only shifts w. A vertex's axis is first
// *early*, indexed by its exponent so far, and then *late*, indexed by the exponent that its
// remaining arcs will add. One conversion leads from the first to the second, and it is the only
// step that depends on w. An axis is always as short as the shorter form: the paper's bound on the
// window.
#pragma once

#include <vector>

#include "../decomposition/arc_order.hpp"

namespace pathcolor {

struct AxisChange {
  Vertex vertex;
  int before;  // the axis's length
  int after;
  bool late;
};

// An arc, or the conversion of tail.vertex, which leaves `head` unused.
struct Step {
  AxisChange tail;
  AxisChange head;
  bool conversion;
  bool completes_arc = false;  // the last of an arc and the conversions that stand next to it
};

struct Plan {
  int vertex_count = 0;
  int k = 1;
  std::vector<Step> steps;
  std::vector<double> cells;  // the table's size after each arc, at most 1e300
  SweepCost cost;
};

// The arcs are taken as the graph lists them. With `caps`, no axis is longer than its vertex's cap,
// and exponents that outgrow it are dropped.
Plan make_plan(const Graph& graph, int k, const std::vector<int>& caps = {});

}  // namespace pathcolor
