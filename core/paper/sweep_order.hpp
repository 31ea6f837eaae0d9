#pragma once

#include "../answer/solution.hpp"
#include "../decomposition/arc_order.hpp"
#include "../support/monitor.hpp"

namespace pathcolor {

// The order that follows the supplied decomposition, or else the cheapest that a search finds with
// the effort that this many weighted sweeps deserve.
ArcOrder sweep_order(const Graph& graph, int k, double sweeps, const Settings& settings,
                     const Monitor& monitor);

}  // namespace pathcolor
