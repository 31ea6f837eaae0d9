#include "order_search.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "../../decomposition/narrowest.hpp"
#include "../../decomposition/permutation.hpp"
#include "../../decomposition/starts.hpp"
#include "../steps.hpp"

namespace pathcolor {
namespace {

constexpr double max_steps = 2 * steps_per_second;

// The same path, read from its other end.
VertexOrder turned_around(const Graph& graph, const VertexOrder& order) {
  std::vector<int> keys;
  for (const Interval interval : decomposition_of(graph, order).intervals) {
    keys.push_back(graph.vertex_count() - interval.last);
  }
  return sorted_by_key(keys);
}

}  // namespace

OrderSearch::OrderSearch(const Graph& graph, int k, const Settings& settings)
    : graph_(graph),
      base_(std::clamp(k, 2, 4)),
      seed_(settings.seed),
      palette_(std::make_unique<Palette>(graph, k, settings.lists, settings.memory_bytes)) {
  if (settings.decomposition) {
    settled_ = offer(order_of(*settings.decomposition));
    return;
  }
  Random random(seed_);
  for (int start = 0; start < start_kinds && !(best_ && few_partitions()); ++start) {
    offer(start_order(graph, start, random));
  }
}

bool OrderSearch::refine(double steps, const Monitor& monitor) {
  if (settled_ || steps < least_ordering_turn(graph_)) return false;
  const NarrowOrder found = narrowest_order(graph_, {seed_++, steps}, monitor);
  settled_ = steps >= max_steps;
  const bool turned = offer(turned_around(graph_, found.order));
  return offer(found.order) || turned;
}

double OrderSearch::growth_after(int step) const {
  const std::vector<double> sizes = powers(base_, best_->open_counts());
  return std::accumulate(sizes.begin() + step + 1, sizes.end(), 0.0) / sizes[step];
}

bool OrderSearch::offer(VertexOrder order) {
  auto schedule = std::make_unique<VertexSchedule>(graph_, std::move(order));
  const std::vector<double> sizes = powers(base_, schedule->open_counts());
  const double cost = std::accumulate(sizes.begin(), sizes.end(), 0.0);
  // A new order throws away the work that was done on the old one.
  if (best_ && cost > 0.8 * cost_) return false;
  width_ = schedule->width();
  best_ = std::move(schedule);
  if (palette_->size() > 0) {
    best_ = std::make_unique<VertexSchedule>(palette_->graph(), palette_->leading(best_->order()));
  }
  cost_ = cost;
  return true;
}

}  // namespace pathcolor
