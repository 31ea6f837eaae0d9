// The half of ClauseLearning that turns a conflict into a short clause.
#include <algorithm>
#include <utility>

#include "clause_learning.hpp"

namespace pathcolor {
namespace {

enum Mark : std::int8_t { unmarked, in_clause, not_implied };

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
  for (auto at = trail_.rbegin();;) {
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
    at = std::find_if(at, trail_.rend(),
                      [&](Literal literal) { return mark_[literal / 2] != unmarked; });
    const Literal latest = *at++;
    learned_[0] = negated(latest);
    if (--pending == 0) return;
    if (const Reason reason = reason_[latest / 2]; reason > 0) last_use(reason) = cleanings_;
    clause = causes(latest / 2, single);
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

// One vertex's color often makes several literals of the clause false. Then "the vertex does not
// have that color" takes the place of them all. It takes that of a single one too, unless the
// literal may be needed to place a color in a clique.
void ClauseLearning::merge_by_cause() {
  by_cause_.clear();
  std::size_t size = 1;
  for (const Literal literal : std::span(learned_).subspan(1)) {
    const Reason reason = reason_[literal / 2];
    if (reason < 0) {
      by_cause_.emplace_back(~reason, literal);
      heap_.bump(~reason / 2);
    } else {
      learned_[size++] = literal;
    }
  }
  learned_.resize(size);
  std::sort(by_cause_.begin(), by_cause_.end());
  for (std::size_t first = 0, end = 0; first < by_cause_.size(); first = end) {
    const auto [cause, literal] = by_cause_[first];
    while (end < by_cause_.size() && by_cause_[end].first == cause) ++end;
    learned_.push_back(end - first > 1 || !places_colors_ ? cause : literal);
  }
}

[[gnu::noinline]] void ClauseLearning::learn() {
  ++conflicts_;
  analyze();
  learned_.erase(std::remove_if(learned_.begin() + 1, learned_.end(),
                                [&](Literal literal) { return implied(literal, 0); }),
                 learned_.end());
  for (const int variable : marked_) mark_[variable] = unmarked;
  marked_.clear();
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
