// Edge lists, adjacency lists and adjacency matrices, with or without titles and headers.
#pragma once

#include <cstdint>
#include <optional>

#include "graph_file.hpp"
#include "rows.hpp"

namespace pathcolor::formats {

enum class Body : std::uint8_t { edges, lists, matrix };
// The first row is data, names the columns, or counts the vertices and edges.
enum class Header : std::uint8_t { none, names, counts };

// Whatever is left open is guessed, and said in a warning.
struct TableChoices {
  std::optional<Body> body;
  std::optional<Header> header;
  // The columns of an edge's two ends, counted from 0.
  std::optional<Arc> columns;
};

// Vertices come in the order of their first mention. If all labels are integers they come in
// increasing order instead, unless the file begins by listing every vertex.
GraphFile read_table(std::string_view text, Syntax syntax, const TableChoices& choices = {});

}  // namespace pathcolor::formats
