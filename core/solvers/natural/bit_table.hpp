// The natural DP's dense table: one bit for each assignment of colors to the open vertices, set if
// some coloring of the vertices so far gives it. With few colors and little to prune, a machine
// word of assignments costs far less than one partition in a hash table.
//
// Each open vertex has an axis of length k. The first axes lie within a word. A new vertex takes
// over the axis of one that it lets go, so that most steps work in place.
#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "../../support/monitor.hpp"
#include "bit_plan.hpp"

namespace pathcolor {

// Its members mean what PartitionTable's do.
class BitTable {
 public:
  explicit BitTable(const BitPlan& plan);

  void advance(double memory, Pulse& pulse);
  void extend_back(Coloring& coloring) const;

  int step() const { return step_; }
  bool empty() const;
  double bytes() const { return sizeof(*this) + 4.0 * (words_.capacity() + axes_.capacity()); }

 private:
  using Word = std::uint32_t;

  int k() const { return plan_->k(); }
  bool in_word(int axis) const { return axis < axes_in_word(k()); }
  // In bits for an axis within the word, and in words for the others.
  std::size_t stride(int axis) const;
  Word digit_mask(int axis, int color) const;
  bool contains(const Coloring& coloring) const;

  int add_axis(double memory);
  void take_over(int axis);
  void forbid(int axis, unsigned colors);
  void separate(int a, int b);
  void forget(int axis);

  const BitPlan* plan_;
  int step_ = 0;
  std::vector<Vertex> axes_;  // -1 for a free one, along which the table is constant
  std::vector<Word> words_;
};

}  // namespace pathcolor
