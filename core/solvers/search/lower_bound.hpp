// The arguments that a graph needs more colors than its largest clique.
#pragma once

#include <string>

#include "cover_bound.hpp"
#include "mycielski.hpp"

namespace pathcolor {

struct ColorsNeeded {
  int count;
  std::string reason;
};

// Each argument gets about `steps` at most.
inline ColorsNeeded bound_beyond_cliques(const Graph& graph, double steps, Pulse& pulse) {
  const int by_layers = mycielski_bound(graph, steps, pulse);
  const int by_cover = cover_bound(graph, steps, pulse);
  if (by_cover > by_layers) return {by_cover, cover_reason(by_cover)};
  return {by_layers, mycielski_reason(by_layers)};
}

}  // namespace pathcolor
