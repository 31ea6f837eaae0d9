// DIMACS ("p edge N M", then "e U V") and its PACE variant ("p tw N M", then "U V").
// "f V C1 C2 ..." lists the colors, from 1, that vertex V may take.
#pragma once

#include "graph_file.hpp"

namespace pathcolor::formats {

// Reads either; the problem line tells which. A count of edges that does not match is a warning,
// since published files count lines, edges or both directions.
GraphFile read_dimacs(std::string_view text);

}  // namespace pathcolor::formats
