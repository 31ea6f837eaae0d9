#include "portfolio.hpp"

#include <algorithm>
#include <utility>

#include "../../decomposition/cheapest.hpp"
#include "../steps.hpp"
#include "../weighted/weighted.hpp"

namespace pathcolor {
namespace {

// These are judgements. `npm run bench -- end-to-end chromatic` shows their effect.
constexpr double weighted_joins_at = 256;  // first budgets in a turn
// Pruning and a better order can save the natural DP a factor of thousands, but seldom of millions.
constexpr double unlikely_partitions = 3e3;  // for each step of the turn
constexpr double hopeless_partitions = 1e5;
constexpr double hopeless_bytes = 64 * mebibyte;  // what a hopeless table may grow to
// Pinning a clique saves the sweep no more than its axes, and a better order no factor of billions.
constexpr double unpinnable_cells = 1e3;  // for each step of the turn
constexpr double hopeless_cells = 1e7;
constexpr double unending_cells = 1e15;      // in all: no turn will afford them
constexpr double last_ordering_turn = 16e9;  // steps
// The sweep has to be well ahead of the exact methods, since its "no" is not certain.
constexpr double sweep_turns = 2;      // the longest sweep, in turns
constexpr double sweep_overrun = 5e7;  // steps: the most by which it may exceed the turn

// The part of a turn that goes to a technique, by its prospects.
constexpr double promising_order_share = 1.0 / 4, unlikely_share = 1.0 / 8,
                 hopeless_share = 1.0 / 64;

}  // namespace

Portfolio::Portfolio(const Graph& graph, int k, Settings settings)
    : graph_(graph),
      k_(k),
      settings_(std::move(settings)),
      steps_(2 * first_budget(graph)),
      search_(graph, k, settings_.seed, settings_.lists),
      weighted_done_(settings_.error == 0) {}

std::optional<Solution> Portfolio::advance(double memory, Pulse& pulse, const Monitor& monitor) {
  const double steps = steps_;
  // A piece that waits for memory passes its turns at once, and they have to stay finite.
  steps_ = std::min(2 * steps_, endless);
  try {
    const double room = memory - bytes() + search_.bytes();
    if (auto solution = search_.advance(steps, room, pulse)) return solution;
  } catch (const LimitReached& limit) {
    if (limit.limit() != Limit::memory || (natural_done_ && weighted_done_)) throw;
  }
  if (steps < least_ordering_turn(graph_)) return {};
  memory -= search_.bytes();
  std::optional<Solution> solution = try_natural(steps, memory, monitor);
  if (!solution) solution = try_weighted(steps, memory, monitor);
  // A proof without a coloring leaves the rest to search.
  if (solution) natural_done_ = weighted_done_ = true;
  if (natural_done_) natural_.reset();
  return solution;
}

std::optional<Solution> Portfolio::try_natural(double steps, double memory,
                                               const Monitor& monitor) {
  if (natural_done_) return {};
  try {
    if (!natural_) natural_.emplace(graph_, k_, settings_);
    const double excess = natural_->partitions() / steps;
    if (excess > hopeless_partitions)
      return natural_->advance(hopeless_share * steps, std::min(memory, hopeless_bytes), monitor);
    return natural_->advance(excess > unlikely_partitions ? unlikely_share * steps : steps, memory,
                             monitor);
  } catch (const LimitReached& limit) {
    if (limit.limit() != Limit::memory) throw;
    natural_done_ = true;
    return {};
  }
}

std::optional<Solution> Portfolio::try_weighted(double steps, double memory,
                                                const Monitor& monitor) {
  if (weighted_done_ || steps < weighted_joins_at * first_budget(graph_)) return {};
  const bool hopeless = arcs_.empty() || cells_ > hopeless_cells * steps;
  const CostSearch search{settings_.seed + orders_tried_++, 1,
                          steps * (hopeless ? hopeless_share : promising_order_share)};
  const bool last_order = settings_.decomposition || steps > last_ordering_turn;
  if (arcs_.empty() || !last_order) {
    ArcOrder arcs = settings_.decomposition ? arc_order(graph_, *settings_.decomposition, k_)
                                            : cheapest_order(graph_, k_, search, monitor);
    const double cells = sweep_cost(graph_, arcs, k_).total_cells;
    if (arcs_.empty() || cells < cells_) {
      arcs_ = std::move(arcs);
      cells_ = cells;
    }
  }
  if (cells_ > unpinnable_cells * steps) {
    weighted_done_ = last_order && cells_ > unending_cells;
    return {};
  }
  Settings settings = settings_;
  settings.memory_bytes = memory;
  const WeightedPlan plan = plan_weighted(graph_, k_, arcs_, settings, true);
  if (refusal(plan, settings)) {
    weighted_done_ = last_order;
    return {};
  }
  if (plan.steps > std::min(sweep_turns * steps, steps + sweep_overrun)) return {};
  natural_.reset();
  Solution solution = run_weighted(plan, settings, monitor);
  if (solution.verdict != Verdict::unknown) return solution;
  throw LimitReached(solution.limit.value_or(Limit::work), solution.reason);
}

}  // namespace pathcolor
