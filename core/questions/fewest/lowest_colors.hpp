// Renames the colors of a coloring so that it keeps to the lists. That is a matching between its
// classes and the colors. The sets of colors that can be matched form a matroid, so offering the
// colors in increasing order gives the lowest set.
#pragma once

#include <optional>

#include "../../graph/color_lists.hpp"

namespace pathcolor {

// Nothing if no renaming will do. A vertex without a list may take any color, however high.
std::optional<Coloring> with_lowest_colors(Coloring coloring, const ColorLists& lists);

}  // namespace pathcolor
