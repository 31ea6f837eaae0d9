// Budgets are counted in steps, never in seconds, so that a seed reproduces a result. Each
// technique charges its work so that a step is about a nanosecond in WebAssembly.
#pragma once

#include <algorithm>

#include "monitor.hpp"

namespace pathcolor {

constexpr double steps_per_second = 1e9;
constexpr double steps_per_pulse = 1e6;
constexpr double endless = 1e18;  // steps that no run uses up

// So many steps of a pulse. A copy draws on the same pulse, so a search can hand on a part.
class Budget {
 public:
  Budget(Pulse& pulse, double steps) : pulse_(&pulse), limit_(steps) {}

  Budget part(double steps) const { return {*pulse_, std::min(limit_, spent() + steps)}; }
  Budget at_least(double steps) const { return {*pulse_, std::max(limit_, steps)}; }

  // False once the budget is used up or the monitor has asked to stop.
  bool spend(double steps) const { return pulse_->proceed(steps) && spent() < limit_; }

  double spent() const { return pulse_->done(); }
  double left() const { return spend(0) ? limit_ - spent() : 0; }

 private:
  Pulse* pulse_;
  double limit_;
};

}  // namespace pathcolor
