// Why a graph is not k-colorable: a small subgraph that is not, and a short argument for that.
//
// Finding the smallest is harder than coloring, so this is a search. It looks for a clique, and for
// a neighborhood of some vertex that cannot be colored, and shrinks what it finds. Only if there is
// no such neighborhood does it shrink the whole graph. Every answer on the way is exact.
#pragma once

#include <functional>
#include <optional>

#include "../../answer/solution.hpp"
#include "../../graph/blocks.hpp"
#include "../../support/monitor.hpp"
#include "argument.hpp"
#include "shapes.hpp"

namespace pathcolor {

struct Explanation {
  Solution solution;
  // The rest is empty unless the verdict is `not_colorable`.
  Subgraph subgraph = {};  // not colorable within its vertices' lists
  bool minimal = false;    // removing any one edge makes it colorable
  std::optional<Shape> shape = {};
  Argument argument = {};  // checked, and on the subgraph's own vertices; empty if none is short
};

using ExplanationListener = std::function<void(const Explanation&)>;

// The listener hears each improvement. At a limit, the result is the last of them.
Explanation explain(const Graph& graph, int k, const Settings& settings,
                    const Monitor& monitor = {}, const ExplanationListener& listener = {});

}  // namespace pathcolor
