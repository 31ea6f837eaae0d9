// The algorithm of Björklund, "Coloring Graphs having Few Colorings over Path Decompositions"
// (SWAT 2016), from start to end. One hit proves that the graph is colorable. No hit means "no
// coloring, or more than S of them", and never "not colorable". In the paper's order:
//
//   1.2  κ(w)                         kappa.hpp
//        Decide-k-Colorable           decide.hpp, with draws.hpp for its w
//   2    The main lemma               kappa_forms.hpp and census.hpp work it out on small graphs
//   3.1  κ over a path decomposition  sweep_order.hpp and trials.hpp; trace.hpp shows each step
//   3.3  Find-Maximal-Color-Class     witness.hpp
//   4    Better draws                 draws.hpp
//
// Where the paper repeats a polynomial number of times S, we take the ⌈S ln(1/ε)⌉ trials that all
// miss with probability at most ε. The stages are separate so that workers can share the trials.
#pragma once

#include <cstdint>
#include <optional>

#include "../answer/solution.hpp"
#include "../decomposition/arc_order.hpp"
#include "../support/big_integer.hpp"
#include "decide.hpp"
#include "witness.hpp"

namespace pathcolor {

struct Sampling {
  Draw draw = Draw::uniform;
  double max_colorings = 1000;  // S
};

// `deciding` stops at a hit and may use small primes. `counting` tells κ ≠ 0 with a 31-bit prime.
enum class Purpose { deciding, counting };

struct SamplerPlan {
  ArcOrder order;
  std::uint64_t trials = 0;
  double swept_share = 1;  // an estimate of the share of trials that are no free zeros
  double steps = 0;        // if no trial hits
  double bytes = 0;        // for one worker
};

// Enough to hit with probability 1 − error on any graph with 1 to S colorings.
std::uint64_t trials_needed(const Graph& graph, int k, Sampling sampling, double error);

SamplerPlan plan_sampler(const Graph& graph, int k, Draw draw, std::uint64_t trials,
                         Purpose purpose, const Settings& settings, const Monitor& monitor = {});

// The lanes that this trial runs in. They depend on its number alone, and so does whether it hits.
Lanes lanes_for(std::uint64_t trial, int k, Purpose purpose);

// From here on, the arcs are in sweep order.
Tally run_trials(const Graph& graph, int k, Draw draw, TrialRange range, Purpose purpose,
                 const Settings& settings, const Monitor& monitor = {});

// Whether this tally makes all later trials needless.
bool settles(const Tally& tally, Purpose purpose);

// The tally of consecutive ranges, of which a limit may have left some unfinished. It counts the
// trials before the first of those.
Tally combined(const std::vector<std::optional<Tally>>& ranges, Purpose purpose);

// What deciding trials have shown. `limit` is what ended them early, if anything did.
Solution sampler_verdict(const Graph& graph, int k, Sampling sampling, const Tally& tally,
                         const std::optional<LimitReached>& limit, const Settings& settings);

struct HitDetails {
  std::optional<BigInteger> kappa;
  std::vector<GrowthStep> growth;
};

// Computes the exact κ of the first trial that hit, and then the coloring. Each detail is written
// as soon as it is known.
Solution color_from_hit(const Graph& graph, int k, Draw draw, std::uint64_t hit,
                        HitDetails& details, const Settings& settings, const Monitor& monitor = {});

// What the stages of one run have found.
struct SamplerRun {
  std::optional<Graph> ordered;  // with its arcs in sweep order
  std::optional<Tally> tally;
  std::optional<LimitReached> limit;  // what ended the trials early
  HitDetails details;
};

// All the stages. A caller that has shared out the trials passes what they found as `run`, and gets
// the rest written there.
Solution solve_sampler(const Graph& graph, int k, const Settings& settings,
                       const Monitor& monitor = {}, Sampling sampling = {},
                       SamplerRun* run = nullptr);

}  // namespace pathcolor
