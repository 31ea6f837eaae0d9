// The graphs with a name that need k + 1 colors, and every one of their edges for that.
#pragma once

#include <optional>
#include <string>

#include "../../graph/graph.hpp"

namespace pathcolor {

struct Shape {
  enum class Kind { clique, odd_cycle, odd_wheel, moser_spindle, mycielski };
  Kind kind;
  std::string name;  // with its article
  std::string why;   // a sentence on why k colors are too few
};

std::optional<Shape> shape_of(const Graph& graph, int k);

}  // namespace pathcolor
