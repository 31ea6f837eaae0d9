// The natural DP's count as a polynomial in k. With colors to spare, the partitions and the links
// between them do not depend on k: only the factor k − c for a class beside c others does. So each
// row carries its count for many k side by side, modulo a prime, and the polynomial is
// interpolated.
#pragma once

#include <vector>

#include "../../answer/solution.hpp"
#include "../../support/big_integer.hpp"
#include "../../support/monitor.hpp"

namespace pathcolor {

// The colorings that give the first vertex color 0, as coefficients from the constant term up. The
// graph has a vertex. Throws LimitReached.
std::vector<BigInteger> count_polynomial(const Graph& graph, const Settings& settings,
                                         const Monitor& monitor);

}  // namespace pathcolor
