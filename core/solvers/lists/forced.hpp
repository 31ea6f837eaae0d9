// Unit propagation: a vertex with one color left takes it, and its neighbors lose that color.
#pragma once

#include <optional>

#include "../../graph/color_lists.hpp"

namespace pathcolor {

// Strikes colors until no more follow. Returns a vertex whose list ran empty, if one did.
std::optional<Vertex> strike_forced(const Graph& graph, int k, ColorLists& lists);

// The vertices that still have a choice, in increasing order.
std::vector<Vertex> unforced(const Graph& graph, int k, const ColorLists& lists);

}  // namespace pathcolor
