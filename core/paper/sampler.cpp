#include "sampler.hpp"

#include <algorithm>
#include <cmath>

#include "../answer/solution.hpp"
#include "../support/random.hpp"
#include "../support/sentence.hpp"
#include "kappa.hpp"
#include "sweep_order.hpp"

namespace pathcolor {
namespace {

// Modulo 2, every even κ is a miss. The first trials, which people read and step through, use
// bytes.
constexpr std::uint64_t trials_in_bytes = 1024;

// For forecasts, and for the first ranges that workers get. `npm run bench -- sampler` measures the
// rates of trials that they predict.
constexpr double steps_per_vector_cell = 1.7;
constexpr double steps_per_drawn_vertex = 4;
// A judgement: the order of a sweep of vectors gets the search of this many weighted sweeps.
constexpr double ordering_weight = 2;

double swept_share(const Graph& graph, int k, Draw draw, std::uint64_t seed) {
  const int samples =
      std::clamp(1'000'000 / (graph.vertex_count() + graph.arc_count() + 1), 8, 256);
  Drawer drawer(graph, k, draw, seed);
  FreeZeros free_zeros(graph, k);
  int swept = 0;
  for (int i = 0; i < samples; ++i) swept += free_zeros.contain(drawer.w(i)) ? 0 : 1;
  return std::max(0.1, 1.0 * swept) / samples;
}

std::string proof_by(std::uint64_t hit, const std::optional<BigInteger>& kappa) {
  std::string value = kappa ? kappa->decimal() : "";
  if (value.starts_with('-')) value.replace(0, 1, "−");
  return "Trial " + std::to_string(hit) + " gave κ " +
         (kappa && value.size() <= 30 ? "= " + value : "≠ 0") +
         ". Without a coloring κ is 0 for every w, so one hit is a proof.";
}

Coloring grow_coloring(const Graph& graph, int k, Draw draw, std::uint64_t first_hit,
                       std::vector<GrowthStep>& growth, const Settings& settings,
                       const Monitor& monitor) {
  // The zero-sum draw is the uniform one without some of its free zeros.
  const Draw quick_draw = draw == Draw::uniform ? Draw::zero_sum : draw;
  Random seeds(settings.seed, ~std::uint64_t{0});
  // Contracting adds no colorings, so the first hit tells how long to wait for the next ones.
  // A wrong "no" shows as a dead end, and then we start again with more patience.
  for (std::uint64_t patience = std::max<std::uint64_t>(32, 4 * first_hit);; patience *= 4) {
    growth.clear();
    double accepted = 0;
    std::size_t seen = 0;
    const auto in_vertices = [&](Progress) {
      for (; seen < growth.size(); ++seen) accepted += growth[seen].accepted;
      return !monitor || monitor({accepted, 1.0 * graph.vertex_count(), "coloring"});
    };
    const auto colorable = [&](const Graph& part, int colors) {
      const Lanes lanes = fastest_lanes(colors);
      const std::uint64_t count = std::max<std::uint64_t>(patience, lane_count(lanes));
      const Trials trials(part, colors, quick_draw, seeds.next(), settings.memory_bytes);
      return decide_k_colorable(trials, {0, count}, lanes, true, in_vertices).hits > 0;
    };
    if (auto coloring = color_by_classes(graph, k, colorable, growth)) return *coloring;
  }
}

}  // namespace

std::uint64_t trials_needed(const Graph& graph, int k, Sampling sampling, double error) {
  double colorings = sampling.max_colorings;
  if (sampling.draw == Draw::zero_sum) {
    for (int c = components(graph).count; c > 0 && colorings > 1; --c) colorings /= k;
  }
  return static_cast<std::uint64_t>(
      std::ceil(std::max(colorings, 1.0) * -std::log(error_to_reach(error))));
}

Lanes lanes_for(std::uint64_t trial, int k, Purpose purpose) {
  if (purpose == Purpose::counting) return Lanes::words;
  return trial < trials_in_bytes ? Lanes::bytes : fastest_lanes(k);
}

SamplerPlan plan_sampler(const Graph& graph, int k, Draw draw, std::uint64_t trials,
                         Purpose purpose, const Settings& settings, const Monitor& monitor) {
  refuse_lists(settings, "The sampler");
  SamplerPlan plan;
  plan.trials = trials;
  plan.swept_share = swept_share(graph, k, draw, settings.seed);
  const std::uint64_t early = std::min(trials, trials_in_bytes);
  const double sweeps =
      std::ceil(plan.swept_share * early / lane_count(lanes_for(0, k, purpose))) +
      std::ceil(plan.swept_share * (trials - early) / lane_count(lanes_for(early, k, purpose)));
  plan.order = sweep_order(graph, k, sweeps * ordering_weight, settings, monitor);
  const Plan shapes = make_plan(reordered(graph, plan.order), k);
  plan.bytes = trial_bytes(shapes);
  const int drawn = graph.vertex_count() + (draw == Draw::subgraph ? graph.arc_count() : 0);
  plan.steps = std::min(1e300, sweeps * steps_per_vector_cell * shapes.cost.total_cells +
                                   steps_per_drawn_vertex * trials * (drawn + 4));
  return plan;
}

Tally run_trials(const Graph& graph, int k, Draw draw, TrialRange range, Purpose purpose,
                 const Settings& settings, const Monitor& monitor) {
  const Trials trials(graph, k, draw, settings.seed, settings.memory_bytes);
  const std::uint64_t end = range.first + range.count;
  Tally tally;
  const auto overall = [&](Progress part) {
    return !monitor || monitor({tally.trials + part.done, 1.0 * range.count, part.phase});
  };
  while (tally.trials < range.count && !settles(tally, purpose)) {
    const std::uint64_t first = range.first + tally.trials;
    const Lanes lanes = lanes_for(first, k, purpose);
    const std::uint64_t stop = lanes == lanes_for(end - 1, k, purpose) ? end : trials_in_bytes;
    const Tally part = decide_k_colorable(trials, {first, stop - first}, lanes,
                                          purpose == Purpose::deciding, overall);
    tally = combined({tally, part}, purpose);
  }
  return tally;
}

bool settles(const Tally& tally, Purpose purpose) {
  return purpose == Purpose::deciding && tally.first_hit;
}

Tally combined(const std::vector<std::optional<Tally>>& ranges, Purpose purpose) {
  Tally sum;
  bool unbroken = true;
  for (const std::optional<Tally>& range : ranges) {
    unbroken = unbroken && range;
    if (unbroken)
      sum = {sum.trials + range->trials, sum.hits + range->hits,
             sum.first_hit ? sum.first_hit : range->first_hit};
    // A hit is a proof even if some trials before it are undone.
    if (range && settles(*range, purpose)) return {sum.trials, 1, range->first_hit};
  }
  return sum;
}

Solution sampler_verdict(const Graph& graph, int k, Sampling sampling, const Tally& tally,
                         const std::optional<LimitReached>& limit, const Settings& settings) {
  if (tally.first_hit) {
    return proved(Method::sampler, proof_by(*tally.first_hit, {}), limit ? &*limit : nullptr);
  }
  if (limit) {
    const std::uint64_t needed = trials_needed(graph, k, sampling, settings.error);
    return undecided(Method::sampler,
                     {limit->limit(), sentence({limit->what(), " The first ", grouped(tally.trials),
                                                " of ", grouped(needed), " trials had no hit."})});
  }
  const std::string missed = "No hit in " + counted(tally.trials, "trial") + ". ";
  if (sampling.draw == Draw::subgraph) {
    return concluded(Verdict::none_or_many, Method::sampler, {},
                     missed + "The subgraph draw has no known guarantee, so that bounds nothing.");
  }
  const bool small = std::pow(k, graph.vertex_count()) <= sampling.max_colorings;
  return concluded(Verdict::none_or_many, Method::sampler,
                   supported_error(error_to_reach(settings.error)),
                   sentence({missed, "The graph has no ", k, "-coloring, or more than ",
                             counted(sampling.max_colorings, "coloring"),
                             small ? ". It is too small to have that many." : "."}));
}

Solution color_from_hit(const Graph& graph, int k, Draw draw, std::uint64_t hit,
                        HitDetails& details, const Settings& settings, const Monitor& monitor) {
  try {
    const std::vector<Residue> w = Drawer(graph, k, draw, settings.seed).w(hit);
    details.kappa = kappa_in_order(graph, k, w, settings.memory_bytes, monitor);
  } catch (const LimitReached& limit) {
    return proved(Method::sampler, proof_by(hit, {}), &limit);
  }
  return color_after_proof(graph, k, Method::sampler, proof_by(hit, details.kappa), settings, [&] {
    return grow_coloring(graph, k, draw, hit, details.growth, settings, monitor);
  });
}

Solution solve_sampler(const Graph& graph, int k, const Settings& settings, const Monitor& monitor,
                       Sampling sampling, SamplerRun* run) {
  refuse_lists(settings, "The sampler");
  SamplerRun own;
  auto& [ordered, tally, limit, details] = run ? *run : own;
  const Draw draw = sampling.draw;
  const std::uint64_t trials = trials_needed(graph, k, sampling, settings.error);
  try {
    if (!ordered) {
      ordered = reordered(
          graph, plan_sampler(graph, k, draw, trials, Purpose::deciding, settings, monitor).order);
    }
    if (!tally)
      tally = run_trials(*ordered, k, draw, {0, trials}, Purpose::deciding, settings, monitor);
  } catch (const LimitReached& reached) {
    return undecided(Method::sampler, reached);
  }
  if (limit || !tally->first_hit)
    return sampler_verdict(graph, k, sampling, *tally, limit, settings);
  return color_from_hit(*ordered, k, draw, *tally->first_hit, details, settings, monitor);
}

}  // namespace pathcolor
