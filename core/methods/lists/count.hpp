// Counts list colorings, component by component. Lists can leave a wide graph with few colorings,
// as in a Sudoku, so the natural DP takes turns with a search that finds them one by one.
#pragma once

#include "../../support/big_integer.hpp"
#include "../../support/monitor.hpp"
#include "../solution.hpp"

namespace pathcolor {

// Throws LimitReached, and InputError for lists that do not fit the question.
BigInteger count_list_colorings(const Graph& graph, int k, const Settings& settings,
                                const Monitor& monitor);

}  // namespace pathcolor
