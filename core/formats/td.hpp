// The .td format of the PACE challenge: "s td BAGS LARGEST VERTICES", a line "b BAG VERTEX..." for
// each bag, and a line "BAG BAG" for each edge of the tree. Bags and vertices count from 1.
// Unlike PACE's validator, the reader takes blank lines, any spacing, and lines in any order.
#pragma once

#include <string>
#include <string_view>

#include "../decomposition/validate.hpp"

namespace pathcolor {

// Checks the text against its own "s td" line, and throws InputError. Whether it decomposes a
// graph is for `validated` to say. Memory is linear in the text, whatever sizes it declares.
TreeDecomposition read_td(std::string_view text);

std::string write_td(const PathDecomposition& decomposition);

}  // namespace pathcolor
