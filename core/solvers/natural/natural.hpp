// The classical dynamic program over a path decomposition, which keeps the colorings of a bag.
#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "../../answer/solution.hpp"
#include "../../support/monitor.hpp"
#include "bit_plan.hpp"
#include "partition_run.hpp"

namespace pathcolor {

Solution solve_natural(const Graph& graph, int k, const Settings& settings,
                       const Monitor& monitor = {});

struct NaturalProfile {
  std::vector<double> sizes;  // the partitions in the table after each vertex
  int width = 0;
  std::optional<Limit> limit;  // what cut `sizes` short
};

NaturalProfile natural_profile(const Graph& graph, int k, const Settings& settings,
                               const Monitor& monitor = {});

// A natural DP that can be interleaved with other work. It races a table of partitions against the
// predicted cost of a table of bits.
class NaturalDp {
 public:
  // The graph and the settings must outlive the DP.
  NaturalDp(const Graph& graph, int k, const Settings& settings)
      : graph_(graph),
        k_(k),
        settings_(settings),
        run_(graph, k, settings, PartitionRun::Goal::coloring) {}

  // One turn: about `steps` for the order, and a few times as many for a table, within `memory`
  // bytes. Throws LimitReached if the monitor ends it, or if no order will make the tables fit.
  std::optional<Solution> advance(double steps, double memory, const Monitor& monitor);

  // A rough count of the partitions in all its tables.
  double partitions() const { return run_.orders().partitions(); }
  // What it holds between turns.
  double bytes() const { return run_.bytes(); }
  void release() { run_.release(); }

 private:
  template <class Table>
  Solution conclude(Trail<Table>& trail, const std::string& tables, double memory,
                    const Monitor& monitor);
  Solution run_bits(double memory, const Monitor& monitor);

  const Graph& graph_;
  int k_;
  const Settings& settings_;
  int turns_ = 0;
  int renewed_at_ = 0;  // the last turn that found a better order
  PartitionRun run_;
  std::unique_ptr<BitPlan> bits_;  // the cheapest for any order so far
};

}  // namespace pathcolor
