// What every method is given, and what it returns.
#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "../decomposition/path_decomposition.hpp"
#include "../support/errors.hpp"
#include "../support/units.hpp"

namespace pathcolor {

enum class Method { automatic, sampler, weighted, natural, search };
enum class Verdict { colorable, not_colorable, none_or_many, unknown };

struct Settings {
  std::uint64_t seed = 1;
  double memory_bytes = 1024 * mebibyte;
  double error = 1e-6;  // the most that a randomized "no" may be wrong
  // Used in place of a searched order. The caller has validated it.
  std::optional<PathDecomposition> decomposition;
};

// Methods that return a Solution catch LimitReached: "unknown" is a proper result.
struct Solution {
  Verdict verdict = Verdict::unknown;
  Method method = Method::automatic;  // the one that settled the question
  // Absent with `colorable` only if a limit ended the run between the proof and the coloring.
  std::optional<Coloring> coloring;
  std::optional<double> error_bound;  // 0 when certain; absent when no bound is known
  std::optional<Limit> limit;         // what ended the run early
  std::string reason;                 // sentences: the evidence, or the limit and what to try
};

// Checks the coloring edge by edge, and throws std::logic_error if it is not proper.
Solution colored(const Graph& graph, int k, Coloring coloring, Method method, std::string reason);
Solution refuted(Method method, double error_bound, std::string reason);
Solution undecided(Method method, const LimitReached& limit);
// A limit ended the run between the proof and the coloring.
Solution proved_colorable(Method method, const std::string& proof, const LimitReached& limit);

}  // namespace pathcolor
