// List coloring: what is left of a coloring problem once some vertices have their colors.
#pragma once

#include <optional>
#include <utility>
#include <vector>

#include "../../graph/color_lists.hpp"

namespace pathcolor {

struct ListProblem {
  Graph graph;
  int k = 1;
  ColorLists lists;
  std::vector<Vertex> original;  // each vertex's name in the whole graph
};

// Vertices with their colors.
using Pins = std::vector<std::pair<Vertex, int>>;

// A vertex keeps at most one color more than it has neighbors, which loses nothing.
ListProblem list_problem(const Graph& graph, int k, const ColorLists& lists = {});

// Colors each vertex whose list has one color, and strikes that color from its neighbors' lists,
// until none is left. Returns the rest and appends the colored vertices by their original names;
// returns nothing if a list runs empty.
std::optional<ListProblem> propagate(ListProblem problem, Pins& colored);

// The arcs of each component keep their order.
std::vector<ListProblem> split(const ListProblem& problem);

}  // namespace pathcolor
