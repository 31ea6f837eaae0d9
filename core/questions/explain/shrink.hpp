// Shrinks a subgraph that is not colorable until it needs every edge: first by vertices and then by
// edges, as many at a time as can go.
//
// A coloring with a single conflict shows that this edge is needed. Giving one of its ends another
// color often moves the conflict to another edge, which is then needed too, at no further question.
// This is the model rotation of the tools that find minimal unsatisfiable sets of clauses.
#pragma once

#include <functional>

#include "../../support/budget.hpp"
#include "oracle.hpp"

namespace pathcolor {

using ShrinkListener = std::function<void(const Subgraph&, bool minimal)>;

// Tries to do without the last vertices first. No list is empty. The listener hears the subgraph
// and each smaller one; the last is minimal unless the budget ran out.
void shrink(Subgraph part, Oracle& oracle, Budget budget, const ShrinkListener& listener);

}  // namespace pathcolor
