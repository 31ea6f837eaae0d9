// What a BitTable will do, and what that costs. A table of bits cannot merge colorings that differ
// only in their colors' names, so it fixes the colors of a clique that is open where the tables are
// largest. Those vertices need no axis.
#pragma once

#include <cstdint>
#include <vector>

#include "vertex_schedule.hpp"

namespace pathcolor {

constexpr bool bits_can_hold(int k) { return k >= 3 && k <= 5; }

// How many axes fit within a 32-bit word.
constexpr int axes_in_word(int k) { return k == 3 ? 3 : 2; }

class BitPlan {
 public:
  BitPlan(const VertexSchedule& schedule, int k);
  BitPlan(const BitPlan&) = delete;
  BitPlan& operator=(const BitPlan&) = delete;

  int k() const { return k_; }
  // Over the same vertices, but without the edges of the pinned ones.
  const VertexSchedule& schedule() const { return schedule_; }
  // Bit c is set if a pinned vertex rules out color c.
  unsigned forbidden(Vertex v) const { return forbidden_[v]; }

  double steps() const { return steps_; }
  double peak_bits() const { return peak_bits_; }
  double bytes() const { return bytes_; }

 private:
  int k_;
  std::vector<Vertex> clique_;
  Graph rest_;
  VertexSchedule schedule_;
  std::vector<std::uint8_t> forbidden_;
  double steps_ = 0;
  double peak_bits_ = 1;
  double bytes_ = 0;
};

}  // namespace pathcolor
