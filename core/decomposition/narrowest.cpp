// The budget always goes to the widest component, since the others count only once it is narrower.
#include "narrowest.hpp"

#include <algorithm>
#include <queue>
#include <utility>

#include "../graph/pieces.hpp"
#include "layout.hpp"
#include "lower_bound.hpp"
#include "starts.hpp"

namespace pathcolor {

NarrowOrder narrowest_order(const Graph& graph, const WidthSearch& search, const Monitor& monitor) {
  Random random(search.seed);
  Pulse pulse(monitor, "ordering", search.max_steps < endless ? search.max_steps : 0,
              steps_per_pulse);
  const Budget budget(pulse, search.max_steps);
  const std::vector<Piece> pieces = pieces_of(graph);
  std::vector<Layout> layouts;
  layouts.reserve(pieces.size());
  for (const Piece& piece : pieces) layouts.emplace_back(piece.graph, random, budget);

  NarrowOrder result;
  result.lower_bound = width_lower_bound(graph, monitor);
  std::priority_queue<std::pair<int, int>> widest;
  for (int i = 0; i < layouts.size(); ++i) {
    for (int start = 1; start < start_kinds; ++start) {
      if (layouts[i].width() <= result.lower_bound || budget.at_least(steps_for_starts).left() == 0)
        break;
      layouts[i].try_start(random, budget);
    }
    widest.emplace(layouts[i].width(), i);
  }
  while (!widest.empty() && widest.top().first > result.lower_bound && budget.left() > 0) {
    const int i = widest.top().second;
    widest.pop();
    layouts[i].improve(&result.lower_bound, random, budget);
    widest.emplace(layouts[i].width(), i);
  }

  for (int i = 0; i < layouts.size(); ++i) {
    result.width = std::max(result.width, layouts[i].width());
    for (const Vertex v : layouts[i].order()) result.order.push_back(pieces[i].vertices[v]);
  }
  for (Vertex v = 0; v < graph.vertex_count(); ++v) {
    if (graph.degree(v) == 0) result.order.push_back(v);
  }
  return result;
}

}  // namespace pathcolor
