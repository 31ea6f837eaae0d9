#include "hit_list.hpp"

namespace pathcolor {

HitList list_hits(const Graph& graph, int k, Draw draw, int trials, const Settings& settings,
                  const Monitor& monitor) {
  const Trials drawn(graph, k, draw, settings.seed, settings.memory_bytes);
  HitList list;
  const auto overall = [&](Progress part) {
    return !monitor || monitor({list.trials + part.done, 1.0 * trials, part.phase});
  };
  try {
    while (list.trials < trials) {
      const TrialRange rest{static_cast<std::uint64_t>(list.trials),
                            static_cast<std::uint64_t>(trials - list.trials)};
      const Tally tally = decide_k_colorable(drawn, rest, Lanes::words, true, overall);
      if (tally.first_hit) list.hits.push_back(static_cast<int>(*tally.first_hit));
      list.trials += static_cast<int>(tally.trials);
    }
  } catch (const LimitReached& limit) {
    if (limit.limit() != Limit::monitor) throw;
  }
  return list;
}

}  // namespace pathcolor
