#include "search.hpp"

#include <string>

#include "search/dsatur.hpp"
#include "search/mycielski.hpp"
#include "steps.hpp"
#include "wording.hpp"

namespace pathcolor {
namespace {

// The parts of a turn. They are judgements: `npm run bench -- chromatic` shows their effect.
constexpr double bound_share = 1.0 / 8, tabu_share = 1.0 / 4, learning_share = 1.0 / 2;
// Branching is the quickest where it can finish at all, and its tree tells whether it will.
constexpr double promising_tree = 0.01;  // the part of the tree that is done
constexpr double branching_share = 1.0 / 2, stalled_branching_share = 1.0 / 12;

}  // namespace

Solution solve_search(const Graph& graph, int k, const Settings& settings, const Monitor& monitor) {
  Pulse pulse(monitor, "searching", 0, steps_per_pulse);
  Search search(graph, k, settings.seed);
  try {
    for (double steps = first_budget(graph);; steps *= 2) {
      if (auto solution = search.advance(steps, settings.memory_bytes, pulse)) return *solution;
    }
  } catch (const LimitReached& limit) {
    return undecided(Method::search, limit);
  }
}

std::optional<Solution> Search::advance(double steps, double memory, Pulse& pulse) {
  if (!cliques_) {
    greedy_ = dsatur(graph_);
    if (const int colors = color_count(greedy_); colors <= k_) {
      return colored(graph_, k_, greedy_, Method::search,
                     "DSATUR, which always colors the most constrained vertex next, needed " +
                         counted(colors, "color") + ".");
    }
    // DSATUR never needs a third color for a bipartite graph.
    if (k_ == 2) {
      return refuted(
          Method::search, 0,
          "The graph has a cycle of odd length, around which two colors cannot alternate.");
    }
    pulse.advance(first_budget(graph_));
    cliques_.emplace(graph_);
  }
  const bool promising = !branching_ || branching_->share_done() > promising_tree;
  std::optional<Solution> solution = bound(steps * bound_share, pulse);
  if (!solution)
    solution =
        branch(steps * (promising ? branching_share : stalled_branching_share), memory, pulse);
  if (!solution) solution = walk(steps * tabu_share, memory, pulse);
  if (!solution) solution = learn(steps * learning_share, memory, pulse);
  return solution;
}

double Search::bytes() const {
  return (branching_ ? BranchAndBound::bytes(graph_, k_) : 0) +
         (tabu_ ? TabuSearch::bytes(graph_, k_) : 0) + (learning_ ? learning_->bytes() : 0);
}

std::optional<Solution> Search::bound(double steps, Pulse& pulse) {
  const std::size_t before = cliques_->best().size();
  cliques_->run(steps, k_ + 1, pulse);
  const std::size_t size = cliques_->best().size();
  if (size > k_) return refuted(Method::search, 0, clique_reason(size));
  if (size > before) {  // The exact searches gain more from fixing a larger clique than they lose.
    branching_.reset();
    learning_.reset();
  }
  if (mycielski_tried_ || steps < first_budget(graph_)) return {};
  const double start = pulse.done();
  if (const int needed = mycielski_bound(graph_, steps, pulse); needed > k_) {
    return refuted(Method::search, 0, mycielski_reason(needed));
  }
  mycielski_tried_ = pulse.done() < start + steps;
  return {};
}

std::optional<Solution> Search::branch(double steps, double memory, Pulse& pulse) {
  if (!branching_) {
    const double needed = BranchAndBound::bytes(graph_, k_);
    if (needed > memory) {
      throw LimitReached(Limit::memory, "An exact search needs " + describe_bytes(needed) +
                                            ", which is over the memory limit. Try a higher one.");
    }
    branching_.emplace(graph_, k_, cliques_->best());
  }
  const Verdict verdict = branching_->run(steps, pulse);
  if (verdict == Verdict::unknown) return {};
  const std::string effort = counted(branching_->branches(), "branch", "branches");
  if (verdict == Verdict::colorable) {
    return colored(graph_, k_, branching_->coloring(), Method::search,
                   "Branch and bound found a coloring after " + effort + ".");
  }
  return refuted(Method::search, 0, "Branch and bound ruled out every coloring in " + effort + ".");
}

std::optional<Solution> Search::walk(double steps, double memory, Pulse& pulse) {
  if (!tabu_) {
    if (k_ == 1 || bytes() + TabuSearch::bytes(graph_, k_) > memory) return {};
    tabu_.emplace(graph_, k_, greedy_, seed_);
  }
  if (!tabu_->run(steps, pulse)) return {};
  return colored(graph_, k_, tabu_->coloring(), Method::search,
                 "Tabu search removed the last conflict from a greedy coloring after " +
                     counted(tabu_->moves(), "move") + ".");
}

std::optional<Solution> Search::learn(double steps, double memory, Pulse& pulse) {
  if (!learning_) {
    const double needed = ClauseLearning::bytes(graph_, k_);
    if (bytes() + 2 * needed > memory) return branch(steps, memory, pulse);
    if (steps < 2 * needed) return {};  // Setting it up takes about as many steps as bytes.
    learning_.emplace(graph_, k_, cliques_->best());
  }
  const Verdict verdict = learning_->run(steps, memory - bytes() + learning_->bytes(), pulse);
  if (verdict == Verdict::unknown) return {};
  const std::string start = "A search that learns a rule from each dead end ";
  const std::int64_t conflicts = learning_->conflicts();
  const std::string end =
      conflicts > 0 ? " after " + counted(conflicts, "dead end") + "." : " straight away.";
  if (verdict == Verdict::colorable) {
    return colored(graph_, k_, learning_->coloring(), Method::search,
                   start + "found a coloring" + end);
  }
  return refuted(Method::search, 0, start + "ruled out every coloring" + end);
}

}  // namespace pathcolor
