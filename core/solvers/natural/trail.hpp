// Recovers a coloring from a DP's tables when they do not all fit in memory: evenly spaced ones are
// kept on the way forward, and those between are computed again on the way back.
#pragma once

#include <algorithm>
#include <utility>
#include <vector>

#include "../../support/monitor.hpp"
#include "../../support/units.hpp"
#include "vertex_schedule.hpp"

namespace pathcolor {

// Until the graph is known to be colorable, little is kept: a "no" has no use for it.
inline double first_allowance(double memory) { return std::min(mebibyte, memory / 4); }

// A run of a PartitionTable or a BitTable, from a given table on.
template <class Table>
class Trail {
 public:
  // Besides the first table, those that are kept take at most `allowance` bytes.
  Trail(Table start, double allowance)
      : current_(std::move(start)), first_(current_.step()), allowance_(allowance) {}

  const Table& current() const { return current_; }
  double bytes() const { return kept_bytes_ + current_.bytes(); }

  // `memory` covers the kept tables too.
  void advance(double memory, Pulse& pulse) {
    if (kept_.empty()) keep(memory);
    for (;;) {
      try {
        current_.advance(memory - kept_bytes_, pulse);
        break;
      } catch (const LimitReached& limit) {
        if (limit.limit() != Limit::memory || kept_.size() == 1) throw;
        thin_out();
      }
    }
    if (current_.bytes() > allowance_) return;
    const auto due = [&] { return (current_.step() - first_) % stride_ == 0; };
    while (due() && kept_.size() > 1 && bytes() > allowance_) thin_out();
    if (due() && bytes() + current_.bytes() <= memory) keep(memory);
  }

  // Given the colors of the vertices that are open now, colors all that this run has forgotten.
  // `step` follows how far back it has come.
  void trace_back(Coloring& coloring, double memory, Pulse& pulse, int& step) && {
    step = current_.step();
    { const Table released = std::move(current_); }
    for (; !kept_.empty(); kept_.pop_back()) {
      const Table& start = kept_.back();
      while (step > start.step() + 1) retrace(start, coloring, memory - kept_bytes_, pulse, step);
      if (step > start.step()) start.extend_back(coloring);
      step = start.step();
      kept_bytes_ -= start.bytes();
      pulse.advance(300);
    }
  }

 private:
  void keep(double memory) {
    if (bytes() + current_.bytes() > memory) throw too_large_to_trace();
    kept_.push_back(current_);
    kept_bytes_ += kept_.back().bytes();
  }

  void thin_out() {
    stride_ *= 2;
    std::erase_if(kept_,
                  [&](const Table& table) { return (table.step() - first_) % stride_ != 0; });
    kept_bytes_ = 0;
    for (const Table& table : kept_) kept_bytes_ += table.bytes();
  }

  // Undoes the later half of the steps between `start` and `step`. The half shrinks each time, so
  // that only a logarithmic number of these runs are ever nested.
  static void retrace(const Table& start, Coloring& coloring, double room, Pulse& pulse,
                      int& step) {
    if (start.bytes() > room) throw too_large_to_trace();
    Table table = start;
    while (table.step() < (start.step() + step) / 2) table.advance(room, pulse);
    Trail trail(std::move(table), std::min(room / 3, 128 * mebibyte));
    while (trail.current_.step() < step - 1) trail.advance(room, pulse);
    trail.current_.extend_back(coloring);
    std::move(trail).trace_back(coloring, room, pulse, step);
  }

  static LimitReached too_large_to_trace() {
    return {Limit::memory, "The tables that lead back to a coloring do not fit the memory limit."};
  }

  Table current_;
  int first_;
  double allowance_;
  int stride_ = 1;
  std::vector<Table> kept_;
  double kept_bytes_ = 0;
};

}  // namespace pathcolor
