// Decide-k-Colorable (Björklund, SWAT 2016, section 1.2). By the paper's main lemma, κ(w) is 0 for
// every w if the graph has no coloring, and with s colorings a uniform w has κ(w) ≠ 0, a hit, with
// probability at least 1/s.
#pragma once

#include <cstdint>
#include <optional>

#include "trials.hpp"

namespace pathcolor {

struct TrialRange {
  std::uint64_t first = 0;
  std::uint64_t count = 0;
};

struct Tally {
  std::uint64_t trials = 0;  // up to and including the first hit, if that ended the run
  std::uint64_t hits = 0;
  std::optional<std::uint64_t> first_hit;
};

// The trials that one seed gives on one graph. Each has a number, so any range can run by itself.
struct Trials {
  const Graph& graph;  // with its arcs in sweep order
  int k;
  Draw draw;
  std::uint64_t seed;
  double memory_bytes;

  Trials(const Graph& graph, int k, Draw draw, std::uint64_t seed, double memory_bytes)
      : graph(graph), k(k), draw(draw), seed(seed), memory_bytes(memory_bytes) {}

  // Another name for decide_k_colorable.
  Tally run(TrialRange range, Lanes lanes, bool stop_at_hit, const Monitor& monitor = {}) const;
};

// The answer is yes if the tally has a hit. Without `stop_at_hit` it counts them all. Progress
// counts trials. Throws LimitReached, and at once if the tables would not fit.
Tally decide_k_colorable(const Trials& trials, TrialRange repeats, Lanes lanes, bool stop_at_hit,
                         const Monitor& monitor = {});

}  // namespace pathcolor
