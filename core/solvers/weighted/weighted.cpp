#include "weighted.hpp"

#include <algorithm>

#include "../../graph/pinned_clique.hpp"
#include "../../paper/sweep_order.hpp"
#include "../../support/budget.hpp"
#include "../../support/random.hpp"
#include "../../support/sentence.hpp"
#include "../../sweep/exact.hpp"
#include "../../sweep/simd_sweep.hpp"
#include "separator_witness.hpp"

namespace pathcolor {
namespace {

constexpr double steps_per_arc = 1000;  // besides its cells; a judgement
constexpr double pulse_cells = steps_per_pulse / steps_per_cell;

// A vertex saves the cells that vanish with its axis. The arcs are in sweep order.
Clique clique_for_sweep(const Graph& graph, int k) {
  const Plan plan = make_plan(graph, k);
  std::vector<double> saved(graph.vertex_count()), since(graph.vertex_count());
  std::vector<int> done(graph.vertex_count());
  double cells = 0;
  for (int i = 0; i < graph.arc_count(); ++i) {
    for (const Vertex v : {graph.arcs()[i].tail, graph.arcs()[i].head}) {
      saved[v] +=
          (cells - since[v]) * (1 - 1.0 / axis_length(done[v], graph.degree(v) - done[v], k));
      since[v] = cells;
      ++done[v];
    }
    cells += plan.cells[i];
  }
  // Judging a clique takes about as long as 500 cells for each arc, and all get a tenth of a sweep.
  const double affordable = cells / (5000.0 * graph.arc_count() + 1);
  const double tries = std::clamp(affordable, 1.0, graph.arc_count() > 20'000 ? 4.0 : 100.0);
  return clique_to_pin(graph, saved, static_cast<int>(tries), [&](const Clique& clique) {
    return make_plan(without_edges_at(graph, clique), k).cost.total_cells;
  });
}

class WeightedSweep {
 public:
  WeightedSweep(int k, std::uint64_t seed)
      : k_(k), prime_(prime_below(prime_limit, k)), random_(seed) {
    const Word root = root_of_unity(k, prime_);
    for (Word x = 1; roots_.size() < k; x = multiply(x, root, prime_)) roots_.push_back(x);
  }

  // With new weights at each call. True proves that the problem has a coloring.
  bool is_nonzero(const ListProblem& problem, const Schedule& schedule, Pulse& pulse) {
    std::vector<Word> weights;
    std::vector<std::size_t> starts;
    for (Vertex v = 0; v < problem.graph.vertex_count(); ++v) {
      starts.push_back(weights.size());
      weights.resize(weights.size() + std::min(problem.graph.degree(v) + 1, k_));
      const std::vector<int> colors = problem.lists.colors(v, k_);
      for (const int color : colors) {
        // The sum is homogeneous in each vertex's weights, so fixing their total loses nothing.
        const bool last = color == colors.back();
        Word term = last ? (unit_weight(prime_) + prime_ - weights[starts[v]]) % prime_
                         : random_.below(prime_);
        for (std::size_t a = starts[v]; a < weights.size(); ++a) {
          weights[a] = (weights[a] + term) % prime_;
          term = multiply(term, roots_[color], prime_);
        }
      }
    }
    const auto convert = [&](const Move& move, const Word* in, Word* out) {
      convert_with_weights(move, k_, prime_, &weights[starts[move.step.tail.vertex]], in, out);
    };
    return SimdSweep(schedule).run({Lanes::words, prime_}, convert, pulse)[0] != 0;
  }

 private:
  int k_;
  Word prime_;
  Random random_;
  std::vector<Word> roots_;
};

Coloring find_coloring(const WeightedPlan& plan, WeightedSweep& sweep, const Settings& settings,
                       const Monitor& monitor) {
  Pulse pulse(monitor, "coloring", 0, pulse_cells);
  const auto colorable = [&](const ListProblem& part) {
    const Schedule schedule = make_schedule(make_plan(part.graph, plan.k), 1);
    if (schedule.bytes() > settings.memory_bytes) {
      throw does_not_fit(schedule.bytes(), settings.memory_bytes, "Try a higher limit.");
    }
    pulse.advance(1 + part.graph.arc_count() * steps_per_arc / steps_per_cell);
    return sweep.is_nonzero(part, schedule, pulse);
  };
  Pins colors;
  do {
    colors = plan.pinned;
  } while (!color_by_separators(*plan.problem, plan.k, colorable, colors));
  Coloring coloring(plan.graph.vertex_count());
  for (const auto& [v, color] : colors) coloring[v] = color;
  return coloring;
}

}  // namespace

WeightedPlan plan_weighted(const Graph& graph, int k, const ArcOrder& order,
                           const Settings& settings, bool pin_clique) {
  WeightedPlan plan;
  plan.graph = reordered(graph, order);
  plan.k = k;
  ColorLists lists = settings.lists;
  if (pin_clique && !lists.any()) plan.clique = clique_for_sweep(plan.graph, k);
  for (int i = 0; i < plan.clique.size(); ++i)
    lists.restrict(plan.clique[i], std::vector<int>(i < k, i));
  if (lists.any()) {
    plan.problem = propagate(list_problem(plan.graph, k, lists), plan.pinned);
    if (!plan.problem) return plan;
  } else {
    plan.problem = list_problem(plan.graph, k);
  }
  const Graph& swept = plan.problem->graph;
  const Plan shapes = make_plan(swept, k);
  plan.schedule = make_schedule(shapes, 1);
  plan.cost = shapes.cost;
  const double miss = static_cast<double>(swept.vertex_count()) / prime_below(prime_limit, k);
  for (plan.error = miss; plan.error > error_to_reach(settings.error); plan.error *= miss)
    ++plan.sweeps;
  plan.steps =
      plan.sweeps * (plan.cost.total_cells * steps_per_cell + swept.arc_count() * steps_per_arc);
  plan.bytes = plan.schedule.bytes();
  return plan;
}

WeightedPlan plan_weighted(const Graph& graph, int k, const Settings& settings,
                           const Monitor& monitor) {
  return plan_weighted(graph, k, sweep_order(graph, k, 1, settings, monitor), settings, false);
}

std::optional<LimitReached> refusal(const WeightedPlan& plan, const Settings& settings) {
  if (plan.bytes <= settings.memory_bytes) return std::nullopt;
  return does_not_fit(plan.bytes, settings.memory_bytes,
                      "The graph is too wide for this sweep: try the method auto.");
}

Solution run_weighted(const WeightedPlan& plan, const Settings& settings, const Monitor& monitor) {
  if (!plan.problem) {
    return refuted(Method::weighted, 0,
                   plan.clique.empty() ? "The pins and lists force a conflict."
                                       : "Fixing the colors of one clique forces a conflict.");
  }
  if (const auto limit = refusal(plan, settings)) return undecided(Method::weighted, *limit);
  try {
    WeightedSweep sweep(plan.k, settings.seed);
    Pulse pulse(monitor, "sweeping", plan.sweeps * plan.cost.total_cells, pulse_cells);
    for (int i = 0; i < plan.sweeps; ++i) {
      if (!sweep.is_nonzero(*plan.problem, plan.schedule, pulse)) continue;
      return color_after_proof(
          plan.graph, plan.k, Method::weighted,
          "The weighted sum of κ over all w is not 0, which proves that a coloring exists.",
          settings, [&] { return find_coloring(plan, sweep, settings, monitor); });
    }
  } catch (const LimitReached& limit) {
    return undecided(Method::weighted, limit);
  }
  const std::string sweeps = plan.sweeps == 1 ? "one sweep" : counted(plan.sweeps, "sweep");
  return refuted(Method::weighted, plan.error,
                 "The weighted sum of κ over all w was 0 in " + sweeps +
                     " with random weights. With a coloring it is almost never 0.");
}

Solution solve_weighted(const Graph& graph, int k, const Settings& settings,
                        const Monitor& monitor) {
  return run_weighted(plan_weighted(graph, k, settings, monitor), settings, monitor);
}

}  // namespace pathcolor
