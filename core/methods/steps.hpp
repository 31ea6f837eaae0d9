// Budgets are counted in steps, never in seconds, so that a seed reproduces a result. Each
// technique charges its work so that a step is about a nanosecond in WebAssembly.
#pragma once

#include "../graph/graph.hpp"

namespace pathcolor {

constexpr double steps_per_second = 1e9;
constexpr double steps_per_pulse = 1e6;

// About what one greedy coloring takes.
inline double first_budget(const Graph& graph) {
  return 2e4 + 100.0 * graph.vertex_count() + 30.0 * graph.arc_count();
}

}  // namespace pathcolor
