#include "partition_run.hpp"

#include "../steps.hpp"

namespace pathcolor {

bool PartitionRun::refine_order(double steps, const Monitor& monitor) {
  if (!orders_.refine(steps, monitor)) return false;
  trail_.reset();
  overflow_.reset();
  return true;
}

bool PartitionRun::advance(double steps, double memory, const Monitor& monitor) {
  if (overflow_ && orders_.settled()) throw LimitReached(*overflow_);
  if (overflow_) {
    Pulse(monitor, "ordering", 0, 1).advance();
    return false;
  }
  const VertexSchedule& schedule = orders_.best();
  if (!trail_) {
    trail_.emplace(PartitionTable(schedule, k_, goal_ == Goal::count, orders_.palette().size()),
                   goal_ == Goal::coloring ? first_allowance(memory) : 0);
    sizes_.clear();
    credit_ = 0;
  }
  credit_ += steps;
  int step = trail_->current().step();
  Pulse pulse =
      vertex_pulse(monitor, goal_ == Goal::count ? "counting" : "sweeping", step, schedule.steps());
  try {
    for (; step < schedule.steps() && !trail_->current().empty(); ++step) {
      // One step can cost more than all before it, so steps that a turn cannot use are saved up.
      if (pulse.done() + trail_->current().next_steps() > credit_) {
        credit_ -= pulse.done();
        return false;
      }
      trail_->advance(memory, pulse);
      sizes_.push_back(trail_->current().size());
      if (on_table) on_table(trail_->current());
    }
  } catch (const LimitReached& limit) {
    if (limit.limit() != Limit::memory) throw;
    trail_.reset();
    overflow_ = limit;
    return false;
  }
  return true;
}

void PartitionRun::finish(double memory, const Monitor& monitor) {
  for (double steps = first_natural_turn(orders_.best().graph());
       !advance(4 * steps, memory, monitor); steps *= 2) {
    refine_order(steps, monitor);
  }
}

double PartitionRun::steps_left() const {
  if (!trail_ || sizes_.empty()) return 0;
  return 50 * sizes_.back() * orders_.growth_after(static_cast<int>(sizes_.size()) - 1);
}

Pulse vertex_pulse(const Monitor& monitor, const char* phase, const int& step, int steps) {
  const auto report = [&monitor, &step, steps](Progress progress) {
    return !monitor || monitor({1.0 * step, 1.0 * steps, progress.phase});
  };
  return {report, phase, 0, steps_per_pulse};
}

}  // namespace pathcolor
