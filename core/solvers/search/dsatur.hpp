// Brélaz's DSATUR (1979): always color the vertex whose neighbors show the most colors.
#pragma once

#include "../../graph/graph.hpp"

namespace pathcolor {

// A proper coloring that uses every color from 0 up to its highest.
Coloring dsatur(const Graph& graph);

// The highest color plus one.
int color_count(const Coloring& coloring);

}  // namespace pathcolor
