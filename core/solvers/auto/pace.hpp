// `auto` and `chromatic` have two runners: the method itself, and a Descent. Each counts pulses on
// a clock of its own and reports them, so that a caller can name the same winner on any machine,
// whether they have a thread each or share one.
#pragma once

#include <functional>
#include <optional>

#include "../../answer/solution.hpp"
#include "../../support/monitor.hpp"

namespace pathcolor {

struct RunnerReport {
  enum class Runner { method, descent };
  Runner runner;
  double clock;  // `endless` once a descent has nothing left to do
  std::optional<Solution> found = {};
};

struct Pace {
  int head_start = 0;         // the descent's clock starts here
  bool with_descent = false;  // the method lets a descent keep up on its own thread
  std::function<void(const RunnerReport&)> report;
};

// The method's monitor, which keeps its clock. The graph must outlive it. `k` is as for Descent.
Monitor paced(const Graph& graph, std::optional<int> k, const Settings& settings, const Pace& pace,
              const Monitor& monitor);

// The descent on a thread of its own. Throws LimitReached if the monitor ends it.
void run_descent(const Graph& graph, std::optional<int> k, const Settings& settings,
                 const Pace& pace, const Monitor& monitor);

}  // namespace pathcolor
