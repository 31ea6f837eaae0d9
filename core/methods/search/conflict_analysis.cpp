// The half of ClauseLearning that turns a conflict into a short clause.
#include <algorithm>
#include <utility>

#include "clause_learning.hpp"

namespace pathcolor {
namespace {

enum Mark : std::int8_t { unmarked, in_clause, not_implied, causes_one, causes_several };

}  // namespace

// The false literals that forced the variable. `single` lends its storage.
std::span<const Literal> ClauseLearning::causes(int variable, Literal& single) {
  const Reason reason = reason_[variable];
  if (reason > 0) return literals(reason).subspan(1);
  single = ~reason;
  return {&single, 1};
}

// Resolves the conflict until one literal of the current level is left, which goes first.
void ClauseLearning::analyze() {
  learned_ = {0};
  int pending = 0;
  Literal single = 0;
  std::span<const Literal> clause = conflict_;
  for (auto at = trail_.end();;) {
    work_ += 10 + 8 * static_cast<int>(clause.size());
    for (const Literal literal : clause) {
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
    do --at;
    while (mark_[*at / 2] == unmarked);
    learned_[0] = negated(*at);
    if (--pending == 0) return;
    if (reason_[*at / 2] > 0) arena_[reason_[*at / 2] + 2] = cleanings_;
    clause = causes(*at / 2, single);
  }
}

// Whether the other literals of the learned clause make this one false anyway.
bool ClauseLearning::implied(Literal literal, int depth) {
  const int variable = literal / 2;
  if (level_of_[variable] == 0) return true;
  if (depth > 0 && mark_[variable] != unmarked) return mark_[variable] == in_clause;
  if (reason_[variable] == decided || depth > 100) return false;
  work_ += 25;
  Literal single = 0;
  const auto clause = causes(variable, single);
  const bool result = std::all_of(clause.begin(), clause.end(),
                                  [&](Literal cause) { return implied(cause, depth + 1); });
  if (depth > 0) {
    mark_[variable] = result ? in_clause : not_implied;
    marked_.push_back(variable);
  }
  return result;
}

// One vertex's color often denies several literals of the clause, and can stand for them all.
void ClauseLearning::merge_by_cause() {
  const auto cause_of = [&](Literal literal) { return ~reason_[literal / 2]; };
  for (const Literal literal : std::span(learned_).subspan(1)) {
    if (cause_of(literal) < 0) continue;
    const int variable = cause_of(literal) / 2;
    mark_[variable] = mark_[variable] == unmarked ? causes_one : causes_several;
    marked_.push_back(variable);
    heap_.bump(variable);
  }
  int size = 1;
  for (const Literal literal : std::span(learned_).subspan(1)) {
    const Literal cause = cause_of(literal);
    if (cause < 0 || mark_[cause / 2] == causes_one) {
      learned_[size++] = literal;
    } else if (std::exchange(mark_[cause / 2], in_clause) == causes_several) {
      learned_[size++] = cause;
    }
  }
  learned_.resize(size);
  clear_marks();
}

void ClauseLearning::clear_marks() {
  for (const int variable : marked_) mark_[variable] = unmarked;
  marked_.clear();
}

[[gnu::noinline]] void ClauseLearning::learn() {
  ++conflicts_;
  analyze();
  learned_.erase(std::remove_if(learned_.begin() + 1, learned_.end(),
                                [&](Literal literal) { return implied(literal, 0); }),
                 learned_.end());
  clear_marks();
  merge_by_cause();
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
