// Progress and cancellation. The core has no clock: a time limit is a monitor that returns false.
#pragma once

#include <functional>
#include <utility>

#include "errors.hpp"

namespace pathcolor {

struct Progress {
  double done = 0;
  double total = 0;        // 0 when it cannot be known
  const char* phase = "";  // "ordering", "sampling", "sweeping", "searching", "coloring", ...
};

// Called now and then; returning false ends the run with Verdict::unknown. It may be empty.
using Monitor = std::function<bool(Progress)>;

// Counts work and calls a monitor about every millisecond's worth of it.
class Pulse {
 public:
  Pulse(Monitor monitor, const char* phase, double total, double interval)
      : monitor_(std::move(monitor)), progress_{0, total, phase}, interval_(interval) {}

  // False once the monitor has asked to stop: for searches that keep their best answer so far.
  bool proceed(double work = 1) {
    progress_.done += work;
    if (progress_.done >= next_call_ && alive_) {
      next_call_ = progress_.done + interval_;
      alive_ = !monitor_ || monitor_(progress_);
    }
    return alive_;
  }

  // For work that is worthless unless it is finished.
  void advance(double work = 1) {
    if (!proceed(work)) throw LimitReached(Limit::monitor, "The run was stopped.");
  }

  double done() const { return progress_.done; }

 private:
  Monitor monitor_;
  Progress progress_;
  double interval_;
  double next_call_ = 0;
  bool alive_ = true;
};

}  // namespace pathcolor
