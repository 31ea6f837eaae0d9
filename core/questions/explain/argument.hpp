// The argument that a student would write: name the colors of a clique, follow what is forced, and
// split into cases where nothing is, until each case leaves some vertex without a color.
#pragma once

#include <optional>
#include <vector>

#include "../../graph/color_lists.hpp"

namespace pathcolor {

struct ArgumentStep {
  enum class Kind {
    clique,  // only first, and only without lists: `because` gets the colors 0, 1, ...
    forced,  // one color is open to the vertex
    branch,  // a case for one of the open colors; the next case comes once this one is stuck
    stuck,   // none is open
  };
  Kind kind;
  int depth = 0;  // the cases that it is in, counting the one that it opens
  Vertex vertex = -1;
  int color = -1;
  // Colored neighbors, one for each color of the vertex's list that is not open.
  std::vector<Vertex> because = {};
  std::vector<int> open = {};
  std::optional<std::vector<int>> list = {};  // if the vertex has one
};

using Argument = std::vector<ArgumentStep>;

// Longer arguments are not read.
constexpr int max_argument_steps = 80;

// The shortest that a brief search finds, or none. The graph has no coloring.
Argument find_argument(const Graph& graph, int k, const ColorLists& lists);

}  // namespace pathcolor
