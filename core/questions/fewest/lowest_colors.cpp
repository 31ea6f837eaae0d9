#include "lowest_colors.hpp"

#include <utility>
#include <vector>

#include "../../solvers/auto/descent.hpp"
#include "../../solvers/search/dsatur.hpp"

namespace pathcolor {
namespace {

struct Matching {
  ColorLists allowed;  // by class
  std::vector<int> color_of;
  std::vector<bool> visited;

  // Finds the color a class, which may have to pass its own color on.
  bool place(int color) {
    // A class without a list can wait for the next color.
    for (const bool listed : {true, false}) {
      for (int c = 0; c < color_of.size(); ++c) {
        if (color_of[c] >= 0 || allowed.is_free(c) == listed || !allowed.allows(c, color)) continue;
        color_of[c] = color;
        return true;
      }
    }
    for (int c = 0; c < color_of.size(); ++c) {
      if (visited[c] || !allowed.allows(c, color)) continue;
      visited[c] = true;
      if (!place(color_of[c])) continue;
      color_of[c] = color;
      return true;
    }
    return false;
  }
};

}  // namespace

std::optional<Coloring> with_lowest_colors(Coloring coloring, const ColorLists& lists) {
  coloring = without_gaps(std::move(coloring));
  const int classes = color_count(coloring);
  Matching matching{{}, std::vector<int>(classes, -1), std::vector<bool>(classes)};
  for (Vertex v = 0; v < coloring.size(); ++v) {
    if (!lists.is_free(v)) matching.allowed.restrict(coloring[v], lists.colors(v, max_colors));
  }
  for (int color = 0, left = classes; left > 0; ++color) {
    if (color == max_colors + classes) return {};
    // What a failed search has visited leads nowhere, until the matching changes.
    if (!matching.place(color)) continue;
    --left;
    matching.visited.assign(classes, false);
  }
  for (int& color : coloring) color = matching.color_of[color];
  return coloring;
}

}  // namespace pathcolor
