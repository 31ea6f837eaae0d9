#include "capped_sweep.hpp"

#include <algorithm>
#include <stdexcept>

#include "../../solvers/natural/partition_run.hpp"

namespace pathcolor {

// A coefficient is at most 2^m, so at most m/30 of the primes that are drawn divide it. Modulo any
// other, the sum is a non-zero polynomial of degree n in the weights.
double capped_miss_chance(const Graph& graph) {
  const int bad_primes = graph.arc_count() / 30;
  return bad_primes / random_prime_choices + graph.vertex_count() / 0x1p30;
}

CappedSweep::CappedSweep(const Graph& graph, const std::vector<int>& sizes) : sizes_(sizes) {
  // Two exponents below the largest size never add up to this modulus, so nothing wraps around.
  const Plan plan = make_plan(graph, 2 * *std::max_element(sizes.begin(), sizes.end()), sizes);
  schedule_ = make_schedule(plan, 1);
  cells_ = plan.cost.total_cells;
}

bool CappedSweep::draw(Random& random, Pulse& pulse) {
  prime_ = random_prime(random);
  weights_.clear();
  for (const int size : sizes_) {
    for (Word& weight : weights_.emplace_back(size)) weight = random.below(prime_);
  }
  SimdSweep sweep(schedule_);
  return is_nonzero(sweep, std::vector<int>(sizes_.size(), any), pulse);
}

bool CappedSweep::is_nonzero(SimdSweep& sweep, const std::vector<int>& exponents,
                             Pulse& pulse) const {
  std::vector<Word> weights;
  const auto convert = [&](const Move& move, const Word* in, Word* out) {
    const Vertex v = move.step.tail.vertex;
    weights.assign(2 * sizes_[v], 0);
    for (int e = 0; e < sizes_[v]; ++e) {
      if (exponents[v] == any || exponents[v] == e) weights[e] = weights_[v][e];
    }
    convert_with_weights(move, schedule_.k, prime_, weights.data(), in, out);
  };
  return sweep.run({Lanes::words, prime_}, convert, pulse)[0] != 0;
}

// Self-reduction. The weights stay as drawn, so a sum that is not 0 always has a part that is not
// 0, and no step can miss. The outdegrees at hand are a good guess, and are tried many at a time.
void CappedSweep::isolate_term(Outdegrees& outdegrees, const Monitor& monitor) const {
  const int n = static_cast<int>(sizes_.size());
  Vertex next = 0;
  Pulse pulse = vertex_pulse(monitor, "orienting", next, n);
  SimdSweep sweep(schedule_);
  std::vector<int> exponents(n, any);
  const auto fix_otherwise = [&](Vertex v) {
    const int refuted = outdegrees.of(v);
    for (exponents[v] = sizes_[v] - 1; exponents[v] >= 0; --exponents[v]) {
      if (exponents[v] == refuted || !outdegrees.fix(v, exponents[v], pulse)) continue;
      if (is_nonzero(sweep, exponents, pulse)) return;
    }
    throw std::logic_error("A sum that is not 0 has no term. This is a fault in pathcolor.");
  };
  for (int batch = n; next < n; batch = std::min(batch, n - next)) {
    for (Vertex v = next; v < next + batch; ++v) exponents[v] = outdegrees.of(v);
    if (is_nonzero(sweep, exponents, pulse)) {
      for (const Vertex end = next + batch; next < end; ++next) {
        outdegrees.fix(next, exponents[next], pulse);
      }
      batch *= 2;
    } else if (batch > 1) {
      std::fill_n(exponents.begin() + next, batch, any);
      batch = std::max(batch / 4, 1);
    } else {
      fix_otherwise(next);
      ++next;
    }
  }
}

}  // namespace pathcolor
