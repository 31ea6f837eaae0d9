// Two runs of the default method take turns: one tries a color fewer than the best coloring has,
// and the other tries as few colors as the lower bound allows. Pins change the graph that they
// run on, and other lists put a search for the palette in their place.
#include "chromatic.hpp"

#include <algorithm>
#include <limits>
#include <memory>
#include <utility>

#include "../answer/solution.hpp"
#include "../solvers/auto/auto.hpp"
#include "../solvers/auto/descent.hpp"
#include "../solvers/auto/solve.hpp"
#include "../solvers/search/clique.hpp"
#include "../solvers/search/dsatur.hpp"
#include "../solvers/search/lower_bound.hpp"
#include "../solvers/steps.hpp"
#include "../support/sentence.hpp"
#include "fewest/lowest_colors.hpp"
#include "fewest/merged_pins.hpp"
#include "fewest/palette_search.hpp"

namespace pathcolor {
namespace {

template <class Solver>
class Chromatic {
 public:
  Chromatic(const Graph& graph, Settings settings, const Monitor& monitor,
            const BoundsListener& listener)
      : graph_(graph),
        settings_(std::move(settings)),
        monitor_(monitor),
        listener_(listener),
        cliques_(graph),
        pulse_(monitor, "searching", 0, steps_per_pulse) {}

  ChromaticBounds run(Coloring first) {
    raise_by_clique();
    adopt(std::move(first));
    // Each k between the bounds could be refuted in error, so they share the bound.
    allowed_error_ = settings_.error;
    settings_.error /= std::max(1, bounds_.upper - bounds_.lower);
    try {
      while (bounds_.is_open()) take_turn();
    } catch (const LimitReached& limit) {
      bounds_.cut_short(limit);
    }
    return std::move(bounds_);
  }

 private:
  void take_turn() {
    if (high_ && high_->k() != bounds_.upper - 1) high_.reset();
    if (low_ && low_->k() == bounds_.upper - 1) high_ = std::move(low_);
    if (low_ && low_->k() != bounds_.lower) low_.reset();
    const double high_steps = high_ ? high_->next_steps() : 0;
    const double low_steps = low_ ? low_->next_steps() : 0;
    if (bound_steps_ <= std::max(high_steps / 8, first_budget(graph_)))
      return improve_lower_bound();
    const bool low_turn = bounds_.lower < bounds_.upper - 1 && low_steps < high_steps / 2;
    auto& solver = low_turn ? low_ : high_;
    const auto& other = low_turn ? high_ : low_;
    const int k = low_turn ? bounds_.lower : bounds_.upper - 1;
    if (!solver) solver = std::make_unique<Solver>(graph_, k, settings_, monitor_);
    const auto solution = solver->advance(settings_.memory_bytes - (other ? other->bytes() : 0));
    if (!solution) return;
    if (solution->coloring) return adopt(*solution->coloring);
    if (solution->limit) throw LimitReached(*solution->limit, solution->reason);
    // An exact "no" makes every doubt about smaller k moot.
    const double error = solution->error_bound.value_or(1);
    bounds_.error_bound =
        error > 0 ? supported_error(std::min(allowed_error_, bounds_.error_bound + error)) : 0;
    raise(k + 1, counted(k, "color is", "colors are") + " too few. " + solution->reason);
  }

  void improve_lower_bound() {
    bound_steps_ = std::max(2 * bound_steps_, 2 * first_budget(graph_));
    cliques_.run(bound_steps_, bounds_.upper, pulse_);
    raise_by_clique();
    // An odd cycle is a plainer reason for a third color.
    if (bounds_.lower == bounds_.upper || bounds_.upper <= 3) return;
    ColorsNeeded needed = bound_beyond_cliques(graph_, bound_steps_, pulse_);
    if (needed.count <= bounds_.lower) return;
    bounds_.error_bound = 0;
    raise(needed.count, std::move(needed.reason));
  }

  void raise_by_clique() {
    const int size = static_cast<int>(cliques_.best().size());
    if (size <= bounds_.lower) return;
    bounds_.error_bound = 0;
    raise(size, clique_reason(size));
  }

  void raise(int lower, std::string reason) {
    bounds_.lower = lower;
    bounds_.lower_evidence = std::move(reason);
    if (bounds_.upper > 0) announce();
  }

  void adopt(Coloring coloring) {
    Coloring tight = without_gaps(std::move(coloring));
    bounds_.upper = color_count(tight);
    bounds_.upper_evidence = upper_reason(bounds_.upper);
    bounds_.coloring =
        colored(graph_, bounds_.upper, std::move(tight), Method::automatic, "").coloring.value();
    // Only a randomized "no" can have been wrong, and a coloring is certain.
    if (bounds_.upper < bounds_.lower) {
      bounds_.lower = 0;
      return raise_by_clique();
    }
    announce();
  }

