// The natural DP's own order. Its tables grow exponentially with the number of open vertices, so it
// wants a narrow order that is also seldom at its widest.
#pragma once

#include <cstdint>
#include <memory>

#include "../../answer/solution.hpp"
#include "../../support/monitor.hpp"
#include "palette.hpp"
#include "vertex_schedule.hpp"

namespace pathcolor {

class OrderSearch {
 public:
  // Starts with a quick order, or follows the decomposition of the settings. The graph must outlive
  // the search. Throws LimitReached if the lists do not fit in the memory.
  OrderSearch(const Graph& graph, int k, const Settings& settings);

  // Searches for about `steps`. True if best() is a new object.
  bool refine(double steps, const Monitor& monitor);

  // Over the graph with its palette.
  const VertexSchedule& best() const { return *best_; }
  const Palette& palette() const { return *palette_; }
  // Of the order of the graph alone.
  int width() const { return width_; }
  // A rough count of the partitions in all its tables, if the graph prunes few of them.
  double partitions() const { return palette_->size() > 2 ? cost_ : cost_ / (base_ == 4 ? 24 : 6); }
  // So few that they are done before a better order or a plan for bits could be made.
  bool few_partitions() const { return partitions() < 20.0 * graph_.vertex_count(); }
  // The partitions of the tables after `step`, in proportion to the table at that step.
  double growth_after(int step) const;
  // Whether more search is pointless.
  bool settled() const { return settled_; }

 private:
  bool offer(VertexOrder order);

  const Graph& graph_;
  double base_;  // about how much one more open vertex enlarges a table
  std::uint64_t seed_;
  std::unique_ptr<Palette> palette_;  // Schedules point into it.
  std::unique_ptr<VertexSchedule> best_;
  int width_ = 0;
  double cost_ = 0;
  bool settled_ = false;
};

}  // namespace pathcolor
