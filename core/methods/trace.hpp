// One moment of the plain sweep, with everything that a reader needs to follow it.
#pragma once

#include <optional>

#include "../support/big_integer.hpp"
#include "../support/monitor.hpp"
#include "../sweep/window.hpp"

namespace pathcolor {

struct TracedVertex {
  Vertex vertex;
  ArcCounts earlier, later;
  Window reachable;    // by the earlier arcs
  Window completable;  // to w by the later arcs
  Window window;       // both
};

// A cell of the previous table. Its residues are the row's, less the arc's if the arc is taken.
struct TracedSource {
  std::size_t cell;
  BigInteger value;
};

struct TracedRow {
  std::vector<Residue> residues;  // in the order of the bag
  BigInteger value;
  std::optional<TracedSource> without_arc, with_arc;
};

struct Trace {
  std::vector<TracedVertex> bag;
  std::size_t cells = 0;
  std::vector<TracedRow> rows;
};

// The table after this many arcs, taken as the graph lists them.
Trace trace(const Graph& graph, int k, const std::vector<Residue>& w, int arcs,
            std::size_t first_row, std::size_t row_count, double memory_bytes,
            const Monitor& monitor = {});

}  // namespace pathcolor
