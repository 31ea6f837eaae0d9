// Two runs of the default method take turns: one tries a color fewer than the best coloring has,
// and the other tries as few colors as the lower bound allows.
#include "chromatic.hpp"

#include <algorithm>
#include <memory>
#include <utility>

#include "../answer/solution.hpp"
#include "../solvers/auto/auto.hpp"
#include "../solvers/auto/descent.hpp"
#include "../solvers/search/clique.hpp"
#include "../solvers/search/dsatur.hpp"
#include "../solvers/search/lower_bound.hpp"
#include "../solvers/steps.hpp"
#include "../support/sentence.hpp"

namespace pathcolor {
namespace {

class Chromatic {
 public:
  Chromatic(const Graph& graph, Settings settings, const Monitor& monitor,
            const BoundsListener& listener)
      : graph_(graph),
        settings_(std::move(settings)),
        monitor_(monitor),
        listener_(listener),
        cliques_(graph),
        pulse_(monitor, "searching", 0, steps_per_pulse) {}

  ChromaticBounds run() {
    raise_by_clique();
    adopt(dsatur(graph_));
    // Each k between the bounds could be refuted in error, so they share the bound.
    allowed_error_ = settings_.error;
    settings_.error /= std::max(1, bounds_.upper - bounds_.lower);
    try {
      while (bounds_.is_open()) take_turn();
    } catch (const LimitReached& limit) {
      bounds_.cut_short(limit);
    }
    return std::move(bounds_);
  }

 private:
  void take_turn() {
    if (high_ && high_->k() != bounds_.upper - 1) high_.reset();
    if (low_ && low_->k() == bounds_.upper - 1) high_ = std::move(low_);
    if (low_ && low_->k() != bounds_.lower) low_.reset();
    const double high_steps = high_ ? high_->next_steps() : 0;
    const double low_steps = low_ ? low_->next_steps() : 0;
    if (bound_steps_ <= std::max(high_steps / 8, first_budget(graph_)))
      return improve_lower_bound();
    const bool low_turn = bounds_.lower < bounds_.upper - 1 && low_steps < high_steps / 2;
    auto& solver = low_turn ? low_ : high_;
    const auto& other = low_turn ? high_ : low_;
    const int k = low_turn ? bounds_.lower : bounds_.upper - 1;
    if (!solver) solver = std::make_unique<AutoSolver>(graph_, k, settings_, monitor_);
    const auto solution = solver->advance(settings_.memory_bytes - (other ? other->bytes() : 0));
    if (!solution) return;
    if (solution->coloring) return adopt(*solution->coloring);
    if (solution->limit) throw LimitReached(*solution->limit, solution->reason);
    // An exact "no" makes every doubt about smaller k moot.
    const double error = solution->error_bound.value_or(1);
    bounds_.error_bound =
        error > 0 ? supported_error(std::min(allowed_error_, bounds_.error_bound + error)) : 0;
    raise(k + 1, counted(k, "color is", "colors are") + " too few. " + solution->reason);
  }

  void improve_lower_bound() {
    bound_steps_ = std::max(2 * bound_steps_, 2 * first_budget(graph_));
    cliques_.run(bound_steps_, bounds_.upper, pulse_);
    raise_by_clique();
    // An odd cycle is a plainer reason for a third color.
    if (bounds_.lower == bounds_.upper || bounds_.upper <= 3) return;
    ColorsNeeded needed = bound_beyond_cliques(graph_, bound_steps_, pulse_);
    if (needed.count <= bounds_.lower) return;
    bounds_.error_bound = 0;
    raise(needed.count, std::move(needed.reason));
  }

  void raise_by_clique() {
    const int size = static_cast<int>(cliques_.best().size());
    if (size <= bounds_.lower) return;
    bounds_.error_bound = 0;
    raise(size, clique_reason(size));
  }

  void raise(int lower, std::string reason) {
    bounds_.lower = lower;
    bounds_.lower_evidence = std::move(reason);
    if (bounds_.upper > 0) announce();
  }

  void adopt(Coloring coloring) {
    Coloring tight = without_gaps(std::move(coloring));
    bounds_.upper = color_count(tight);
    bounds_.upper_evidence = upper_reason(bounds_.upper);
    bounds_.coloring =
        colored(graph_, bounds_.upper, std::move(tight), Method::automatic, "").coloring.value();
    // Only a randomized "no" can have been wrong, and a coloring is certain.
    if (bounds_.upper < bounds_.lower) {
      bounds_.lower = 0;
      return raise_by_clique();
    }
    announce();
  }

  void announce() {
    bounds_.restate();
    if (listener_) listener_(bounds_);
  }

  const Graph& graph_;
  Settings settings_;
  const Monitor& monitor_;
  const BoundsListener& listener_;
  CliqueSearch cliques_;
  Pulse pulse_;
  double allowed_error_ = 0;  // over all k together
  double bound_steps_ = 0;
  ChromaticBounds bounds_;
  std::unique_ptr<AutoSolver> low_;
  std::unique_ptr<AutoSolver> high_;
};

}  // namespace

ChromaticBounds chromatic_bounds(const Graph& graph, const Settings& settings,
                                 const Monitor& monitor, const BoundsListener& listener) {
  refuse_lists(settings, "The chromatic number");
  return Chromatic(graph, settings, monitor, listener).run();
}

}  // namespace pathcolor
