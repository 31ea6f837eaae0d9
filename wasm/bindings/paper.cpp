#include "call.hpp"
#include "core/paper/census.hpp"
#include "core/paper/hit_list.hpp"
#include "core/paper/kappa.hpp"
#include "core/paper/kappa_forms.hpp"
#include "core/paper/sampler.hpp"
#include "core/paper/sweep_order.hpp"
#include "core/paper/trace.hpp"
#include "core/solvers/weighted/weighted.hpp"
#include "core/support/budget.hpp"
#include "core/sweep/profile.hpp"

namespace pathcolor::bindings {
namespace {

std::uint64_t to_count(const val& number) {
  return static_cast<std::uint64_t>(number.as<double>());
}
Draw draw_of(const Call& c) { return wire::draw.parse<Draw>(c.get<std::string>("draw")); }
Sampling sampling_of(const Call& c) { return {draw_of(c), c.get<double>("maxColorings")}; }
Purpose purpose_of(const Call& c) {
  return c.get<bool>("counting") ? Purpose::counting : Purpose::deciding;
}

std::vector<Residue> w_of(const Call& c, std::uint64_t trial) {
  return Drawer(c.graph, c.k, draw_of(c), c.settings.seed).w(trial);
}

struct Forecast {
  Graph graph;
  double seconds;
  double bytes;
  std::optional<std::string> refusal = {};
  std::uint64_t trials = 0;
  double swept_share = 1;
};

Forecast forecast_trials(Call& c) {
  const std::uint64_t trials = c.has("trials")
                                   ? to_count(c.request["trials"])
                                   : trials_needed(c.graph, c.k, sampling_of(c), c.settings.error);
  const SamplerPlan plan =
      plan_sampler(c.graph, c.k, draw_of(c), trials, purpose_of(c), c.settings, c.monitor);
  Forecast forecast{reordered(c.graph, plan.order),
                    plan.steps / steps_per_second,
                    plan.bytes,
                    {},
                    trials,
                    plan.swept_share};
  const double memory = c.settings.memory_bytes;
  if (plan.bytes > memory) forecast.refusal = too_wide_to_sample(plan.bytes, memory).what();
  return forecast;
}

Forecast forecast_weighted(Call& c) {
  const WeightedPlan plan = plan_weighted(c.graph, c.k, c.settings, c.monitor);
  Forecast forecast{plan.graph, plan.steps / steps_per_second, plan.bytes};
  if (const auto limit = refusal(plan, c.settings)) forecast.refusal = limit->what();
  return forecast;
}

auto run_range(Call& c) {
  const TrialRange range{to_count(c.request["first"]), to_count(c.request["count"])};
  const Purpose purpose = purpose_of(c);
  const Tally tally = run_trials(c.graph, c.k, draw_of(c), range, purpose, c.settings, c.monitor);
  struct Done {
    Tally tally;
    bool settles;
    int lanes;
  };
  return Done{tally, settles(tally, purpose),
              lane_count(lanes_for(range.first + range.count, c.k, purpose))};
}

Tally add_tallies(Call& c) {
  std::vector<std::optional<Tally>> ranges;
  for (const val& each : emscripten::vecFromJSArray<val>(c.request["tallies"])) {
    std::optional<Tally>& range = ranges.emplace_back();
    if (each.isNull()) continue;
    range = Tally{to_count(each["trials"]), to_count(each["hits"]), {}};
    if (!each["firstHit"].isNull()) range->first_hit = to_count(each["firstHit"]);
  }
  return combined(ranges, purpose_of(c));
}

struct Sampled {
  Solution solution;
  Tally tally;
  std::vector<Residue> w;
  HitDetails details;
};

Sampled finish_sampling(Call& c, const std::function<void(const Sampled&)>& publish) {
  const Tally tally = add_tallies(c);
  const std::vector<Residue> w =
      tally.first_hit ? w_of(c, *tally.first_hit) : std::vector<Residue>();
  SamplerRun run{c.graph, tally, {}, {}};
  if (c.has("ended")) run.limit.emplace(Limit::monitor, c.get<std::string>("ended"));
  c.settings.on_proof = [&](const Solution& proof) { publish({proof, tally, w, run.details}); };
  const Solution solution =
      solve_sampler(c.graph, c.k, c.settings, c.monitor, sampling_of(c), &run);
  return {solution, tally, w, run.details};
}

auto trace_sweep(Call& c) {
  const ArcOrder order = sweep_order(c.graph, c.k, plain_sweep_cost, c.settings, c.monitor);
  const TraceRequest wanted{c.get<int>("step"), c.get<int>("around"), c.get<unsigned>("firstRow"),
                            c.get<unsigned>("rows")};
  struct Traced {
    ArcOrder order;
    std::vector<Trace> moments;
  };
  return Traced{order, trace(reordered(c.graph, order), c.k, c.ints("w"), wanted,
                             c.settings.memory_bytes, c.monitor)};
}

}  // namespace

EMSCRIPTEN_BINDINGS(paper) {
  offer(tasks::kappa,
        [](Call& c) { return kappa(c.graph, c.k, c.ints("w"), c.settings, c.monitor); });
  offer(tasks::kappa_forms,
        [](Call& c) { return kappa_forms(c.graph, c.k, c.ints("w"), c.monitor); });
  offer(tasks::alon_tarsi, [](Call& c) { return alon_tarsi(c.graph, c.settings, c.monitor); });
  offer(tasks::census, [](Call& c) { return census(c.graph, c.k, c.settings, c.monitor); });
  offer(tasks::profile, [](Call& c) { return profile(c.graph, c.k); });
  offer(tasks::draw_trial, [](Call& c) { return w_of(c, to_count(c.request["trial"])); });
  offer(tasks::list_hits, [](Call& c) {
    return list_hits(c.graph, c.k, draw_of(c), c.get<int>("trials"), c.settings, c.monitor);
  });
  offer(tasks::trace, trace_sweep);
  offer(tasks::plan_trials, forecast_trials);
  offer(tasks::plan_weighted, forecast_weighted);
  offer(tasks::run_trials, run_range);
  offer(tasks::add_tallies, add_tallies);
  offer(tasks::solve_sampler, finish_sampling);
}

}  // namespace pathcolor::bindings
