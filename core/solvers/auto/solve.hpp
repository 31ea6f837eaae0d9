// Is the graph k-colorable? One entry point for the methods that run as a single task.
#pragma once

#include "../../answer/solution.hpp"
#include "../../support/monitor.hpp"

namespace pathcolor {

// Throws InputError for Method::sampler, which has settings of its own, and for lists that do not
// fit the question. With lists, the vertices whose colors are forced are first taken out.
Solution solve(const Graph& graph, int k, Method method, const Settings& settings,
               const Monitor& monitor = {});

}  // namespace pathcolor
