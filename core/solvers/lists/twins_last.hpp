// Lists spoil the symmetry of the colors only in part: after one pin, all other colors are still
// interchangeable. A search can use that if those colors are the last ones.
#pragma once

#include <vector>

#include "../../graph/color_lists.hpp"

namespace pathcolor {

struct Renamed {
  ColorLists lists;
  std::vector<int> original;  // what each color was called
  int distinct = 0;           // the colors from here on are interchangeable
};

// Renames the colors so that the largest set of interchangeable ones comes last.
Renamed twins_last(const ColorLists& lists, int k);

}  // namespace pathcolor
