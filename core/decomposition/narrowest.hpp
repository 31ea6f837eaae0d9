// The search for the vertex order of least width.
#pragma once

#include <cstdint>

#include "../support/monitor.hpp"
#include "path_decomposition.hpp"

namespace pathcolor {

struct WidthSearch {
  std::uint64_t seed = 1;
  double max_steps = 6e8;  // 0 gives the best quick start
};

struct NarrowOrder {
  VertexOrder order;
  int width = 0;        // of decomposition_of(graph, order)
  int lower_bound = 0;  // proved: no order is narrower
  bool optimal() const { return width == lower_bound; }
};

// Ends as soon as the order is proved optimal. Returns the best so far if the monitor ends it.
NarrowOrder narrowest_order(const Graph& graph, const WidthSearch& search,
                            const Monitor& monitor = {});

}  // namespace pathcolor
