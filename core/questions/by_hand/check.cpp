#include "check.hpp"

#include "../../support/errors.hpp"

namespace pathcolor {

Faults find_faults(const Graph& graph, int k, const ColorLists& lists, const Coloring& painted) {
  if (painted.size() != graph.vertex_count()) {
    throw InputError("A partial coloring needs one entry for each vertex.");
  }
  Faults faults;
  for (const Arc arc : graph.arcs()) {
    if (painted[arc.tail] != unpainted && painted[arc.tail] == painted[arc.head]) {
      faults.conflicts.push_back(arc);
    }
  }
  for (Vertex v = 0; v < graph.vertex_count(); ++v) {
    if (painted[v] == unpainted) {
      faults.uncolored.push_back(v);
    } else if (painted[v] < 0 || painted[v] >= k || !lists.allows(v, painted[v])) {
      faults.violations.push_back(v);
    }
  }
  return faults;
}

int shown_color(Vertex v, int k, const ColorLists& lists, const Coloring& painted) {
  const bool pinned = !lists.is_free(v) && lists.size(v, k) == 1;
  return painted[v] == unpainted && pinned ? lists.colors(v, k)[0] : painted[v];
}

ColorLists open_colors(const Graph& graph, int k, const ColorLists& lists,
                       const Coloring& painted) {
  ColorLists open = lists;
  for (Vertex v = 0; v < graph.vertex_count(); ++v) {
    const int color = shown_color(v, k, lists, painted);
    if (color == unpainted) continue;
    for (const Vertex u : graph.neighbors(v)) open.strike(u, color, k);
  }
  return open;
}

std::vector<Vertex> blockers(const Graph& graph, int k, const ColorLists& lists,
                             const Coloring& painted, Vertex v) {
  ColorLists left = lists.induced({v});
  std::vector<Vertex> result;
  for (const Vertex u : graph.neighbors(v)) {
    if (left.strike(0, shown_color(u, k, lists, painted), k)) result.push_back(u);
  }
  return result;
}

}  // namespace pathcolor
