// Backtracking that learns a clause from each dead end, as SAT solvers do: two watched literals,
// first-UIP clauses with minimization and activities (Eén and Sörensson, 2003), and clauses kept by
// their number of decision levels (Audemard and Simon, 2009). Edges are not stored as clauses: a
// color propagates straight along the graph's adjacency lists.
#pragma once

#include <cstdint>
#include <span>
#include <utility>
#include <vector>

#include "../../answer/solution.hpp"
#include "../../support/monitor.hpp"
#include "activity_heap.hpp"
#include "color_clauses.hpp"

namespace pathcolor {

class ClauseLearning {
 public:
  // The clique has at most k vertices, and none if there are lists. The colors from `distinct` on
  // are interchangeable.
  ClauseLearning(const Graph& graph, int k, const std::vector<Vertex>& clique,
                 const ColorLists& lists = {}, int distinct = 0);

  // About what it holds before it has learned anything.
  static double bytes(const Graph& graph, int k) { return 160.0 * k * graph.vertex_count(); }
  double bytes() const { return bytes(graph_, k_) + 8.0 * arena_.capacity(); }

  // Goes on for about `steps`, and drops learned clauses to stay within `memory` bytes. The verdict
  // is unknown if the steps did not suffice.
  Verdict run(double steps, double memory, Pulse& pulse);

  Coloring coloring() const;
  // After a coloring: rules that one out, so that the next run looks for another.
  void exclude_coloring();
  std::int64_t conflicts() const { return conflicts_; }
  // How much each vertex took part in recent conflicts.
  std::vector<double> activities() const;

 private:
  // Why a literal is true: a clause's offset in the arena, or ~l if the false literal l forces it.
  using Reason = int;
  static constexpr Reason decided = 0;

  struct Watch {
    Literal blocker;  // if it is true, the clause need not be looked at
    int clause;
  };

  // A clause in the arena is its size, its levels (0 if it is given), its last use and its
  // literals.
  static constexpr int header = 3;
  std::span<Literal> literals(int clause) {
    return {&arena_[clause + header], static_cast<std::size_t>(arena_[clause])};
  }
  int levels_of(int clause) const { return arena_[clause + 1]; }
  int& last_use(int clause) { return arena_[clause + 2]; }

  int level() const { return static_cast<int>(level_starts_.size()); }
  int store(const Clause& clause, int levels);
  void watch(int clause);
  void assign(Literal literal, Reason reason);
  void backtrack(int target);
  bool propagate();
  bool propagate_color(Literal literal);
  bool propagate_clauses(Literal falsified);
  bool decide();
  std::span<const Literal> causes(int variable, Literal& single);
  void analyze();
  bool implied(Literal literal, int depth);
  void merge_by_cause();
  void learn();
  void forget(bool all);

  const Graph& graph_;
  int k_;
  std::vector<int> arena_{0};
  std::vector<std::vector<Watch>> watches_;  // by the literal that is watched
  std::vector<std::int8_t> value_;           // by literal: 1, -1, or 0 if it is open
  std::vector<int> level_of_;
  std::vector<Reason> reason_;
  std::vector<std::int8_t> was_true_;
  std::vector<std::int8_t> mark_;
  std::vector<int> marked_;
  std::vector<Literal> trail_;
  std::vector<int> level_starts_;
  int propagated_ = 0;
  ActivityHeap heap_;
  Clause conflict_;
  Clause learned_;
  std::vector<std::pair<Literal, Literal>> by_cause_;  // (cause, literal), for merge_by_cause
  bool places_colors_ = false;  // some clause says that one of several vertices has a color
  bool contradiction_ = false;
  std::int64_t conflicts_ = 0;
  std::int64_t restarts_ = 0;
  std::int64_t next_restart_ = 0;
  int cleanings_ = 0;
  std::int64_t next_cleaning_ = 2000;
  int work_ = 0;  // steps that the pulse has not heard of
};

}  // namespace pathcolor
