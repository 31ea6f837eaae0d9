#include "natural.hpp"

#include <algorithm>
#include <string>
#include <utility>

#include "../../support/sentence.hpp"
#include "../steps.hpp"
#include "bit_table.hpp"

namespace pathcolor {
namespace {

// The race between the two tables. These are judgements, in multiples of the turn unless they say
// otherwise. `npm run bench -- sweeps` shows their effect, in the column "Natural s".
constexpr double bits_turns = 4;        // the longest run of the bits, which is not interrupted
constexpr double bits_overrun = 1e8;    // steps: the most by which that run may exceed the turn
constexpr double within_reach = 30;     // partitions with less left than this look likely to finish
constexpr double leading_share = 3;     // what the partitions get then
constexpr double trailing_share = 0.2;  // and otherwise
constexpr int stalled_turns = 2;  // without a better order, after which the search for one gets
constexpr double stalled_share = 0.25;  // only this

}  // namespace

Solution solve_natural(const Graph& graph, int k, const Settings& settings,
                       const Monitor& monitor) {
  try {
    NaturalDp dp(graph, k, settings);
    for (double steps = first_natural_turn(graph);; steps *= 2) {
      if (auto solution = dp.advance(steps, settings.memory_bytes, monitor)) return *solution;
    }
  } catch (const LimitReached& limit) {
    const char* const advice =
        limit.limit() == Limit::memory ? "The method auto needs no narrow order." : "";
    return undecided(Method::natural, {limit.limit(), joined({limit.what(), advice})});
  }
}

NaturalProfile natural_profile(const Graph& graph, int k, const Settings& settings,
                               const Monitor& monitor) {
  if (settings.lists.any())
    throw InputError("The natural DP's profile is of a graph without lists.");
  PartitionRun run(graph, k, settings, PartitionRun::Goal::sizes);
  NaturalProfile profile;
  try {
    run.finish(settings.memory_bytes, monitor);
  } catch (const LimitReached& limit) {
    profile.limit = limit.limit();
  }
  profile.sizes = run.sizes();
  profile.width = run.orders().best().width();
  if (!profile.limit) profile.sizes.resize(graph.vertex_count());
  return profile;
}

std::optional<Solution> NaturalDp::advance(double steps, double memory, const Monitor& monitor) {
  const auto bits_fit = [&] {
    return bits_ && bits_->bytes() <= std::min(memory, max_table_bytes);
  };
  const double affordable = std::min(bits_turns * steps, steps + bits_overrun);
  const auto bits_due = [&] { return bits_fit() && bits_->steps() <= affordable; };
  const double ordering = turns_ - renewed_at_ > stalled_turns ? stalled_share * steps : steps;
  const bool renewed = turns_++ > 0 && !bits_due() && run_.refine_order(ordering, monitor);
  if (renewed) renewed_at_ = turns_;
  const bool few = run_.orders().few_partitions() && !run_.overflowed();
  if (bits_can_hold(k_) && !few && (renewed || !bits_)) {
    auto plan = std::make_unique<BitPlan>(run_.orders().best(), k_);
    if (!bits_ || plan->steps() < bits_->steps()) bits_ = std::move(plan);
  }
  const bool no_other_hope = run_.overflowed() && run_.orders().settled();
  if (bits_due() || (bits_fit() && no_other_hope)) return run_bits(memory, monitor);
  const double left = run_.steps_left();
  const bool in_reach =
      left > 0 && left < within_reach * steps && (!bits_fit() || left < bits_->steps());
  const double share = in_reach || few ? leading_share : trailing_share;
  if (!run_.advance(share * steps, memory, monitor)) return {};
  const std::vector<double>& sizes = run_.sizes();
  const double peak =
      sizes.empty() ? 1 : std::max(1.0, *std::max_element(sizes.begin(), sizes.end()));
  return conclude(
      run_.trail(),
      "Its largest table held " + counted(static_cast<std::int64_t>(peak), "partition") + ".",
      memory, monitor);
}

// The trail's table is empty, or has passed the last vertex.
template <class Table>
Solution NaturalDp::conclude(Trail<Table>& trail, const std::string& tables, double memory,
                             const Monitor& monitor) {
  const Palette& palette = run_.orders().palette();
  const int n = palette.graph().vertex_count();
  const std::string start = "The natural DP followed every way to color the open vertices, and ";
  if (trail.current().empty()) {
    return refuted(Method::natural, 0,
                   start + "none was left after " +
                       grouped(std::max(0, trail.current().step() - palette.size())) + " of " +
                       counted(graph_.vertex_count(), "vertex", "vertices") + ". " + tables);
  }
  const std::string proof = start + "one lasted to the end. " + tables;
  return color_after_proof(graph_, k_, Method::natural, proof, settings_, [&] {
    Coloring coloring(n, -1);
    int step = n;
    const Monitor backward = [&](Progress progress) {
      return !monitor || monitor({1.0 * (n - step), 1.0 * n, progress.phase});
    };
    Pulse pulse(backward, "coloring", 0, steps_per_pulse);
    std::move(trail).trace_back(coloring, memory, pulse, step);
    return palette.translate(std::move(coloring));
  });
}

Solution NaturalDp::run_bits(double memory, const Monitor& monitor) {
  release();
  Trail trail(BitTable(*bits_), first_allowance(memory));
  int step = 0;
  const int steps = bits_->schedule().steps();
  Pulse pulse = vertex_pulse(monitor, "sweeping", step, steps);
  for (; step < steps && (step % 8 != 0 || !trail.current().empty()); ++step) {
    trail.advance(memory, pulse);
  }
  return conclude(trail,
                  "With the colors of a clique fixed, its largest table held " +
                      counted(static_cast<std::int64_t>(bits_->peak_bits()), "bit") + ".",
                  memory, monitor);
}

}  // namespace pathcolor
