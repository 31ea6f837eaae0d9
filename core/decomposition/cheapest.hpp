// The search for the arc order with the fewest table cells.
#pragma once

#include <cstdint>

#include "../support/monitor.hpp"
#include "arc_order.hpp"

namespace pathcolor {

// Steps are spent in proportion to the sweep that the best order so far predicts.
struct CostSearch {
  std::uint64_t seed = 1;
  double sweeps = 1;       // how many weighted sweeps' worth of work will be done on the order
  double max_steps = 2e9;  // 0 gives the best quick start
  // Without this, an order whose tables are far beyond any memory gets only a brief search.
  bool even_if_hopeless = false;
  double min_steps_per_arc = 0;  // even where the sweeps earn less
};

// Returns the best order so far if the monitor ends the search.
ArcOrder cheapest_order(const Graph& graph, int k, const CostSearch& search,
                        const Monitor& monitor = {});

}  // namespace pathcolor
