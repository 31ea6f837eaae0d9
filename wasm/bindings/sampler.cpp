#include "core/methods/sampler.hpp"

#include "convert.hpp"
#include "core/methods/weighted.hpp"
#include "core/support/budget.hpp"
#include "core/sweep/profile.hpp"

namespace pathcolor::bindings {
namespace {

std::uint64_t to_count(const val& number) {
  return static_cast<std::uint64_t>(number.as<double>());
}
val from_count(std::uint64_t count) { return val(static_cast<double>(count)); }

struct Request {
  explicit Request(const val& request)
      : graph(to_graph(request["graph"])),
        k(request["k"].as<int>()),
        settings(to_settings(request)),
        sampling{static_cast<Draw>(request["draw"].as<int>()),
                 request["maxColorings"].as<double>()},
        purpose(request["counting"].as<bool>() ? Purpose::counting : Purpose::deciding) {}

  std::vector<Residue> w(std::uint64_t trial) const {
    return Drawer(graph, k, sampling.draw, settings.seed).w(trial);
  }

  Graph graph;
  int k;
  Settings settings;
  Sampling sampling;
  Purpose purpose;
};

val draw_trial(const val& request, const val& /*host*/) {
  return object({{"w", plain_array(Request(request).w(to_count(request["trial"])))}});
}

val plan_trials(const val& request, const val& host) {
  const auto [graph, k, settings, sampling, purpose] = Request(request);
  const std::uint64_t trials = has(request, "trials")
                                   ? to_count(request["trials"])
                                   : trials_needed(graph, k, sampling, settings.error);
  const SamplerPlan plan =
      plan_sampler(graph, k, sampling.draw, trials, purpose, settings, to_monitor(host));
  const bool fits = plan.bytes <= settings.memory_bytes;
  const LimitReached refusal = too_wide_to_sample(plan.bytes, settings.memory_bytes);
  return object({{"graph", from_graph(reordered(graph, plan.order))},
                 {"trials", from_count(trials)},
                 {"sweptShare", val(plan.swept_share)},
                 {"seconds", val(plan.steps / steps_per_second)},
                 {"bytes", val(plan.bytes)},
                 {"refusal", fits ? val::null() : val(std::string(refusal.what()))}});
}

val plan_weighted_task(const val& request, const val& host) {
  const Settings settings = to_settings(request);
  const WeightedPlan plan =
      plan_weighted(to_graph(request["graph"]), request["k"].as<int>(), settings, to_monitor(host));
  const auto limit = refusal(plan, settings);
  return object({{"graph", from_graph(plan.graph)},
                 {"seconds", val(plan.steps / steps_per_second)},
                 {"bytes", val(plan.bytes)},
                 {"refusal", limit ? val(std::string(limit->what())) : val::null()}});
}

val from_point(const ProfilePoint& point) {
  return object({{"openVertices", val(point.open_vertices)},
                 {"cells", val(point.cells)},
                 {"paperBound", val(point.paper_bound)},
                 {"colorings", val(point.colorings)}});
}

val profile_task(const val& request, const val& /*host*/) {
  const auto [width, points] = profile(to_graph(request["graph"]), request["k"].as<int>());
  return object({{"width", val(width)}, {"points", array_of(points, from_point)}});
}

val run_trials_task(const val& request, const val& host) {
  const Request job(request);
  const TrialRange range{to_count(request["first"]), to_count(request["count"])};
  const Tally tally = run_trials(job.graph, job.k, job.sampling.draw, range, job.purpose,
                                 job.settings, to_monitor(host));
  return object(
      {{"trials", from_count(tally.trials)},
       {"hits", from_count(tally.hits)},
       {"firstHit", tally.first_hit ? from_count(*tally.first_hit) : val::null()},
       {"settles", val(settles(tally, job.purpose))},
       {"lanes", val(lane_count(lanes_for(range.first + range.count, job.k, job.purpose)))}});
}

val judge_trials(const val& request, const val& /*host*/) {
  const Request job(request);
  std::vector<std::optional<Tally>> ranges;
  for (const val& each : emscripten::vecFromJSArray<val>(request["tallies"])) {
    std::optional<Tally>& range = ranges.emplace_back();
    if (each.isNull()) continue;
    range = Tally{to_count(each["trials"]), to_count(each["hits"]), {}};
    if (has(each, "firstHit")) range->first_hit = to_count(each["firstHit"]);
  }
  const Tally tally = combined(ranges, job.purpose);
  std::optional<LimitReached> limit;
  if (has(request, "ended")) limit.emplace(Limit::monitor, request["ended"].as<std::string>());
  const auto hit = tally.first_hit;
  return object(
      {{"trials", from_count(tally.trials)},
       {"hits", from_count(tally.hits)},
       {"hit",
        hit ? object({{"trial", from_count(*hit)}, {"w", plain_array(job.w(*hit))}}) : val::null()},
       {"solution", from_solution(sampler_verdict(job.graph, job.k, job.sampling, tally, limit,
                                                  job.settings))}});
}

val from_growth(const GrowthStep& step) {
  return object(
      {{"vertex", val(step.vertex)}, {"color", val(step.color)}, {"accepted", val(step.accepted)}});
}

val color_from_hit_task(const val& request, const val& host) {
  Request job(request);
  HitDetails details;
  const auto with_details = [&](const Solution& solution) {
    val result = from_solution(solution);
    if (details.kappa) result.set("kappa", from_big(*details.kappa));
    if (solution.coloring) result.set("growth", array_of(details.growth, from_growth));
    return result;
  };
  job.settings.on_proof = [&](const Solution& proof) {
    host.call<void>("publish", with_details(proof));
  };
  return with_details(color_from_hit(job.graph, job.k, job.sampling.draw, to_count(request["hit"]),
                                     details, job.settings, to_monitor(host)));
}

}  // namespace

EMSCRIPTEN_BINDINGS(sampler) {
  emscripten::function("drawTrial", guarded<draw_trial>);
  emscripten::function("planTrials", guarded<plan_trials>);
  emscripten::function("planWeighted", guarded<plan_weighted_task>);
  emscripten::function("profile", guarded<profile_task>);
  emscripten::function("runTrials", guarded<run_trials_task>);
  emscripten::function("judgeTrials", guarded<judge_trials>);
  emscripten::function("colorFromHit", guarded<color_from_hit_task>);
}

}  // namespace pathcolor::bindings
