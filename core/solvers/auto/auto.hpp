// The default method. It reduces the graph to pieces, and on each piece lets search, the natural DP
// and the weighted sweep take turns with budgets that double. A sweep's cost is known beforehand,
// so it runs, to its end, in the first turn that can afford it.
#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "../../answer/solution.hpp"
#include "../../graph/reductions.hpp"
#include "../../support/monitor.hpp"

namespace pathcolor {

Solution solve_auto(const Graph& graph, int k, const Settings& settings,
                    const Monitor& monitor = {});

class Portfolio;

// A run of the default method that can be interleaved with other work.
class AutoSolver {
 public:
  // The graph and the monitor must outlive the solver. Throws LimitReached if the monitor ends it.
  AutoSolver(const Graph& graph, int k, Settings settings, const Monitor& monitor);
  ~AutoSolver();

  // A turn for each piece that is still open, within `memory` bytes. A limit gives a Solution too.
  std::optional<Solution> advance(double memory);

  int k() const { return k_; }
  // About what the next turn will take.
  double next_steps() const;
  // What it holds between turns.
  double bytes() const;

 private:
  std::optional<Solution> take_turns(double memory);
  Settings settings_for(int piece);
  void record(int piece, Solution solution);
  std::optional<Solution> proof() const;
  Solution assemble() const;
  Solution explained(Solution solution, int piece) const;

  const Graph& graph_;
  int k_;
  Settings settings_;
  const Monitor& monitor_;
  Pulse pulse_;
  Reduction reduction_;
  std::vector<std::unique_ptr<Portfolio>> portfolios_;  // for the pieces under way
  std::vector<Solution> solutions_;
  std::vector<int> open_;
  int proved_ = 0;   // pieces known to be colorable
  int hardest_ = 0;  // the piece that was colored last
};

}  // namespace pathcolor
