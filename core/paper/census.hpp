// κ for every w at once, by multiplying out the graph polynomial. Each count is a product over the
// components, so only the largest component has to be small.
#pragma once

#include "../answer/solution.hpp"
#include "../support/big_integer.hpp"
#include "../support/monitor.hpp"

namespace pathcolor {

// The counts are below 2^53.
struct Census {
  double total = 1;       // k^n
  double attainable = 1;  // the w that some subgraph has
  double good = 1;        // the w with κ(w) ≠ 0
  BigInteger sum_of_squares = 1;
};

// Throws LimitReached if the graph is too large.
Census census(const Graph& graph, int k, const Settings& settings, const Monitor& monitor = {});

}  // namespace pathcolor
