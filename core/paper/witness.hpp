// Find-Maximal-Color-Class (section 3.3 of the paper): a coloring from any decider. A class grows
// by one vertex whenever the graph stays colorable with the class contracted to a single vertex.
#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "../graph/graph.hpp"

namespace pathcolor {

// A "yes" must be certain. A "no" may be wrong.
using Decider = std::function<bool(const Graph& graph, int k)>;

struct GrowthStep {
  Vertex vertex;
  int color;
  bool accepted;
};

// Finds a maximal set S of the vertices that have no color (-1) yet, such that the rest of them can
// do with the colors above `color`, and gives S that color. The graphs that the decider sees keep
// the order of the arcs. Each question is appended to `growth`.
void find_maximal_color_class(const Graph& graph, int k, int color, const Decider& colorable,
                              Coloring& coloring, std::vector<GrowthStep>& growth);

// One class after another. Returns nothing if a wrong "no" left a class too small for the rest to
// be colored.
std::optional<Coloring> color_by_classes(const Graph& graph, int k, const Decider& colorable,
                                         std::vector<GrowthStep>& growth);

}  // namespace pathcolor
