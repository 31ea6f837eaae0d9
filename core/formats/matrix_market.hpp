// Matrix Market (Boisvert, Pozo and Remington, NIST IR 5935), as coordinates or as a dense array.
#pragma once

#include "graph_file.hpp"

namespace pathcolor::formats {

// Every entry other than 0 is an edge from its row to its column; in a file that stores only one
// triangle, from the lower index to the higher.
GraphFile read_matrix_market(std::string_view text);

}  // namespace pathcolor::formats
