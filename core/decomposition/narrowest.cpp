// Effort always goes to the widest component, since the others do not count until it is narrower.
#include "narrowest.hpp"

#include <algorithm>
#include <queue>
#include <utility>

#include "layout.hpp"
#include "lower_bound.hpp"
#include "pieces.hpp"
#include "starts.hpp"

namespace pathcolor {

NarrowOrder narrowest_order(const Graph& graph, const WidthSearch& search, const Monitor& monitor) {
  Random random(search.seed);
  Pulse account = Effort::account(search.max_effort, monitor);
  const Effort effort(account, search.max_effort);
  const std::vector<Piece> pieces = pieces_of(graph);
  std::vector<Layout> layouts;
  layouts.reserve(pieces.size());
  for (const Piece& piece : pieces) layouts.emplace_back(piece.graph, random, effort);

  NarrowOrder result;
  result.lower_bound = width_lower_bound(graph, monitor);
  std::priority_queue<std::pair<int, int>> widest;
  for (int i = 0; i < layouts.size(); ++i) {
    for (int start = 1; start < start_kinds; ++start) {
      if (layouts[i].width() <= result.lower_bound || effort.for_starts().left() == 0) break;
      layouts[i].try_start(random, effort);
    }
    widest.emplace(layouts[i].width(), i);
  }
  while (!widest.empty() && widest.top().first > result.lower_bound && effort.left() > 0) {
    const int i = widest.top().second;
    widest.pop();
    layouts[i].improve(&result.lower_bound, random, effort);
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
