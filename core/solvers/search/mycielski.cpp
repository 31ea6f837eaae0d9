#include "mycielski.hpp"

#include <algorithm>

#include "../../support/sentence.hpp"
#include "clique.hpp"

namespace pathcolor {
namespace {

// Among the vertices that are not next to the hub, those that have a shadow.
std::vector<Vertex> shadowed(const Graph& graph, Vertex hub, double until, Pulse& pulse) {
  std::vector<bool> inside(graph.vertex_count(), true);
  inside[hub] = false;
  for (const Vertex u : graph.neighbors(hub)) inside[u] = false;
  std::vector<Vertex> result;
  for (Vertex v = 0; v < graph.vertex_count() && pulse.done() < until; ++v) {
    if (!inside[v]) continue;
    int tests = graph.degree(v);
    const auto is_shadow = [&](Vertex shadow) {
      const auto around = graph.neighbors(v);
      return std::all_of(around.begin(), around.end(), [&](Vertex u) {
        ++tests;
        return !inside[u] || graph.adjacent(u, shadow);
      });
    };
    inside[v] = std::any_of(graph.neighbors(hub).begin(), graph.neighbors(hub).end(), is_shadow);
    if (inside[v]) result.push_back(v);
    pulse.advance(10.0 * tests);
  }
  return result;
}

}  // namespace

int mycielski_bound(const Graph& graph, double steps, Pulse& pulse) {
  const double until = pulse.done() + steps;
  int bound = 0;
  Graph inner;
  const Graph* outer = &graph;
  for (int depth = 1; outer->arc_count() > 0 && pulse.done() < until; ++depth, outer = &inner) {
    Vertex hub = 0;
    for (Vertex v = 0; v < outer->vertex_count(); ++v) {
      if (outer->degree(v) > outer->degree(hub)) hub = v;
    }
    pulse.advance(20.0 * (outer->vertex_count() + outer->arc_count()));
    inner = induced(*outer, shadowed(*outer, hub, until, pulse));
    bound = std::max<int>(bound, depth + CliqueSearch(inner).best().size());
  }
  return bound;
}

std::string mycielski_reason(int bound) {
  return "By Mycielski's argument it takes at least " + counted(bound, "color") +
         ": the graph has nested layers, and each needs one more color than the one inside it.";
}

}  // namespace pathcolor
