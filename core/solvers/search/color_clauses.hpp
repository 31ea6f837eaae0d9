// The question of colorability as clauses over the variables "vertex v has color c".
#pragma once

#include <functional>
#include <vector>

#include "../../graph/color_lists.hpp"

namespace pathcolor {

// Twice the variable v * k + c, plus one if negated.
using Literal = int;
using Clause = std::vector<Literal>;

constexpr Literal has_color(Vertex v, int color, int k) { return 2 * (v * k + color); }
constexpr Literal negated(Literal literal) { return literal ^ 1; }

// Every vertex has a color of its list; the clique has the first colors; the other colors, from
// `distinct` on, first appear in order; and a clique with no color to spare shows each of its
// colors. That neighbors differ is left to the solver.
void for_each_color_clause(const Graph& graph, int k, const std::vector<Vertex>& clique,
                           const ColorLists& lists, int distinct,
                           const std::function<void(const Clause&)>& visit);

}  // namespace pathcolor
