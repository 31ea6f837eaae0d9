// A search's budget. Each kind of move has a fixed price in nominal nanoseconds, about what it
// takes in WebAssembly, so a budget means the same moves on every machine.
#pragma once

#include <algorithm>

#include "../support/monitor.hpp"

namespace pathcolor {

// Starts are cheap next to what a bad order costs, so they get this much however small the budget.
constexpr double start_seconds = 0.1;

// A copy draws on the same account, so a step of a search can be given a part of the budget.
class Effort {
 public:
  static Pulse account(double seconds, const Monitor& monitor) {
    return {monitor, "ordering", seconds < 1e9 ? seconds * 1e9 : 0, 1e6};
  }

  Effort(Pulse& account, double seconds) : account_(&account), limit_(seconds * 1e9) {}

  Effort part(double nanoseconds) const {
    Effort result = *this;
    result.limit_ = std::min(limit_, spent() + nanoseconds);
    return result;
  }

  Effort for_starts() const { return {*account_, std::max(limit_ / 1e9, start_seconds)}; }

  // False once the budget is used up or the monitor has asked to stop.
  bool spend(double nanoseconds) const {
    return account_->proceed(nanoseconds) && spent() < limit_;
  }

  double spent() const { return account_->done(); }
  double left() const { return spend(0) ? limit_ - spent() : 0; }

 private:
  Pulse* account_;
  double limit_;
};

// What the weighted sweep takes for a cell, against which a search for fewer cells must pay.
constexpr double cell_nanoseconds = 0.6;

}  // namespace pathcolor
