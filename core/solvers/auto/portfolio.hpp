// How the default method divides its effort on one piece of a graph.
#pragma once

#include <optional>

#include "../../decomposition/arc_order.hpp"
#include "../natural/natural.hpp"
#include "../search/search.hpp"

namespace pathcolor {

class Portfolio {
 public:
  // The graph must outlive the portfolio.
  Portfolio(const Graph& graph, int k, Settings settings);

  // One turn for each method, within `memory` bytes; the next turn is twice as long. Throws
  // LimitReached if the monitor ends it, or if no method fits in the memory.
  std::optional<Solution> advance(double memory, Pulse& pulse, const Monitor& monitor);

  double next_steps() const { return steps_; }
  // What it holds between turns.
  double bytes() const { return search_.bytes() + (natural_ ? natural_->bytes() : 0); }

 private:
  std::optional<Solution> try_natural(double steps, double memory, const Monitor& monitor);
  std::optional<Solution> try_weighted(double steps, double memory, const Monitor& monitor);

  const Graph& graph_;
  int k_;
  Settings settings_;
  double steps_;
  Search search_;
  std::optional<NaturalDp> natural_;
  ArcOrder arcs_;  // the weighted sweep's best so far
  double cells_ = 0;
  int orders_tried_ = 0;
  bool natural_done_ = false;
  bool weighted_done_ = false;
};

}  // namespace pathcolor
