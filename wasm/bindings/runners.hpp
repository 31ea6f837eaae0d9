// `auto` and `chromatic` have two runners: the method itself, and a Descent. Each counts pulses on
// a clock of its own and tells the host, so that wasm/library/race.ts can name the same winner on
// any machine, whether they have a worker each or share one.
#pragma once

#include "convert.hpp"

namespace pathcolor::bindings {

// The monitor for the method. If the request has `pace`, it keeps the method's clock, and with
// `pace.withDescent` it also lets a Descent keep up. The graph must outlive it.
Monitor paced_monitor(const Graph& graph, const val& request, const val& host);

}  // namespace pathcolor::bindings
