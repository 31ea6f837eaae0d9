#include "search.hpp"

#include <string>
#include <utility>

#include "../../graph/pinned_clique.hpp"
#include "../../support/sentence.hpp"
#include "../lists/clique_colors.hpp"
#include "../steps.hpp"
#include "dsatur.hpp"
#include "lower_bound.hpp"

namespace pathcolor {
namespace {

// The parts of a turn. They are judgements: `npm run bench -- chromatic` shows their effect.
constexpr double bound_share = 1.0 / 8, walking_share = 1.0 / 8, learning_share = 1;
// Branching is the quickest where it can finish at all, and its tree tells whether it will.
constexpr double promising_tree = 0.01;  // the part of the tree that is done
constexpr double branching_share = 1.0 / 2, stalled_branching_share = 1.0 / 12;
// Where the walk over an exact cover applies it is far ahead: see `npm run bench -- lists`.
constexpr double cover_share = 6;
// A probe succeeds early or not at all.
constexpr double probing_share = 1.0 / 4, longest_probe = 1e8;

double weight_of(const Clique& clique, const std::vector<double>& weights) {
  double sum = 0;
  for (const Vertex v : clique) sum += weights[v];
  return sum;
}

// The heaviest clique that a few tries find, of at most `most` vertices.
Clique heavy_clique(const Graph& graph, const std::vector<double>& weights, std::size_t most) {
  constexpr int tries = 16;
  Clique heaviest = clique_to_pin(graph, weights, tries,
                                  [&](const Clique& each) { return -weight_of(each, weights); });
  heaviest.resize(std::min(heaviest.size(), most));
  return heaviest;
}

// This clique, or an equally large one with more neighbors: fixing their colors rules out more.
Clique more_central(const Graph& graph, const Clique& clique) {
  std::vector<double> degrees(graph.vertex_count());
  for (Vertex v = 0; v < graph.vertex_count(); ++v) degrees[v] = graph.degree(v);
  const Clique central = heavy_clique(graph, degrees, clique.size());
  const bool better =
      central.size() == clique.size() && weight_of(central, degrees) > weight_of(clique, degrees);
  return better ? central : clique;
}

}  // namespace

Solution solve_search(const Graph& graph, int k, const Settings& settings, const Monitor& monitor) {
  Pulse pulse(monitor, "searching", 0, steps_per_pulse);
  Search search(graph, k, settings.seed, settings.lists);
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
    if (auto solution = start(pulse)) return solution;
  }
  const bool promising = !branching_ || branching_->share_done() > promising_tree;
  std::optional<Solution> solution = bound(steps * bound_share, pulse);
  if (!solution)
    solution =
        branch(steps * (promising ? branching_share : stalled_branching_share), memory, pulse);
  if (!solution) solution = walk(steps * walking_share, memory, pulse);
  if (!solution) solution = learn(steps * learning_share, memory, pulse);
  if (!solution) solution = probe(std::min(steps * probing_share, longest_probe), memory, pulse);
  if (!solution) solution = cover(steps * cover_share, memory, pulse);
  return solution;
}

double Search::bytes() const {
  return (branching_ ? BranchAndBound::bytes(graph_, k_) : 0) +
         (walking_ ? LocalSearch::bytes(graph_, k_) : 0) + (learning_ ? learning_->bytes() : 0) +
         cover_bytes_;
}

// What takes about linear time.
std::optional<Solution> Search::start(Pulse& pulse) {
  const ColorLists& lists = renamed_.lists;
  greedy_ = dsatur(graph_);
  const int colors = color_count(greedy_);
  if (colors <= k_ && lists.allow(greedy_)) {
    return found(greedy_, "DSATUR, which always colors the most constrained vertex next, needed " +
                              counted(colors, "color") + ".");
  }
  // DSATUR never needs a third color for a bipartite graph.
  if (k_ == 2 && colors > 2) {
    return refuted(
        Method::search, 0,
        "The graph has a cycle of odd length, around which two colors cannot alternate.");
  }
  pulse.advance(first_budget(graph_));
  cliques_.emplace(graph_);
  if (!lists.any()) return {};
  for (Vertex v = 0; v < graph_.vertex_count(); ++v) {
    if (lists.size(v, k_) == 0) return refuted(Method::search, 0, "A list is empty.");
  }
  for (const std::vector<Vertex>& clique : covering_cliques(graph_, 3)) {
    if (auto solution = crowded(clique)) return solution;
    pulse.advance(10.0 * k_ * clique.size());
  }
  return {};
}

std::optional<Solution> Search::crowded(const std::vector<Vertex>& clique) const {
  const int size = static_cast<int>(crowded_part(clique, k_, renamed_.lists).size());
  if (size == 0) return {};
  return refuted(Method::search, 0,
                 "There is a clique: " + counted(size, "vertex", "vertices") +
                     " that are all adjacent, and have only " + counted(size - 1, "color") +
                     " left between them.");
}

// Lists tell the colors apart, so no clique can simply take the first ones.
std::vector<Vertex> Search::clique_to_fix() const {
  return renamed_.lists.any() ? std::vector<Vertex>() : cliques_->best();
}

