#include "vertex_schedule.hpp"

#include <algorithm>
#include <string>
#include <utility>

#include "../../support/errors.hpp"

namespace pathcolor {

VertexSchedule::VertexSchedule(const Graph& graph, VertexOrder order)
    : graph_(&graph),
      order_(std::move(order)),
      intervals_(decomposition_of(graph, order_).intervals) {
  std::vector<int> closed(steps());
  for (const Interval& interval : intervals_) ++closed[interval.last];
  int open = 0;
  for (const int count : closed) {
    open_counts_.push_back(open += 1 - count);
    width_ = std::max(width_, open);
  }
}

std::vector<double> powers(double base, const std::vector<int>& exponents) {
  std::vector<double> table{1};
  std::vector<double> result;
  for (const int exponent : exponents) {
    while (table.size() <= exponent) table.push_back(std::min(1e250, table.back() * base));
    result.push_back(table[exponent]);
  }
  return result;
}

void require_memory(double needed, double allowed, const VertexSchedule& schedule, int step) {
  if (needed <= std::min(allowed, max_table_bytes)) return;
  throw LimitReached(Limit::memory, "The natural DP's tables outgrew the memory limit at vertex " +
                                        std::to_string(step + 1) + " of " +
                                        std::to_string(schedule.steps()) + ". Try a higher limit.");
}

}  // namespace pathcolor
