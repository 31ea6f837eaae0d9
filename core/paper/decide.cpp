#include "decide.hpp"

namespace pathcolor {

Tally decide_k_colorable(const Trials& trials, TrialRange repeats, Lanes lanes, bool stop_at_hit,
                         const Monitor& monitor) {
  // (a) Pick any orientation A of the edges. We take the graph's own.
  const Graph& orientation = trials.graph;
  Drawer drawer(orientation, trials.k, trials.draw, trials.seed);
  KappaBatch kappas(orientation, trials.k, lanes, repeats.count, trials.memory_bytes, monitor);
  Tally tally{repeats.count, 0, {}};
  // (b) Repeat p(n, k) s times.
  const std::uint64_t end = repeats.first + repeats.count;
  for (std::uint64_t trial = repeats.first; trial < end; ++trial) {
    // (c) Pick a vector w at random.
    kappas.add(trial, drawer.w(trial));
    // (d) Compute κ(w). One sweep serves a whole batch of w.
    if (!kappas.full() && trial + 1 < end) continue;
    for (const std::uint64_t hit : kappas.nonzero()) {
      // (e) Output yes if κ(w) ≠ 0 for any w,
      if (stop_at_hit) return {hit - repeats.first + 1, 1, hit};
      if (tally.hits++ == 0) tally.first_hit = hit;
    }
  }
  // and otherwise no.
  return tally;
}

Tally Trials::run(TrialRange range, Lanes lanes, bool stop_at_hit, const Monitor& monitor) const {
  return decide_k_colorable(*this, range, lanes, stop_at_hit, monitor);
}

}  // namespace pathcolor
