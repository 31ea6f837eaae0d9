// Bounds on a number, which tighten until they meet. Each question adds its witness for `upper`.
#pragma once

#include <optional>
#include <string>

#include "../support/errors.hpp"
#include "../support/sentence.hpp"

namespace pathcolor {

struct Bounds {
  int lower = 0;
  int upper = 0;           // certain
  double error_bound = 0;  // the most that `lower` may be wrong
  std::optional<Limit> limit;
  std::string upper_evidence;
  std::string lower_evidence;
  std::string obstacle;  // what the limit was, and what to try
  std::string reason;    // those three as one text

  bool is_open() const { return lower < upper; }

  // Call it after any of the three has changed.
  void restate() { reason = joined({upper_evidence, lower_evidence, obstacle}); }

  void cut_short(const LimitReached& reached) {
    limit = reached.limit();
    obstacle = reached.what();
    restate();
  }
};

}  // namespace pathcolor
