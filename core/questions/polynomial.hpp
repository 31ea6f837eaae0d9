// The chromatic polynomial P, whose value at k is the number of colorings with k colors.
#pragma once

#include <vector>

#include "../answer/solution.hpp"
#include "../support/big_integer.hpp"
#include "../support/monitor.hpp"

namespace pathcolor {

// Coefficients, from the constant term up.
using Polynomial = std::vector<BigInteger>;

struct ChromaticPolynomial {
  Polynomial coefficients;
  // P is `rest` times (k − r)^multiplicities[r] over all r. These are all its integer roots, and
  // there are as many of them as the chromatic number.
  std::vector<int> multiplicities;
  Polynomial rest;
};

// Throws LimitReached.
ChromaticPolynomial chromatic_polynomial(const Graph& graph, const Settings& settings,
                                         const Monitor& monitor = {});

}  // namespace pathcolor
