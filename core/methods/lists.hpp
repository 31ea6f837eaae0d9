// List coloring: what is left of a coloring problem once some vertices have their colors.
#pragma once

#include <optional>
#include <utility>
#include <vector>

#include "../graph/graph.hpp"

namespace pathcolor {

struct ListProblem {
  Graph graph;
  std::vector<std::vector<int>> lists;  // the colors that each vertex may take
  std::vector<Vertex> original;         // each vertex's name in the whole graph
};

// Vertices with their colors.
using Pins = std::vector<std::pair<Vertex, int>>;

// Vertex i of the clique may take only color i, which loses nothing. Any other vertex gets at most
// one color more than it has neighbors, which loses nothing either.
ListProblem list_problem(const Graph& graph, int k, const std::vector<Vertex>& clique = {});

// Colors each vertex whose list has one color, and strikes that color from its neighbors' lists,
// until none is left. Returns the rest and appends the colored vertices by their original names;
// returns nothing if a list runs empty.
std::optional<ListProblem> propagate(ListProblem problem, Pins& colored);

// The arcs of each component keep their order.
std::vector<ListProblem> split(const ListProblem& problem);

}  // namespace pathcolor
