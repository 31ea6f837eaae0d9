// Checks an argument as a reader would. It shares no code with the search that wrote it.
#pragma once

#include "argument.hpp"

namespace pathcolor {

bool proves_no_coloring(const Argument& argument, const Graph& graph, int k,
                        const ColorLists& lists);

}  // namespace pathcolor
