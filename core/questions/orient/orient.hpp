// The Alon–Tarsi number: the least k for which some orientation with all outdegrees below k has a
// difference that is not 0. The graph can then be colored from any lists of k colors.
#pragma once

#include <functional>

#include "../../answer/bounds.hpp"
#include "sizes.hpp"

namespace pathcolor {

struct OrientBounds : Bounds {
  Orientation orientation;  // with all outdegrees below `upper`
};

using OrientListener = std::function<void(const OrientBounds&)>;

// With `k`, it stops once the bounds tell whether the number is at most k. The listener hears the
// first bounds and every improvement.
OrientBounds alon_tarsi_number(const Graph& graph, std::optional<int> k, const Settings& settings,
                               const Monitor& monitor = {}, const OrientListener& listener = {});

}  // namespace pathcolor