Solution Search::found(Coloring coloring, std::string reason) const {
  for (int& color : coloring) color = renamed_.original[color];
  return colored(graph_, k_, std::move(coloring), Method::search, std::move(reason));
}

std::optional<Solution> Search::cover(double steps, double memory, Pulse& pulse) {
  const ColorLists& lists = renamed_.lists;
  if (lists.any() && !std::exchange(cover_tried_, true)) {
    const CoverWalk::Cliques cliques = covering_cliques(graph_, 2);
    const double needed = CoverWalk::bytes(graph_, k_, lists, cliques);
    if (bytes() + 4 * needed > memory || !CoverWalk::suits(graph_, k_, lists, cliques)) return {};
    cover_.emplace(graph_, k_, lists, cliques, seed_);
    cover_bytes_ = needed;
  }
  if (!cover_ || !cover_->run(steps, pulse)) return {};
  return found(cover_->coloring(), "A local search placed each color that a clique needs, in " +
                                       counted(cover_->moves(), "move") + ".");
}

std::optional<Solution> Search::bound(double steps, Pulse& pulse) {
  const std::size_t before = cliques_->best().size();
  cliques_->run(steps, k_ + 1, pulse);
  const std::size_t size = cliques_->best().size();
  if (size > k_) return refuted(Method::search, 0, clique_reason(size));
  if (renamed_.lists.any()) {
    if (auto solution = crowded(cliques_->best())) return solution;
  } else if (size > before) {
    // The exact searches gain more from fixing a larger clique than they lose.
    branching_.reset();
    learning_.reset();
  }
  if (bounds_tried_ || steps < first_budget(graph_)) return {};
  const double start = pulse.done();
  const ColorsNeeded needed = bound_beyond_cliques(graph_, steps, pulse);
  if (needed.count > k_) return refuted(Method::search, 0, needed.reason);
  bounds_tried_ = pulse.done() < start + steps;
  return {};
}

std::optional<Solution> Search::branch(double steps, double memory, Pulse& pulse) {
  if (!branching_) {
    const double needed = BranchAndBound::bytes(graph_, k_);
    if (needed > memory) {
      throw LimitReached(Limit::memory, "An exact search needs " + describe_bytes(needed) +
                                            ", which is over the memory limit. Try a higher one.");
    }
    branching_.emplace(graph_, k_, clique_to_fix(), renamed_.lists, renamed_.distinct);
  }
  const Verdict verdict = branching_->run(steps, pulse);
  if (verdict == Verdict::unknown) return {};
  const std::string effort = counted(branching_->branches(), "branch", "branches");
  if (verdict == Verdict::colorable) {
    return found(branching_->coloring(), "Branch and bound found a coloring after " + effort + ".");
  }
  return refuted(Method::search, 0, "Branch and bound ruled out every coloring in " + effort + ".");
}

std::optional<Solution> Search::walk(double steps, double memory, Pulse& pulse) {
  if (!walking_) {
    if (bytes() + LocalSearch::bytes(graph_, k_) > memory) return {};
    walking_.emplace(graph_, k_, renamed_.lists, greedy_, seed_);
  }
  const std::optional<Solution> solution = walking_->advance(steps, pulse);
  if (!solution) return {};
  return found(solution->coloring.value(), solution->reason);
}

std::optional<Solution> Search::learn(double steps, double memory, Pulse& pulse) {
  if (!learning_) {
    const double needed = ClauseLearning::bytes(graph_, k_);
    if (bytes() + 2 * needed > memory) return branch(steps, memory, pulse);
    if (steps < 2 * needed) return {};  // Setting it up takes about as many steps as bytes.
    learning_.emplace(graph_, k_, more_central(graph_, clique_to_fix()), renamed_.lists,
                      renamed_.distinct);
  }
  return run_learning(*learning_, steps, memory - bytes() + learning_->bytes(), pulse);
}

// Fixed colors help only where the proof lies. So a fresh search tries for a moment with a clique
// from among the vertices that the lasting one is busy with.
std::optional<Solution> Search::probe(double steps, double memory, Pulse& pulse) {
  const double needed = 2 * ClauseLearning::bytes(graph_, k_);
  if (!learning_ || renamed_.lists.any() || steps < needed || bytes() + needed > memory) return {};
  ClauseLearning fresh(graph_, k_, heavy_clique(graph_, learning_->activities(), k_));
  return run_learning(fresh, steps, memory - bytes(), pulse);
}

std::optional<Solution> Search::run_learning(ClauseLearning& learning, double steps, double memory,
                                             Pulse& pulse) const {
  const Verdict verdict = learning.run(steps, memory, pulse);
  if (verdict == Verdict::unknown) return {};
  const std::string start = "A search that learns a rule from each dead end ";
  const std::int64_t conflicts = learning.conflicts();
  const std::string end =
      conflicts > 0 ? " after " + counted(conflicts, "dead end") + "." : " straight away.";
  if (verdict == Verdict::colorable) {
    return found(learning.coloring(), start + "found a coloring" + end);
  }
  return refuted(Method::search, 0, start + "ruled out every coloring" + end);
}

}  // namespace pathcolor
