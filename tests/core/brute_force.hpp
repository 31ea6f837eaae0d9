// Reference answers that share no code with the methods.
#pragma once

#include <functional>

#include "core/graph/graph.hpp"

namespace pathcolor {

inline void for_each_coloring(const Graph& graph, int k,
                              const std::function<void(const Coloring&)>& visit) {
  Coloring coloring(graph.vertex_count(), -1);
  const std::function<void(Vertex)> extend = [&](Vertex v) {
    if (v == graph.vertex_count()) return visit(coloring);
    for (int color = 0; color < k; ++color) {
      bool free = true;
      for (const Vertex u : graph.neighbors(v)) free = free && (u > v || coloring[u] != color);
      coloring[v] = color;
      if (free) extend(v + 1);
    }
  };
  extend(0);
}

inline long count_by_brute_force(const Graph& graph, int k) {
  long count = 0;
  for_each_coloring(graph, k, [&](const Coloring&) { ++count; });
  return count;
}

}  // namespace pathcolor
