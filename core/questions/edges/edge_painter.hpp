// Colors the edges one at a time, and makes room for each by recoloring others. A color is *free*
// at a vertex if none of its edges has it. Swapping two colors along a path of edges that alternate
// between them (a Kempe chain) changes the free colors at the path's two ends only.
#pragma once

#include <cstdint>
#include <optional>

#include "../../graph/graph.hpp"
#include "../../support/monitor.hpp"

namespace pathcolor {

// With at most Δ + 1 colors, by Misra and Gries's proof (1992) of Vizing's theorem.
Coloring vizing_coloring(const Graph& graph, const Monitor& monitor);

// With Δ colors, by Kempe chains. In a bipartite graph the first chain always makes room, which is
// Kőnig's proof. Elsewhere it goes on with random chains for a while, and may give up.
std::optional<Coloring> kempe_coloring(const Graph& graph, std::uint64_t seed,
                                       const Monitor& monitor);

}  // namespace pathcolor
