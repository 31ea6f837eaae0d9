// Search, for graphs of any width: DSATUR and local search for a coloring, cliques and other lower
// bounds against one, and two exact searches. None of them can predict its cost, so they take
// turns with budgets that double. With lists, Hall's theorem and a walk over an exact cover join
// them.
#pragma once

#include <optional>

#include "../../answer/solution.hpp"
#include "../../support/monitor.hpp"
#include "../lists/cover_walk.hpp"
#include "../lists/twins_last.hpp"
#include "branch_and_bound.hpp"
#include "clause_learning.hpp"
#include "clique.hpp"
#include "local_search.hpp"

namespace pathcolor {

Solution solve_search(const Graph& graph, int k, const Settings& settings,
                      const Monitor& monitor = {});

// A search that can be interleaved with other work.
class Search {
 public:
  // The graph must outlive the search.
  Search(const Graph& graph, int k, std::uint64_t seed, const ColorLists& lists = {})
      : graph_(graph), k_(k), seed_(seed), renamed_(twins_last(lists, k)) {}

  // One turn for each technique: about `steps` in all, within `memory` bytes. Throws LimitReached
  // if the pulse ends it, or if no exact search fits in the memory.
  std::optional<Solution> advance(double steps, double memory, Pulse& pulse);

  // What it holds between turns.
  double bytes() const;

 private:
  std::optional<Solution> start(Pulse& pulse);
  std::optional<Solution> crowded(const std::vector<Vertex>& clique) const;
  std::optional<Solution> cover(double steps, double memory, Pulse& pulse);
  std::optional<Solution> bound(double steps, Pulse& pulse);
  std::optional<Solution> branch(double steps, double memory, Pulse& pulse);
  std::optional<Solution> walk(double steps, double memory, Pulse& pulse);
  std::optional<Solution> learn(double steps, double memory, Pulse& pulse);
  std::optional<Solution> probe(double steps, double memory, Pulse& pulse);
  std::optional<Solution> run_learning(ClauseLearning& learning, double steps, double memory,
                                       Pulse& pulse) const;
  std::vector<Vertex> clique_to_fix() const;
  Solution found(Coloring coloring, std::string reason) const;

  const Graph& graph_;
  int k_;
  std::uint64_t seed_;
  Renamed renamed_;  // Every technique works with these names of the colors.
  bool cover_tried_ = false;
  double cover_bytes_ = 0;
  std::optional<CoverWalk> cover_;
  Coloring greedy_;
  bool bounds_tried_ = false;
  std::optional<CliqueSearch> cliques_;
  std::optional<BranchAndBound> branching_;
  std::optional<LocalSearch> walking_;
  std::optional<ClauseLearning> learning_;
};

}  // namespace pathcolor
