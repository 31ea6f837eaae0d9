// Moments of the plain sweep, with everything that a reader needs to follow them.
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
  int step = 0;  // the arcs taken
  std::vector<TracedVertex> bag;
  std::size_t cells = 0;
  std::vector<TracedRow> rows;
};

struct TraceRequest {
  int step = 0;
  int around = 0;  // also up to this many steps on either side, as far as they come cheap
  std::size_t first_row = 0;
  std::size_t row_count = 64;
};

// Consecutive moments of one sweep, which takes the arcs as the graph lists them.
std::vector<Trace> trace(const Graph& graph, int k, const std::vector<Residue>& w,
                         const TraceRequest& request, double memory_bytes,
                         const Monitor& monitor = {});

}  // namespace pathcolor
