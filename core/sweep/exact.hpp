// Exact integers from the plain sweep. One sweep in machine integers is enough unless a value
// outgrows them; then it is repeated modulo primes until their product exceeds 2^(arcs + 1).
// Wrapping around would not do: K10,10 has κ = ±2^81 at k = 2, which is 0 in 64 bits.
#pragma once

#include <functional>

#include "../support/big_integer.hpp"
#include "plain_sweep.hpp"

namespace pathcolor {

using Readout = std::function<std::vector<std::int64_t>(const PlainSweep&)>;

// The values that `read` picks from the sweep after its first `arcs` arcs, preceded by those
// that it picks at the `earlier` moments just before. Throws LimitReached before the sweep starts
// if its tables would not fit.
std::vector<BigInteger> exact_values(const Graph& graph, int k, const std::vector<Residue>& w,
                                     int arcs, const Readout& read, double memory_bytes,
                                     const Monitor& monitor, int earlier = 0);

// Throws InputError unless w has a residue in 0..k-1 for each vertex.
void check_residues(const Graph& graph, int k, const std::vector<Residue>& w);

// Why a sweep is refused: its size against the limit, and what to try.
LimitReached does_not_fit(double bytes, double memory_bytes, const std::string& advice);

}  // namespace pathcolor
