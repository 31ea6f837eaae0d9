// The DP over partitions, in turns with the search for its order. How much the graph will prune is
// hard to predict, so the DP simply starts, and starts again when a clearly better order turns up.
#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "order_search.hpp"
#include "partition_table.hpp"
#include "trail.hpp"

namespace pathcolor {

class PartitionRun {
 public:
  enum class Goal { coloring, count, sizes };

  PartitionRun(const Graph& graph, int k, const Settings& settings, Goal goal)
      : k_(k), goal_(goal), orders_(graph, k, settings) {}

  // True if the order is a new one.
  bool refine_order(double steps, const Monitor& monitor);

  // Goes on for about `steps`. True once the table is empty or has passed the last vertex. If it
  // outgrows the memory, it waits for a better order, and throws LimitReached when none will come.
  bool advance(double steps, double memory, const Monitor& monitor);

  // Takes turns at the two above until the table is empty or has passed the last vertex.
  void finish(double memory, const Monitor& monitor);

  // Judging by how much the graph has pruned so far. 0 before the first step.
  double steps_left() const;

  const OrderSearch& orders() const { return orders_; }
  bool overflowed() const { return overflow_.has_value(); }
  Trail<PartitionTable>& trail() { return *trail_; }
  // The number of partitions after each step so far.
  const std::vector<double>& sizes() const { return sizes_; }
  double bytes() const { return trail_ ? trail_->bytes() : 0; }
  // Frees the tables. The next turn starts from the first vertex.
  void release() { trail_.reset(); }

  // Sees the table after each step, if it is set.
  std::function<void(const PartitionTable&)> on_table;

 private:
  int k_;
  Goal goal_;
  OrderSearch orders_;
  std::optional<Trail<PartitionTable>> trail_;
  std::optional<LimitReached> overflow_;  // on the current order
  std::vector<double> sizes_;
  double credit_ = 0;
};

// Reports a table's progress in vertices. The pulse must not outlive `step`.
Pulse vertex_pulse(const Monitor& monitor, const char* phase, const int& step, int steps);

}  // namespace pathcolor
