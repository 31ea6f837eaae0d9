// The classical dynamic program over a path decomposition, which keeps the colorings of a bag.
#pragma once

#include <optional>
#include <vector>

#include "../support/big_integer.hpp"
#include "../support/monitor.hpp"
#include "solution.hpp"

namespace pathcolor {

Solution solve_natural(const Graph& graph, int k, const Settings& settings,
                       const Monitor& monitor = {});

// Color names count, so a triangle has 6 colorings with 3 colors. Throws LimitReached.
BigInteger count_colorings(const Graph& graph, int k, const Settings& settings,
                           const Monitor& monitor = {});

struct NaturalProfile {
  std::vector<double> sizes;  // the partitions in the table after each vertex
  int width = 0;
  std::optional<Limit> limit;  // what cut `sizes` short
};

NaturalProfile natural_profile(const Graph& graph, int k, const Settings& settings,
                               const Monitor& monitor = {});

}  // namespace pathcolor
