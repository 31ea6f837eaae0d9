#include "witness.hpp"

#include <algorithm>
#include <numeric>

namespace pathcolor {
namespace {

constexpr int no_color = -1;

// The uncolored vertices, and the class of this color as one vertex.
Graph contracted(const Graph& graph, const Coloring& coloring, std::optional<int> color) {
  std::vector<Vertex> image(graph.vertex_count(), -1);
  int count = color ? 1 : 0;
  for (Vertex v = 0; v < graph.vertex_count(); ++v) {
    if (coloring[v] == no_color) image[v] = count++;
    if (coloring[v] == color) image[v] = 0;
  }
  return mapped(graph, image, count);
}

}  // namespace

std::optional<Coloring> color_by_classes(const Graph& graph, int k, const Decider& colorable,
                                         std::vector<GrowthStep>& growth) {
  Coloring coloring(graph.vertex_count(), no_color);
  std::vector<Vertex> uncolored(graph.vertex_count());
  std::iota(uncolored.begin(), uncolored.end(), 0);
  for (int color = 0; !uncolored.empty(); ++color) {
    if (color == k) return std::nullopt;
    // One question here saves a round of futile ones.
    if (color > 0 && !colorable(contracted(graph, coloring, {}), k - color)) return std::nullopt;
    for (const Vertex v : uncolored) {
      const auto around = graph.neighbors(v);
      const auto in_class = [&](Vertex u) { return coloring[u] == color; };
      if (std::any_of(around.begin(), around.end(), in_class)) continue;
      coloring[v] = color;
      // The first vertex may take the color by symmetry, and the last color leaves no choice.
      const bool accepted = v == uncolored.front() || color == k - 1 ||
                            colorable(contracted(graph, coloring, color), k - color);
      if (!accepted) coloring[v] = no_color;
      growth.push_back({v, color, accepted});
    }
    std::erase_if(uncolored, [&](Vertex v) { return coloring[v] != no_color; });
  }
  return coloring;
}

}  // namespace pathcolor
