// Families of graphs whose colorings or widths are known in closed form.
#pragma once

#include "../support/random.hpp"
#include "graph.hpp"

namespace pathcolor {

Graph complete_graph(int n);
Graph cycle_graph(int n);
Graph grid_graph(int rows, int columns);
// Disjoint triangles, each oriented as a cycle.
Graph triangles(int count);
// Each edge is present with the given probability, in a random direction and order.
Graph random_graph(int n, double density, Random& random);
// The same graph with its vertices renamed and its arcs shuffled.
Graph relabeled(const Graph& graph, Random& random);

}  // namespace pathcolor
