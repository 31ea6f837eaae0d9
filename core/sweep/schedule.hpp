// Cuts a plan into passes, so that a large table travels through memory once for several steps.
//
// The steps of a pass touch only a few axes. A tile holds those axes whole, and below them some
// untouched ones that make every inner loop long and contiguous. Each tile is gathered from the old
// table, taken through all the steps in cache, and written to the new table in one piece. The order
// of the axes thus changes from pass to pass, at no extra cost.
#pragma once

#include <cstddef>
#include <vector>

#include "plan.hpp"

namespace pathcolor {

// A step's view of a tile, in words: [outer][first axis][middle][second axis][inner].
// A conversion has one axis and no middle.
struct Move {
  Step step;
  bool tail_first;
  std::size_t outer, middle, inner;
};

struct Extent {
  std::size_t length;
  std::size_t stride;  // in the old table
};

struct Pass {
  std::vector<Extent> tiles;   // the axes outside the tile, innermost first
  std::vector<Extent> gather;  // the axes inside it, innermost first, above one contiguous run
  std::size_t run;
  std::vector<Move> moves;
  std::size_t tile_count, tile_before, tile_after;
  double arc_cells;  // this pass's share of the plan's total cells
};

struct Schedule {
  int k = 1;
  std::size_t cell_words = 1;
  std::vector<Pass> passes;  // none if the tables are beyond any address space
  double table_words = 0;    // for an old and a new table
  double tile_words = 0;
  double bytes() const { return 4 * (table_words + 3 * tile_words); }
};

Schedule make_schedule(const Plan& plan, std::size_t cell_words);

}  // namespace pathcolor
