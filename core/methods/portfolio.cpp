#include "portfolio.hpp"

#include <algorithm>
#include <utility>

#include "../decomposition/cheapest.hpp"
#include "steps.hpp"
#include "weighted.hpp"

namespace pathcolor {

Portfolio::Portfolio(const Graph& graph, int k, Settings settings)
    : graph_(graph),
      k_(k),
      settings_(std::move(settings)),
      steps_(2 * first_budget(graph)),
      search_(graph, k, settings_.seed) {}

std::optional<Solution> Portfolio::advance(double memory, Pulse& pulse, const Monitor& monitor) {
  const double steps = steps_;
  // A piece that waits for memory passes its turns at once, and they have to stay finite.
  steps_ = std::min(2 * steps_, 1e18);
  try {
    const double room = memory - bytes() + search_.bytes();
    if (auto solution = search_.advance(steps, room, pulse)) return solution;
  } catch (const LimitReached& limit) {
    if (limit.limit() != Limit::memory || (natural_done_ && weighted_done_)) throw;
  }
  // Even a quick order costs as much as several greedy colorings.
  if (steps < 16 * first_budget(graph_)) return {};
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
  if (!natural_) natural_.emplace(graph_, k_, settings_);
  try {
    // Pruning and a better order can save a factor of thousands, but seldom of millions.
    const double excess = natural_->partitions() / steps;
    if (excess > 1e5)
      return natural_->advance(steps / 64, std::min(memory, 64 * mebibyte), monitor);
    return natural_->advance(excess > 3e3 ? steps / 8 : steps, memory, monitor);
  } catch (const LimitReached& limit) {
    if (limit.limit() != Limit::memory) throw;
    natural_done_ = true;
    return {};
  }
}

std::optional<Solution> Portfolio::try_weighted(double steps, double memory,
                                                const Monitor& monitor) {
  if (weighted_done_ || steps < 256 * first_budget(graph_)) return {};
  const double seconds = steps / steps_per_second;
  // A better order can save a factor of thousands, but not of billions.
  const bool hopeless = arcs_.empty() || cells_ > 1e7 * steps;
  const CostSearch search{settings_.seed + orders_tried_++, 1, seconds / (hopeless ? 64 : 4)};
  const bool last_order = settings_.decomposition || seconds > 16;
  if (arcs_.empty() || !last_order) {
    ArcOrder arcs = settings_.decomposition ? arc_order(graph_, *settings_.decomposition, k_)
                                            : cheapest_order(graph_, k_, search, monitor);
    const double cells = sweep_cost(graph_, arcs, k_).total_cells;
    if (arcs_.empty() || cells < cells_) {
      arcs_ = std::move(arcs);
      cells_ = cells;
    }
  }
  // Pinning a clique saves no more than its axes.
  if (cells_ > 1000 * steps) {
    weighted_done_ = last_order && cells_ > 1e15;
    return {};
  }
  Settings settings = settings_;
  settings.memory_bytes = memory;
  const WeightedPlan plan = plan_weighted(graph_, k_, arcs_, settings, true);
  if (refusal(plan, settings)) {
    weighted_done_ = last_order;
    return {};
  }
  // It has to be well ahead of the exact methods, since its "no" is not certain.
  if (plan.seconds > std::min(2 * seconds, seconds + 0.05)) return {};
  natural_.reset();
  Solution solution = run_weighted(plan, settings, monitor);
  if (solution.verdict != Verdict::unknown) return solution;
  throw LimitReached(solution.limit.value_or(Limit::work), solution.reason);
}

}  // namespace pathcolor
