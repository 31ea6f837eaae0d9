#include "witness.hpp"

#include <algorithm>

namespace pathcolor {
namespace {

constexpr int no_color = -1;

// The paper's G_S: the uncolored vertices, and the class of this color as one supervertex.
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

void find_maximal_color_class(const Graph& graph, int k, int color, const Decider& colorable,
                              Coloring& coloring, std::vector<GrowthStep>& growth) {
  const auto in_class = [&](Vertex v) { return coloring[v] == color; };
  // (a) Let S = {v1}. The first vertex may take the color by symmetry.
  const Vertex first = std::find(coloring.begin(), coloring.end(), no_color) - coloring.begin();
  coloring.at(first) = color;
  growth.push_back({first, color, true});
  // (b) For every other vertex u,
  for (Vertex u = first + 1; u < graph.vertex_count(); ++u) {
    if (coloring[u] != no_color) continue;
    // (c) if S ∪ {u} is an independent set
    const auto around = graph.neighbors(u);
    if (std::any_of(around.begin(), around.end(), in_class)) continue;
    // and Decide-k-Colorable says yes to G with that set contracted (the last color leaves no
    // choice),
    coloring[u] = color;
    const bool yes = color == k - 1 || colorable(contracted(graph, coloring, color), k - color);
    // (d) let S = S ∪ {u}.
    coloring[u] = yes ? color : no_color;
    growth.push_back({u, color, yes});
  }
  // (e) S is the class of this color.
}

std::optional<Coloring> color_by_classes(const Graph& graph, int k, const Decider& colorable,
                                         std::vector<GrowthStep>& growth) {
  Coloring coloring(graph.vertex_count(), no_color);
  for (int color = 0; std::count(coloring.begin(), coloring.end(), no_color) > 0; ++color) {
    if (color == k) return std::nullopt;
    // One question here saves a round of futile ones.
    if (color > 0 && !colorable(contracted(graph, coloring, {}), k - color)) return std::nullopt;
    find_maximal_color_class(graph, k, color, colorable, coloring, growth);
  }
  return coloring;
}

}  // namespace pathcolor
