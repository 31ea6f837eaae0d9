// Recovers a coloring from a DP's tables when they do not all fit in memory: evenly spaced ones are
// kept on the way forward, and those between are computed again on the way back.
#pragma once

#include <utility>
#include <vector>

#include "../../support/monitor.hpp"
#include "schedule.hpp"

namespace pathcolor {

// A run of a PartitionTable or a BitTable, from a given table on.
template <class Table>
class Trail {
 public:
  // Of the `memory` bytes, at most `allowance` go to tables that are kept.
  Trail(Table start, double memory, double allowance)
      : current_(std::move(start)),
        first_(current_.step()),
        memory_(memory),
        allowance_(allowance) {}

  const Table& current() const { return current_; }

  void advance(Pulse& pulse) {
    if (kept_.empty()) keep();
    for (;;) {
      try {
        current_.advance(memory_ - kept_bytes_, pulse);
        break;
      } catch (const LimitReached& limit) {
        if (limit.limit() != Limit::memory || kept_.size() == 1) throw;
        thin_out();
      }
    }
    while (kept_.size() > 1 && kept_bytes_ + current_.bytes() > allowance_ && due()) thin_out();
    if (due() && kept_bytes_ + current_.bytes() <= allowance_) keep();
  }

  // Given the colors of the vertices that are open now, colors all that this run has forgotten.
  void trace_back(Coloring& coloring, Pulse& pulse) && {
    int end = current_.step();
    { const Table released = std::move(current_); }
    for (; !kept_.empty(); kept_.pop_back()) {
      const Table& start = kept_.back();
      const double room = memory_ - kept_bytes_;
      for (; end > start.step() + 1; end = start.step() + 1)
        retrace(start, end, room, coloring, pulse);
      if (end > start.step()) start.extend_back(coloring);
      end = start.step();
      kept_bytes_ -= start.bytes();
      pulse.advance(100 + start.bytes() / 16);
    }
  }

 private:
  bool due() const { return (current_.step() - first_) % stride_ == 0; }

  void keep() {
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

  // Undoes the steps from the one after `start`'s up to `end`.
  static void retrace(const Table& start, int end, double room, Coloring& coloring, Pulse& pulse) {
    Table next = start;
    next.advance(room, pulse);
    Trail trail(std::move(next), room, room / 2);
    while (trail.current_.step() < end - 1) trail.advance(pulse);
    trail.current_.extend_back(coloring);
    std::move(trail).trace_back(coloring, pulse);
  }

  Table current_;
  int first_;
  double memory_;
  double allowance_;
  int stride_ = 1;
  std::vector<Table> kept_;
  double kept_bytes_ = 0;
};

}  // namespace pathcolor
