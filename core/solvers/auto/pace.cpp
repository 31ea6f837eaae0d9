#include "pace.hpp"

#include <memory>

#include "../../support/budget.hpp"
#include "descent.hpp"

namespace pathcolor {
namespace {

constexpr int pulses_per_report = 16;

// Runs the descent until its clock has passed this time.
void keep_up(Descent& descent, const Pace& pace, double time) {
  const auto clock = [&] { return pace.head_start + descent.steps() / steps_per_pulse; };
  while (!descent.finished() && clock() <= time) {
    const std::optional<Solution> found = descent.advance();
    pace.report({RunnerReport::Runner::descent, clock(), found});
  }
  if (descent.finished()) pace.report({RunnerReport::Runner::descent, endless});
}

}  // namespace

Monitor paced(const Graph& graph, std::optional<int> k, const Settings& settings, const Pace& pace,
              const Monitor& monitor) {
  // A monitor gets copied, and all copies keep one clock.
  struct Shared {
    Settings settings;
    Pace pace;
    Monitor monitor;
    int clock = 0;
    std::optional<Descent> guest = {};
  };
  return [&graph, k,
          shared = std::make_shared<Shared>(Shared{settings, pace, monitor})](Progress progress) {
    Shared& run = *shared;
    if (++run.clock % pulses_per_report == 0) {
      try {
        if (run.pace.with_descent && run.clock >= run.pace.head_start) {
          if (!run.guest) run.guest.emplace(graph, k, run.settings, run.monitor);
          keep_up(*run.guest, run.pace, run.clock);
        }
      } catch (const LimitReached&) {
        return false;
      }
      run.pace.report({RunnerReport::Runner::method, 1.0 * run.clock});
    }
    return !run.monitor || run.monitor(progress);
  };
}

void run_descent(const Graph& graph, std::optional<int> k, const Settings& settings,
                 const Pace& pace, const Monitor& monitor) {
  Descent descent(graph, k, settings, monitor);
  keep_up(descent, pace, endless);
}

}  // namespace pathcolor
