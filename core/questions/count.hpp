// How many colorings are there? The natural DP counts them block by block. Lists can leave a wide
// graph with few colorings, as in a Sudoku, so then it takes turns with a search that finds them
// one by one.
#pragma once

#include "../answer/solution.hpp"
#include "../support/big_integer.hpp"
#include "../support/monitor.hpp"

namespace pathcolor {

// Color names count, so a triangle has 6 colorings with 3 colors. Lists hold. Throws LimitReached.
BigInteger count_colorings(const Graph& graph, int k, const Settings& settings,
                           const Monitor& monitor = {});

// Throws LimitReached, and InputError for lists that do not fit the question.
BigInteger count_list_colorings(const Graph& graph, int k, const Settings& settings,
                                const Monitor& monitor);

}  // namespace pathcolor
