#include "exact.hpp"

#include "../support/units.hpp"
#include "modular.hpp"

namespace pathcolor {

void check_residues(const Graph& graph, int k, const std::vector<Residue>& w) {
  if (w.size() != graph.vertex_count()) {
    throw InputError("w needs one value for each of the " + std::to_string(graph.vertex_count()) +
                     " vertices, but it has " + std::to_string(w.size()) + ".");
  }
  for (const Residue value : w) {
    if (value < 0 || value >= k) {
      throw InputError("The values of w must be from 0 to " + std::to_string(k - 1) +
                       ", but one is " + std::to_string(value) + ".");
    }
  }
}

LimitReached does_not_fit(double bytes, double memory_bytes, const std::string& advice) {
  return {Limit::memory, "The tables would need " + describe_bytes(bytes) + ", and the limit is " +
                             describe_bytes(memory_bytes) + ". " + advice};
}

std::vector<BigInteger> exact_values(const Graph& graph, int k, const std::vector<Residue>& w,
                                     int arcs, const Readout& read, double memory_bytes,
                                     const Monitor& monitor, int earlier) {
  const PlainCost cost = plain_cost(graph, k, w, arcs);
  if (cost.bytes() > memory_bytes) {
    throw does_not_fit(cost.bytes(), memory_bytes, "Try a narrower graph or a higher limit.");
  }
  constexpr double interval = 2e5;
  const auto run = [&](PlainSweep& sweep, Pulse& pulse) {
    std::vector<std::int64_t> values;
    for (; !sweep.overflowed(); sweep.take_arc(pulse)) {
      if (sweep.arcs_done() < arcs - earlier) continue;
      const std::vector<std::int64_t> more = read(sweep);
      values.insert(values.end(), more.begin(), more.end());
      if (sweep.arcs_done() == arcs) break;
    }
    return values;
  };
  {
    Pulse pulse(monitor, "sweeping", cost.total_cells, interval);
    PlainSweep sweep(graph, k, w);
    const std::vector<std::int64_t> values = run(sweep, pulse);
    if (!sweep.overflowed()) return {values.begin(), values.end()};
  }

  // A cell holds the product of two primes, each above 2^30.
  const int sweeps = (arcs + 1) / 60 + 1;
  Pulse pulse(monitor, "sweeping", sweeps * cost.total_cells, interval);
  std::vector<Word> primes;
  std::vector<std::vector<Word>> residues;
  for (int i = 0; i < sweeps; ++i) {
    const Word p = prime_below(primes.empty() ? prime_limit : primes.back());
    const Word q = prime_below(p);
    primes.insert(primes.end(), {p, q});
    PlainSweep sweep(graph, k, w, std::int64_t{p} * q);
    const std::vector<std::int64_t> values = run(sweep, pulse);
    residues.resize(values.size());
    for (std::size_t j = 0; j < values.size(); ++j) {
      residues[j].push_back(values[j] % p);
      residues[j].push_back(values[j] % q);
    }
  }
  std::vector<BigInteger> values;
  for (const auto& each : residues) {
    values.push_back(from_residues(each, primes));
    pulse.advance(primes.size() * primes.size());
  }
  return values;
}

}  // namespace pathcolor
