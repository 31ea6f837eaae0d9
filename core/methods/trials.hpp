// Runs the sampler's trials side by side in the lanes of one SIMD sweep.
//
// A hit is a κ that is not 0 modulo the lanes' prime. Any prime that does not divide k keeps the
// paper's guarantee of 1/s: over such a field the graph polynomial generates an ideal of dimension
// s, and the translates of an element with t terms span at least k^n/t dimensions.
#pragma once

#include <cstdint>
#include <optional>

#include "../support/monitor.hpp"
#include "../sweep/kernels.hpp"
#include "draws.hpp"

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

// Bytes and words get a prime that does not divide k.
Field field_of(Lanes lanes, int k);
// The narrowest lanes whose prime does not divide k.
Lanes fastest_lanes(int k);
// The trials in one 128-bit vector.
int lane_count(Lanes lanes);

// The least memory that trials on this plan need.
double trial_bytes(const Plan& plan);

class Trials {
 public:
  // The arcs are in sweep order, and the graph must outlive this.
  Trials(const Graph& graph, int k, Draw draw, std::uint64_t seed, double memory_bytes);

  // Progress counts trials. Throws LimitReached at once if the tables would not fit.
  Tally run(TrialRange range, Lanes lanes, bool stop_at_hit, const Monitor& monitor = {});

 private:
  const Graph& graph_;
  Plan plan_;
  Drawer drawer_;
  FreeZeros free_zeros_;
  double memory_bytes_;
};

LimitReached too_wide_to_sample(double bytes, double memory_bytes);

}  // namespace pathcolor
