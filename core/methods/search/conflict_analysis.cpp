// The half of ClauseLearning that turns a conflict into a short clause.
#include <algorithm>
#include <utility>

#include "clause_learning.hpp"

namespace pathcolor {
namespace {

enum Mark : std::int8_t { unmarked, in_clause, not_implied };

}  // namespace

// One vertex's color makes many literals false, and "the vertex does not have that color" stands in
// for them all. That keeps the clauses short.
Literal ClauseLearning::stand_in(Literal literal) const {
  const Reason reason = reason_[literal / 2];
  return reason < 0 ? ~reason : literal;
}

// Resolves the conflict until one literal of the current level is left, which goes first.
void ClauseLearning::analyze() {
  learned_ = {0};
  int pending = 0;
  std::span<const Literal> clause = conflict_;
  for (auto at = trail_.rbegin();;) {
    work_ += 10 + 8 * static_cast<int>(clause.size());
    for (const Literal member : clause) {
      const Literal literal = stand_in(member);
      if (literal != member) heap_.bump(member / 2);
      const int variable = literal / 2;
      if (mark_[variable] != unmarked || level_of_[variable] == 0) continue;
      mark_[variable] = in_clause;
      marked_.push_back(variable);
      heap_.bump(variable);
      if (level_of_[variable] == level()) {
        ++pending;
      } else {
        learned_.push_back(literal);
      }
    }
    at = std::find_if(at, trail_.rend(),
                      [&](Literal literal) { return mark_[literal / 2] != unmarked; });
    const Literal latest = *at++;
    learned_[0] = negated(latest);
    if (--pending == 0) return;
    last_use(reason_[latest / 2]) = cleanings_;
    clause = causes(latest / 2);
  }
}

// Whether the other literals of the learned clause make this one false anyway.
bool ClauseLearning::implied(Literal literal, int depth) {
  const int variable = stand_in(literal) / 2;
  if (level_of_[variable] == 0) return true;
  if (depth > 0 && mark_[variable] != unmarked) return mark_[variable] == in_clause;
  if (reason_[variable] == decided || depth > 100) return false;
  work_ += 25;
  const auto clause = causes(variable);
  const bool result = std::all_of(clause.begin(), clause.end(),
                                  [&](Literal cause) { return implied(cause, depth + 1); });
  if (depth > 0) {
    mark_[variable] = result ? in_clause : not_implied;
    marked_.push_back(variable);
  }
  return result;
}

[[gnu::noinline]] void ClauseLearning::learn() {
  ++conflicts_;
  analyze();
  learned_.erase(std::remove_if(learned_.begin() + 1, learned_.end(),
                                [&](Literal literal) { return implied(literal, 0); }),
                 learned_.end());
  for (const int variable : marked_) mark_[variable] = unmarked;
  marked_.clear();
  std::sort(learned_.begin() + 1, learned_.end(), [&](Literal a, Literal b) {
    return std::pair(level_of_[a / 2], a) > std::pair(level_of_[b / 2], b);
  });
  work_ += 200 + 30 * static_cast<int>(learned_.size());
  int levels = 1;
  for (int i = 1; i < learned_.size(); ++i) {
    levels += level_of_[learned_[i] / 2] != level_of_[learned_[i - 1] / 2];
  }
  const bool unit = learned_.size() == 1;
  backtrack(unit ? 0 : level_of_[learned_[1] / 2]);
  assign(learned_[0], unit ? decided : store(learned_, levels));
  heap_.decay();
}

}  // namespace pathcolor
