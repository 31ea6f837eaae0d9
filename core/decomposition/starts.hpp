// Quick vertex orders for the searches to start from, each in about linear time.
#pragma once

#include "../support/random.hpp"
#include "path_decomposition.hpp"

namespace pathcolor {

// Starts 0 to start_kinds - 1 are of different kinds. Later ones repeat them from other roots.
constexpr int start_kinds = 5;

// Components follow each other, so the width is that of the widest.
VertexOrder start_order(const Graph& graph, int index, Random& random);

inline double start_steps(const Graph& graph) {
  const double cache_misses = 1 + graph.arc_count() / 5e5;
  return 2000 + (250.0 * graph.vertex_count() + 100.0 * graph.arc_count()) * cache_misses;
}

// Starts are cheap next to what a bad order costs, so they get this much however small the budget.
constexpr double steps_for_starts = 1e8;

}  // namespace pathcolor
