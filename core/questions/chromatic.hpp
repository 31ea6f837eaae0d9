// Bounds on the chromatic number that tighten until they meet.
#pragma once

#include <functional>

#include "../answer/bounds.hpp"
#include "../answer/solution.hpp"
#include "../support/monitor.hpp"

namespace pathcolor {

struct ChromaticBounds : Bounds {
  Coloring coloring;  // with `upper` colors, checked edge by edge
};

using BoundsListener = std::function<void(const ChromaticBounds&)>;

// The listener hears the first bounds and every improvement.
ChromaticBounds chromatic_bounds(const Graph& graph, const Settings& settings,
                                 const Monitor& monitor = {}, const BoundsListener& listener = {});

}  // namespace pathcolor
