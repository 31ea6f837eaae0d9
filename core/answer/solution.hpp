// What every method is given, and what it returns.
#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>

#include "../decomposition/path_decomposition.hpp"
#include "../graph/color_lists.hpp"
#include "../support/errors.hpp"
#include "../support/sentence.hpp"
#include "../support/units.hpp"

namespace pathcolor {

enum class Method { automatic, sampler, weighted, natural, search };
enum class Verdict { colorable, not_colorable, none_or_many, unknown };

// Methods that return a Solution catch LimitReached: "unknown" is a proper result.
struct Solution {
  Verdict verdict = Verdict::unknown;
  Method method = Method::automatic;  // the one that settled the question
  // Absent with `colorable` only if a limit ended the run between the proof and the coloring.
  std::optional<Coloring> coloring;
  std::optional<double> error_bound;  // 0 when certain; absent when no bound is known
  std::optional<Limit> limit;         // what ended the run early
  std::string reason;                 // `evidence` and then `obstacle`, as one text
  // The vertex that the reason leaves without a color, for a caller that knows its label.
  std::optional<Vertex> stuck = {};
  std::string evidence = {};  // sentences: what the verdict rests on
  std::string obstacle = {};  // sentences: what the limit was, and what to try
};

struct Settings {
  std::uint64_t seed = 1;
  double memory_bytes = 1024 * mebibyte;
  // The most that a randomized "no" may be wrong. 0 keeps auto to exact methods, and asks the
  // others for the least that they can claim.
  double error = 1e-6;
  // Used in place of a searched order. The caller has validated it.
  std::optional<PathDecomposition> decomposition;
  // Hears `colorable` as soon as that is proved, if the coloring is still to be found.
  std::function<void(const Solution&)> on_proof = [](const Solution&) {};
  ColorLists lists = {};
};

// For the subgraph whose vertex i is vertices[i].
Settings settings_for_part(const Settings& whole, const std::vector<Vertex>& vertices);

// For a question that has no meaning with lists, and must not pass over them.
inline void refuse_lists(const Settings& settings, const std::string& question) {
  if (settings.lists.any()) throw InputError(question + " takes no pins or lists.");
}

// The bounds assume ideal random numbers, but a run has only a seed of 53 bits: if one seed fails,
// that is a chance of 2^-53. So no randomized "no" claims less.
constexpr double least_error = 0x1p-53;
constexpr double supported_error(double bound) {
  return bound > 0 && bound < least_error ? least_error : bound;
}
// What a randomized method aims for. Its bound must never reach 0, which would say "certain".
constexpr double error_to_reach(double asked) { return asked > 1e-200 ? asked : least_error; }

Solution concluded(Verdict verdict, Method method, std::optional<double> error_bound,
                   std::string evidence, std::optional<Coloring> coloring = {});
// With these sentences before its evidence.
Solution prefaced(std::string_view preface, Solution solution);
// As a limit leaves it.
Solution cut_short(Solution solution, const LimitReached& limit);

// Checks the coloring edge by edge, and throws std::logic_error if it is not proper.
Solution colored(const Graph& graph, int k, Coloring coloring, Method method, std::string reason);
Solution refuted(Method method, double error_bound, std::string reason);
Solution undecided(Method method, const LimitReached& limit);
// Proved colorable, with no coloring yet. `limit` is what ended the run there, if it has ended.
Solution proved(Method method, const std::string& proof, const LimitReached* limit = nullptr);

// The second half of a method that proves first: posts the proof, and keeps it if `find` meets a
// limit.
Solution color_after_proof(const Graph& graph, int k, Method method, const std::string& proof,
                           const Settings& settings, const std::function<Coloring()>& find);

}  // namespace pathcolor
