// Is the graph k-colorable? One entry point for the methods that run as a single task.
#pragma once

#include "../support/monitor.hpp"
#include "solution.hpp"

namespace pathcolor {

// Throws InputError for Method::sampler, which has settings of its own.
Solution solve(const Graph& graph, int k, Method method, const Settings& settings,
               const Monitor& monitor = {});

}  // namespace pathcolor
