// Edge coloring: edges that share an end get different colors. A Coloring here follows the order of
// the graph's arcs. By Vizing's theorem Δ or Δ + 1 colors are needed, so only k = Δ can take a
// search, which is one for a coloring of the line graph.
#pragma once

#include "../../support/big_integer.hpp"
#include "../chromatic.hpp"

namespace pathcolor {

// The theorems, then Kempe chains, then the method `auto` on the line graph. Throws InputError if
// it comes to that and the line graph is over the limits.
Solution solve_edges(const Graph& graph, int k, const Settings& settings,
                     const Monitor& monitor = {});

// Throws LimitReached, and InputError as above.
BigInteger count_edge_colorings(const Graph& graph, int k, const Settings& settings,
                                const Monitor& monitor = {});

// Bounds on the chromatic index. If a limit ends it before the first coloring, it throws.
ChromaticBounds chromatic_index(const Graph& graph, const Settings& settings,
                                const Monitor& monitor = {}, const BoundsListener& listener = {});

}  // namespace pathcolor
