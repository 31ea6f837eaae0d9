#include "merged_pins.hpp"

#include <map>
#include <utility>

namespace pathcolor {

Coloring MergedPins::lift(const Coloring& coloring) const {
  Coloring lifted;
  for (const Vertex v : image) lifted.push_back(coloring[v]);
  return lifted;
}

MergedPins merge_pins(const Graph& graph, const ColorLists& lists) {
  MergedPins merged;
  std::vector<Vertex> origins;
  std::map<int, Vertex> pinned_to;
  std::vector<Arc> arcs;
  bool only_pins = true;
  for (Vertex v = 0; v < graph.vertex_count(); ++v) {
    const auto fresh = static_cast<Vertex>(origins.size());
    Vertex image = fresh;
    if (lists.size(v, max_colors) == 1) {
      image = pinned_to.try_emplace(lists.colors(v, max_colors)[0], fresh).first->second;
    } else if (!lists.is_free(v)) {
      only_pins = false;
    }
    if (image == fresh) origins.push_back(v);
    merged.image.push_back(image);
  }
  for (const auto& [tail, head] : graph.arcs()) {
    arcs.push_back({merged.image[tail], merged.image[head]});
  }
  for (const auto& [color, tail] : pinned_to) {
    for (const auto& [other, head] : pinned_to) {
      if (color < other) arcs.push_back({tail, head});
    }
  }
  merged.graph = Graph(static_cast<int>(origins.size()), std::move(arcs));
  if (!only_pins) merged.lists = lists.induced(origins);
  return merged;
}

}  // namespace pathcolor
