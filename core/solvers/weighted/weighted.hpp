// The weighted sweep: all of the sampler's trials at once, after Jansen and Nederlof (ESA 2018).
//
// Give every vertex v a random weight r(v, c) for each color, and let μ_v(a) = Σ_c r(v, c) ω^(ca)
// for a k-th root of unity ω modulo a prime p. One sweep computes Σ_w κ(w) ∏ μ_v(w_v), which is the
// sum over all proper colorings of a non-zero constant times ∏ r(v, c(v)). So it is 0 if there is
// no coloring, and otherwise a non-zero polynomial of degree n that vanishes with probability at
// most n/p. Leaving a color's weight at 0 forbids it, so the same sweep decides list coloring.
#pragma once

#include "../../answer/solution.hpp"
#include "../../decomposition/arc_order.hpp"
#include "../../support/monitor.hpp"
#include "../../sweep/schedule.hpp"
#include "../lists/lists.hpp"

namespace pathcolor {

struct WeightedPlan {
  Graph graph;  // with its arcs in sweep order
  int k = 1;
  std::vector<Vertex> clique;          // pinned to the colors 0, 1, ...
  Pins pinned;                         // the clique, and whatever it forces
  std::optional<ListProblem> problem;  // the rest; absent if the pins already conflict
  Schedule schedule;
  SweepCost cost;    // of one sweep
  int sweeps = 1;    // for a "no" within the error bound
  double error = 0;  // of that "no"
  double steps = 0;  // for that "no"
  double bytes = 0;
};

// Without lists, colors are interchangeable, so one clique's may be fixed. Its vertices then need
// no axes, and with `pin_clique` the clique that saves the most cells is taken out of the sweep.
WeightedPlan plan_weighted(const Graph& graph, int k, const ArcOrder& order,
                           const Settings& settings, bool pin_clique);

// The plan of the named method: the graph as given, on the cheapest or the supplied order.
WeightedPlan plan_weighted(const Graph& graph, int k, const Settings& settings,
                           const Monitor& monitor = {});

Solution run_weighted(const WeightedPlan& plan, const Settings& settings,
                      const Monitor& monitor = {});

Solution solve_weighted(const Graph& graph, int k, const Settings& settings,
                        const Monitor& monitor = {});

// Why the plan cannot run, if it cannot.
std::optional<LimitReached> refusal(const WeightedPlan& plan, const Settings& settings);

}  // namespace pathcolor
