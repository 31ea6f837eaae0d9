// Bounds on the chromatic number that tighten until they meet.
#pragma once

#include <functional>
#include <optional>
#include <string>

#include "../support/monitor.hpp"
#include "solution.hpp"

namespace pathcolor {

struct ChromaticBounds {
  int lower = 0;
  int upper = 0;           // certain
  double error_bound = 0;  // the most that `lower` may be wrong
  Coloring coloring;       // with `upper` colors, checked edge by edge
  std::string reason;      // what each bound rests on
  std::optional<Limit> limit;
};

// Renames the colors so that none below the highest is unused.
Coloring without_gaps(Coloring coloring);
// The first sentence of the bounds' reason.
std::string upper_reason(int colors);

using BoundsListener = std::function<void(const ChromaticBounds&)>;

// The listener hears the first bounds and every improvement.
ChromaticBounds chromatic_bounds(const Graph& graph, const Settings& settings,
                                 const Monitor& monitor = {}, const BoundsListener& listener = {});

}  // namespace pathcolor
