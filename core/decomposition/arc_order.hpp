// The order in which a sweep takes the arcs, and what that order costs.
#pragma once

#include <algorithm>
#include <cmath>
#include <vector>

#include "path_decomposition.hpp"

namespace pathcolor {

// A permutation of the indices into Graph::arcs().
using ArcOrder = std::vector<int>;

// The length of a vertex's axis with `done` of its arcs taken and `left` to come.
constexpr int axis_length(int done, int left, int k) { return std::min({done + 1, left + 1, k}); }

// A product of axis lengths that may leave the range of a double and come back.
class TableSize {
 public:
  void change(int before, int after) {
    int shift = 0;
    mantissa_ = std::frexp(mantissa_ * after / before, &shift);
    exponent_ += shift;
  }
  double cells() const { return std::min(std::round(std::ldexp(mantissa_, exponent_)), 1e300); }

 private:
  double mantissa_ = 1;
  int exponent_ = 0;
};

// Over the tables after each arc, whose size is the product of all axis lengths. Sizes beyond
// 1e300 count as 1e300.
struct SweepCost {
  double total_cells = 0;
  double peak_cells = 1;
};

// What the weighted sweep takes for a cell: `npm run bench -- sweeps` measures it as "ns a cell".
constexpr double steps_per_cell = 0.6;

SweepCost sweep_cost(const Graph& graph, const ArcOrder& order, int k);

// An order that follows the decomposition: every arc is taken in a bag that holds both its ends.
// A short search, the same every time, picks the bag and the place within it for few cells.
ArcOrder arc_order(const Graph& graph, const PathDecomposition& decomposition, int k);

// Without the search: all arcs in their first bags or all in their last, whichever is cheaper.
ArcOrder plain_arc_order(const Graph& graph, const PathDecomposition& decomposition, int k);

// Each vertex is in the bags from its first arc to its last; no bag lies within another.
PathDecomposition decomposition_of_arcs(const Graph& graph, const ArcOrder& order);

// The same graph with its arcs listed in this order. Sweeps take arcs as they are listed.
Graph reordered(const Graph& graph, const ArcOrder& order);

}  // namespace pathcolor
