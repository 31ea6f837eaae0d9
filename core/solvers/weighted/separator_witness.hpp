// From a decider for list coloring to a coloring, by halving. The vertices that are open in the
// middle of the sweep are colored first, as many at a time as the decider accepts. That cuts the
// problem into independent parts of half the cost, so all questions together cost about
// width × log(vertices) sweeps at worst, and far fewer where colorings abound.
#pragma once

#include <functional>

#include "../lists/lists.hpp"

namespace pathcolor {

// A "yes" must be certain. A "no" may be wrong.
using ListDecider = std::function<bool(const ListProblem&)>;

// Appends a color for every vertex of a colorable problem, whose arcs are in sweep order.
// Returns false if a wrong "no" led into a dead end.
bool color_by_separators(const ListProblem& problem, int k, const ListDecider& colorable,
                         Pins& colored);

}  // namespace pathcolor
