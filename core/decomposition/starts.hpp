// Quick vertex orders for the searches to start from, each in about linear time.
#pragma once

#include "../support/random.hpp"
#include "path_decomposition.hpp"

namespace pathcolor {

// Starts 0 to start_kinds - 1 are of different kinds. Later ones repeat them from other roots.
constexpr int start_kinds = 5;

// Components follow each other, so the width is that of the widest.
VertexOrder start_order(const Graph& graph, int index, Random& random);

// What a start takes, in the nominal nanoseconds of effort.hpp.
inline double start_price(const Graph& graph) {
  const double cache_misses = 1 + graph.arc_count() / 5e5;
  return 2000 + (250.0 * graph.vertex_count() + 100.0 * graph.arc_count()) * cache_misses;
}

}  // namespace pathcolor
