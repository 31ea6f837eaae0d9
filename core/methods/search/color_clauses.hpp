// The question of colorability as clauses over the variables "vertex v has color c".
#pragma once

#include <functional>
#include <vector>

#include "../../graph/graph.hpp"

namespace pathcolor {

// Twice the variable v * k + c, plus one if negated.
using Literal = int;
using Clause = std::vector<Literal>;

constexpr Literal has_color(Vertex v, int color, int k) { return 2 * (v * k + color); }
constexpr Literal negated(Literal literal) { return literal ^ 1; }

// Every vertex has a color; the clique has the first colors; the other colors first appear in
// order; and a clique of k vertices shows every color. That neighbors differ is left to the solver.
void for_each_color_clause(const Graph& graph, int k, const std::vector<Vertex>& clique,
                           const std::function<void(const Clause&)>& visit);

}  // namespace pathcolor
