#include "schedule.hpp"

#include <algorithm>
#include <string>
#include <utility>

#include "../../support/errors.hpp"

namespace pathcolor {

Schedule::Schedule(const Graph& graph, VertexOrder order)
    : graph_(&graph),
      order_(std::move(order)),
      intervals_(decomposition_of(graph, order_).intervals) {
  std::vector<int> closed(steps());
  for (const Interval& interval : intervals_) ++closed[interval.last];
  int open = 0;
  for (const int count : closed) width_ = std::max(width_, open += 1 - count);
}

void require_memory(double needed, double allowed, const Schedule& schedule, int step) {
  if (needed <= allowed) return;
  throw LimitReached(Limit::memory,
                     "The natural DP's tables outgrew the memory limit at vertex " +
                         std::to_string(step + 1) + " of " + std::to_string(schedule.steps()) +
                         ", on an order of width " + std::to_string(schedule.width()) + ".");
}

}  // namespace pathcolor
