// One safe step for someone who colors by hand. The coloring is first completed in secret, so a
// step never leads into a dead end; then the step with the simplest reason is chosen.
#pragma once

#include <vector>

#include "complete.hpp"

namespace pathcolor {

struct Hint {
  enum class Kind {
    last_color,  // `because`: the neighbors that rule out the vertex's other colors
    only_place,  // `because`: the rest of a clique that needs the color, and cannot take it
    safe,        // the vertex has the fewest colors open, and this one can be completed
    erase,       // `because`: the other painted vertices with which it cannot stay
    done,
    impossible,
    unknown,
  };
  Kind kind;
  Vertex vertex = -1;
  int color = -1;
  std::vector<Vertex> because = {};
};

// `completion` is what `complete` gave for this painting.
Hint next_step(const Graph& graph, int k, const ColorLists& lists, const Coloring& painted,
               const Completion& completion);

}  // namespace pathcolor
