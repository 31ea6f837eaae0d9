// graph6, sparse6 and digraph6: one graph a line, six bits a character (McKay, formats.txt of
// nauty). Vertices are numbered from 0, and undirected edges go from the lower to the higher.
#pragma once

#include "graph_file.hpp"

namespace pathcolor::formats {

constexpr int max_graphs = 1'000'000;
// Vertices plus edges, over all graphs of a file.
constexpr int max_file_elements = 30'000'000;

// Text that follows a graph on its line, after a space, is ignored. A damaged line after the first
// graph is skipped with a warning.
GraphFile read_graph6(std::string_view text, bool first_only = false);

}  // namespace pathcolor::formats
