// Bounds on the chromatic number that tighten until they meet.
#pragma once

#include <functional>

#include "../answer/bounds.hpp"
#include "../answer/solution.hpp"
#include "../support/monitor.hpp"

namespace pathcolor {

struct ChromaticBounds : Bounds {
  Coloring coloring;  // with `upper` different colors, checked edge by edge
  // Lists can leave no coloring, or none may be found before a limit. Then `coloring` is empty and
  // `upper` is the largest int, as is `lower` if there is none.
  Verdict verdict = Verdict::colorable;
  std::optional<Vertex> stuck = {};  // as in a Solution
};

using BoundsListener = std::function<void(const ChromaticBounds&)>;

// The listener hears the first bounds and every improvement. With lists, these bound the fewest
// different colors, and a vertex without a list may take any.
ChromaticBounds chromatic_bounds(const Graph& graph, const Settings& settings,
                                 const Monitor& monitor = {}, const BoundsListener& listener = {});

}  // namespace pathcolor
