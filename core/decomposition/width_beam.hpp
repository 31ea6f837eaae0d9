// Beam search for an order within a given width. The moves are those of Coudert, Mazauric and
// Nisse's branch and bound (2016): finishing a vertex brings it and its neighbors into the bag and
// then lets it go, and a vertex that brings at most one is finished at once. Going level by level
// in place of depth first makes one search both a heuristic and, when no level overflows, a proof.
#pragma once

#include <vector>

#include "../support/budget.hpp"
#include "../support/random.hpp"
#include "path_decomposition.hpp"

namespace pathcolor {

// A stretch of an order to rearrange, in numbers of its own. Vertices below needs.size() are to be
// finished; the others only enter the bag.
struct WidthProblem {
  static constexpr int max_vertices = 8000;
  int vertex_count = 0;
  int bag_size = 0;  // at the start
  // For each vertex to finish, those among it and its neighbors that have yet to enter.
  std::vector<std::vector<Vertex>> needs;
};

struct WidthOutcome {
  VertexOrder finished;     // empty if no order was found
  bool impossible = false;  // proved
};

// A search for a proof gives up as soon as a level overflows.
enum class Goal { order, proof };

WidthOutcome search_width(const WidthProblem& problem, int max_width, int capacity, Goal goal,
                          Random& random, Budget budget);

}  // namespace pathcolor