  void announce() {
    bounds_.restate();
    if (listener_) listener_(bounds_);
  }

  const Graph& graph_;
  Settings settings_;
  const Monitor& monitor_;
  const BoundsListener& listener_;
  CliqueSearch cliques_;
  Pulse pulse_;
  double allowed_error_ = 0;  // over all k together
  double bound_steps_ = 0;
  ChromaticBounds bounds_;
  std::unique_ptr<Solver> low_;
  std::unique_ptr<Solver> high_;
};

// The other vertices can always take new colors, so these decide whether there is a coloring.
Solution color_listed(const Graph& graph, const std::vector<Vertex>& listed,
                      const Settings& settings, const Monitor& monitor) {
  Settings exact{settings.seed, settings.memory_bytes, 0, {}};
  exact.lists = settings.lists.induced(listed);
  int k = 1;
  for (const Vertex v : listed) k = std::max(k, color_count(settings.lists.colors(v, max_colors)));
  return solve(induced(graph, listed), k, Method::automatic, exact, monitor);
}

ChromaticBounds without_coloring(const Solution& solution, const std::vector<Vertex>& listed) {
  const bool refuted = solution.verdict == Verdict::not_colorable;
  ChromaticBounds bounds;
  bounds.verdict = refuted ? Verdict::not_colorable : Verdict::unknown;
  bounds.upper = std::numeric_limits<int>::max();
  bounds.lower = refuted ? bounds.upper : 1;
  if (refuted) bounds.lower_evidence = joined({"More colors would not help.", solution.evidence});
  if (solution.stuck) bounds.stuck = listed[*solution.stuck];
  bounds.limit = solution.limit;
  bounds.obstacle = solution.obstacle;
  bounds.restate();
  return bounds;
}

ChromaticBounds with_lists(const Graph& graph, const Settings& settings, const Monitor& monitor,
                           const BoundsListener& listener) {
  const ColorLists& lists = settings.lists;
  lists.validate(graph.vertex_count(), max_colors);
  std::vector<Vertex> listed;
  for (Vertex v = 0; v < graph.vertex_count(); ++v) {
    if (!lists.is_free(v)) listed.push_back(v);
  }
  const Solution solution = color_listed(graph, listed, settings, monitor);
  if (!solution.coloring) return without_coloring(solution, listed);

  // The first coloring keeps those colors, and DSATUR gives the others.
  ColorLists kept;
  for (int i = 0; i < listed.size(); ++i) kept.pin(listed[i], (*solution.coloring)[i]);
  const MergedPins start = merge_pins(graph, kept);
  const Coloring greedy = start.lift(dsatur(start.graph));
  const MergedPins merged = merge_pins(graph, lists);
  Coloring first(merged.graph.vertex_count());
  for (Vertex v = 0; v < graph.vertex_count(); ++v) first[merged.image[v]] = greedy[v];

  const bool altered = merged.graph.vertex_count() != graph.vertex_count() ||
                       merged.graph.arc_count() != graph.arc_count();
  const auto lifted = [&](ChromaticBounds bounds) {
    Coloring named = with_lowest_colors(merged.lift(bounds.coloring), lists).value();
    const int k = color_count(named);
    bounds.coloring = colored(graph, k, std::move(named), Method::automatic, "").coloring.value();
    if (altered) {
      bounds.lower_evidence = joined(
          {"Vertices fixed to one color count as one, and as adjacent to those fixed to another.",
           bounds.lower_evidence});
    }
    bounds.restate();
    return bounds;
  };
  const BoundsListener relay = [&](const ChromaticBounds& bounds) {
    if (listener) listener(lifted(bounds));
  };
  Settings part{settings.seed, settings.memory_bytes, settings.error, {}};
  part.lists = merged.lists;
  return lifted(merged.lists.any()
                    ? Chromatic<PaletteSearch>(merged.graph, part, monitor, relay).run(first)
                    : Chromatic<AutoSolver>(merged.graph, part, monitor, relay).run(first));
}

}  // namespace

ChromaticBounds chromatic_bounds(const Graph& graph, const Settings& settings,
                                 const Monitor& monitor, const BoundsListener& listener) {
  if (settings.lists.any()) return with_lists(graph, settings, monitor, listener);
  return Chromatic<AutoSolver>(graph, settings, monitor, listener).run(dsatur(graph));
}

}  // namespace pathcolor
