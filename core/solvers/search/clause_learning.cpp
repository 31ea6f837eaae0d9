#include "clause_learning.hpp"

#include <algorithm>
#include <utility>

namespace pathcolor {
namespace {

// 1, 1, 2, 1, 1, 2, 4, ... for index 1, 2, 3, ... (Luby, Sinclair and Zuckerman, 1993).
std::int64_t luby(std::int64_t index) {
  for (;;) {
    std::int64_t run = 1;
    while (run < index) run = 2 * run + 1;
    if (run == index) return (run + 1) / 2;
    index -= run / 2;
  }
}

// "One of these vertices has the color", as opposed to "this vertex has one of these colors".
bool shows_a_color(const Clause& clause, int k) {
  return clause.back() % 2 == 0 && clause.back() / 2 / k != clause[0] / 2 / k;
}

}  // namespace

ClauseLearning::ClauseLearning(const Graph& graph, int k, const std::vector<Vertex>& clique,
                               const ColorLists& lists, int distinct)
    : graph_(graph),
      k_(k),
      watches_(2 * graph.vertex_count() * k),
      value_(watches_.size()),
      level_of_(graph.vertex_count() * k),
      reason_(level_of_.size()),
      was_true_(level_of_.size(), 1),
      mark_(level_of_.size()),
      heap_(graph.vertex_count() * k) {
  for_each_color_clause(graph, k, clique, lists, distinct, [&](const Clause& clause) {
    if (clause.size() > 1) {
      store(clause, 0);
      places_colors_ |= shows_a_color(clause, k);
    } else if (clause.empty() || value_[clause[0]] < 0) {
      contradiction_ = true;
    } else if (value_[clause[0]] == 0) {
      assign(clause[0], decided);
    }
  });
}

Verdict ClauseLearning::run(double steps, double memory, Pulse& pulse) {
  for (const double until = pulse.done() + steps; !contradiction_;) {
    pulse.advance(std::exchange(work_, 0));
    if (pulse.done() >= until) return Verdict::unknown;
    if (!propagate()) {
      contradiction_ = level() == 0;
      if (!contradiction_) learn();
    } else if (conflicts_ >= next_restart_) {
      backtrack(0);
      // A restart costs a pass over the graph, so a large graph gets fewer.
      next_restart_ = conflicts_ + (500 + graph_.vertex_count() / 16) * luby(++restarts_);
      if (conflicts_ >= next_cleaning_ || bytes() > memory) forget(bytes() > memory);
    } else if (!decide()) {
      return Verdict::colorable;
    }
  }
  return Verdict::not_colorable;
}

Coloring ClauseLearning::coloring() const {
  Coloring result(graph_.vertex_count());
  for (Vertex v = 0; v < graph_.vertex_count(); ++v) {
    while (value_[has_color(v, result[v], k_)] <= 0) ++result[v];
  }
  return result;
}

std::vector<double> ClauseLearning::activities() const {
  std::vector<double> sums(graph_.vertex_count());
  for (int variable = 0; variable < level_of_.size(); ++variable) {
    sums[variable / k_] += heap_.activity(variable);
  }
  return sums;
}

// The decisions imply the whole coloring, so one of them has to go.
void ClauseLearning::exclude_coloring() {
  contradiction_ = level() == 0;
  if (contradiction_) return;
  Clause clause;
  for (int i = level() - 1; i >= 0; --i) clause.push_back(negated(trail_[level_starts_[i]]));
  backtrack(level() - 1);
  assign(clause[0], clause.size() == 1 ? decided : store(clause, 0));
}

int ClauseLearning::store(const Clause& clause, int levels) {
  const int offset = static_cast<int>(arena_.size());
  arena_.insert(arena_.end(), {static_cast<int>(clause.size()), levels, cleanings_});
  arena_.insert(arena_.end(), clause.begin(), clause.end());
  watch(offset);
  return offset;
}

void ClauseLearning::watch(int clause) {
  const auto pair = literals(clause);
  watches_[pair[0]].push_back({pair[1], clause});
  watches_[pair[1]].push_back({pair[0], clause});
}

void ClauseLearning::assign(Literal literal, Reason reason) {
  value_[literal] = 1;
  value_[negated(literal)] = -1;
  level_of_[literal / 2] = level();
  reason_[literal / 2] = reason;
  trail_.push_back(literal);
}

void ClauseLearning::backtrack(int target) {
  if (level() <= target) return;
  propagated_ = level_starts_[target];
  for (; trail_.size() > propagated_; trail_.pop_back()) {
    const Literal literal = trail_.back();
    value_[literal] = value_[negated(literal)] = 0;
    was_true_[literal / 2] = static_cast<std::int8_t>(literal % 2 == 0);
    heap_.insert(literal / 2);
  }
  level_starts_.resize(target);
}

// False at a conflict, whose false literals are then in conflict_.
[[gnu::noinline]] bool ClauseLearning::propagate() {
  while (propagated_ < trail_.size()) {
    const Literal literal = trail_[propagated_++];
    if (literal % 2 == 0 && !propagate_color(literal)) return false;
    if (!propagate_clauses(negated(literal))) return false;
  }
  return true;
}

// The neighbors cannot have this color, and the vertex cannot have another.
bool ClauseLearning::propagate_color(Literal literal) {
  const Vertex v = literal / 2 / k_;
  const int color = literal / 2 - v * k_;
  work_ += 4 * (graph_.degree(v) + k_);
  const auto exclude = [&](Literal rival) {
    if (value_[rival] == 0) assign(negated(rival), ~negated(literal));
    if (value_[rival] < 0) return true;
    conflict_ = {negated(literal), negated(rival)};
    return false;
  };
  for (const Vertex u : graph_.neighbors(v)) {
    if (!exclude(has_color(u, color, k_))) return false;
  }
  for (int other = 0; other < k_; ++other) {
    if (other != color && !exclude(has_color(v, other, k_))) return false;
  }
  return true;
}

bool ClauseLearning::propagate_clauses(Literal falsified) {
  std::vector<Watch>& list = watches_[falsified];
  const std::int8_t* const value = value_.data();
  int work = 25 + 3 * static_cast<int>(list.size());
  bool consistent = true;
  auto kept = list.begin();
  for (const Watch entry : list) {
    *kept++ = entry;
    if (value[entry.blocker] > 0 || !consistent) continue;
    work += 20;
    const auto clause = literals(entry.clause);
    const Literal other = clause[0] ^ clause[1] ^ falsified;
    kept[-1].blocker = other;
    if (value[other] > 0) continue;
    clause[0] = other;
    clause[1] = falsified;
    const auto spare = std::find_if(clause.begin() + 2, clause.end(),
                                    [&](Literal literal) { return value[literal] >= 0; });
    if (spare != clause.end()) {
      std::swap(clause[1], *spare);
      watches_[clause[1]].push_back({other, entry.clause});
      --kept;
    } else if (value[other] == 0) {
      assign(other, entry.clause);
    } else {
      conflict_.assign(clause.begin(), clause.end());
      last_use(entry.clause) = cleanings_;
      consistent = false;
    }
  }
  list.erase(kept, list.end());
  work_ += work;
  return consistent;
}

// False if every variable has a value.
[[gnu::noinline]] bool ClauseLearning::decide() {
  while (!heap_.empty()) {
    const int variable = heap_.pop();
    work_ += 60;
    if (value_[2 * variable] != 0) continue;
    level_starts_.push_back(static_cast<int>(trail_.size()));
    // Giving a color propagates more than denying one. But on a large graph, it matters more to
    // return to the parts that had been colored before the last jump back.
    const bool give = graph_.vertex_count() <= 1000 || was_true_[variable] != 0;
    assign(2 * variable + (give ? 0 : 1), decided);
    return true;
  }
  return false;
}

// Drops the worse half of the learned clauses, or all. Only at level 0, where no reason is needed.
void ClauseLearning::forget(bool all) {
  const auto next = [&](int clause) { return clause + header + arena_[clause]; };
  // A clause that has not helped since the last cleaning counts as three times as wide.
  const auto badness = [&](int clause) {
    const int levels = levels_of(clause);
    return levels <= 2 ? 0 : last_use(clause) == cleanings_ ? levels : 3 * levels;
  };
  std::vector<int> scores{0};
  for (int clause = 1; clause < arena_.size(); clause = next(clause)) {
    if (badness(clause) > 0) scores.push_back(badness(clause));
  }
  std::sort(scores.begin(), scores.end());
  const int too_bad = std::max(1, scores[scores.size() / 2]);
  for (std::vector<Watch>& list : watches_) list.clear();
  int end = 1;
  for (int clause = 1, following = 0; clause < arena_.size(); clause = following) {
    following = next(clause);
    if (all ? levels_of(clause) > 0 : badness(clause) >= too_bad) continue;
    const auto members = literals(clause);
    const auto is_true = [&](Literal literal) { return value_[literal] > 0; };
    if (std::any_of(members.begin(), members.end(), is_true)) continue;
    if (end < clause) std::copy(arena_.begin() + clause, arena_.begin() + following, &arena_[end]);
    watch(end);
    end += following - clause;
  }
  work_ += 3 * static_cast<int>(arena_.size() + watches_.size());
  arena_.resize(end);
  if (all) arena_.shrink_to_fit();
  next_cleaning_ = conflicts_ + 2000 + 100 * ++cleanings_;
}

}  // namespace pathcolor
