// Techniques that cannot predict their cost take turns, each twice as long as the one before.
#pragma once

#include "../graph/graph.hpp"
#include "../support/budget.hpp"

namespace pathcolor {

// About the steps of one greedy coloring.
inline double first_budget(const Graph& graph) {
  return 2e4 + 100.0 * graph.vertex_count() + 30.0 * graph.arc_count();
}

inline double first_natural_turn(const Graph& graph) { return 4 * first_budget(graph); }
// A shorter turn does not cover the fixed cost of a search for an order.
inline double least_ordering_turn(const Graph& graph) { return 16 * first_budget(graph); }

}  // namespace pathcolor
