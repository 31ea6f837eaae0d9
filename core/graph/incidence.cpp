#include "incidence.hpp"

#include <cstdint>
#include <string>
#include <utility>

#include "../support/errors.hpp"

namespace pathcolor {

std::vector<std::vector<int>> incident_arcs(const Graph& graph) {
  std::vector<std::vector<int>> incident(graph.vertex_count());
  for (int i = 0; i < graph.arc_count(); ++i) {
    incident[graph.arcs()[i].tail].push_back(i);
    incident[graph.arcs()[i].head].push_back(i);
  }
  return incident;
}

Graph line_graph(const Graph& graph) {
  std::int64_t pairs = 0;
  for (Vertex v = 0; v < graph.vertex_count(); ++v) {
    pairs += std::int64_t{graph.degree(v)} * (graph.degree(v) - 1) / 2;
  }
  if (graph.arc_count() > max_vertices || pairs > max_edges) {
    throw InputError("This question needs the line graph, which would have " +
                     std::to_string(graph.arc_count()) + " vertices and " + std::to_string(pairs) +
                     " edges. The limits are " + std::to_string(max_vertices) + " and " +
                     std::to_string(max_edges) + ".");
  }
  std::vector<Arc> arcs;
  arcs.reserve(pairs);
  for (const std::vector<int>& star : incident_arcs(graph)) {
    for (std::size_t j = 1; j < star.size(); ++j) {
      for (std::size_t i = 0; i < j; ++i) arcs.push_back({star[i], star[j]});
    }
  }
  return {graph.arc_count(), std::move(arcs)};
}

}  // namespace pathcolor
