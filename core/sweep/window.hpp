// The window of a vertex: the residues that its earlier arcs can reach and its later arcs can
// still complete to w. It has at most degree / 2 + 1 members (Björklund, SWAT 2016), which is
// why the sweep's table is smaller than a table of colors.
#pragma once

#include <vector>

#include "../graph/graph.hpp"

namespace pathcolor {

// A degree difference (outgoing minus incoming arcs) modulo k.
using Residue = int;
// In increasing order.
using Window = std::vector<Residue>;

struct ArcCounts {
  int out = 0;
  int in = 0;
};

constexpr Residue residue(int value, int k) { return (value % k + k) % k; }

// Whether some subset of these arcs has this degree difference.
constexpr bool attains(ArcCounts arcs, int difference, int k) {
  return residue(difference + arcs.in, k) <= arcs.in + arcs.out;
}

Window window(ArcCounts earlier, ArcCounts later, Residue target, int k);

std::vector<ArcCounts> arc_counts(const Graph& graph);

}  // namespace pathcolor
