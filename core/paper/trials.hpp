// Step (d) of Decide-k-Colorable for many trials at once, side by side in the lanes of one SIMD
// sweep.
//
// A hit is a κ that is not 0 modulo the lanes' prime. Any prime that does not divide k keeps the
// paper's guarantee of 1/s: over such a field the graph polynomial generates an ideal of dimension
// s, and the translates of an element with t terms span at least k^n/t dimensions.
#pragma once

#include <cstdint>
#include <utility>
#include <vector>

#include "../support/monitor.hpp"
#include "../sweep/kernels.hpp"
#include "../sweep/simd_sweep.hpp"
#include "draws.hpp"

namespace pathcolor {

// Bytes and words get a prime that does not divide k.
Field field_of(Lanes lanes, int k);
// The narrowest lanes whose prime does not divide k.
Lanes fastest_lanes(int k);
// The trials in one 128-bit vector.
int lane_count(Lanes lanes);

// The least memory that trials on this plan need.
double trial_bytes(const Plan& plan);

// Tells which of the w that it is given have κ(w) ≠ 0.
class KappaBatch {
 public:
  // The arcs are in sweep order. Progress counts the w, of which `expected` will come. Throws
  // LimitReached at once if the tables would not fit.
  KappaBatch(const Graph& graph, int k, Lanes lanes, std::uint64_t expected, double memory_bytes,
             const Monitor& monitor);
  KappaBatch(const KappaBatch&) = delete;
  KappaBatch& operator=(const KappaBatch&) = delete;

  void add(std::uint64_t trial, const std::vector<Residue>& w);
  bool full() const { return trials_.size() * lane_bits_ == 32 * cell_words_; }

  // One sweep for all trials since the last. Returns those that hit, in their order.
  std::vector<std::uint64_t> nonzero();

 private:
  // Of a lane in a cell: its word, and its bits there.
  std::pair<std::size_t, Word> place(std::size_t lane) const;

  Plan plan_;
  Field field_;
  int lane_bits_;
  std::size_t cell_words_;
  Schedule schedule_;
  SimdSweep sweep_;
  FreeZeros free_zeros_;
  // For each vertex and each exponent that it can have, a cell of masks marks the lanes whose w
  // asks for that exponent.
  std::vector<Word> masks_;
  std::vector<std::size_t> starts_;
  std::vector<int> shifts_;  // writing an arc as (x_head − x_tail) raises its head's exponent
  std::vector<std::uint64_t> trials_;  // by lane
  std::uint64_t added_ = 0;
  std::uint64_t done_ = 0;
  double sweep_start_ = 0;
  Pulse pulse_;  // counts cells
};

LimitReached too_wide_to_sample(double bytes, double memory_bytes);

}  // namespace pathcolor
