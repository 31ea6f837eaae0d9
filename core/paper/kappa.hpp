// κ(w), the number of even w-mod-k subgraphs minus the number of odd ones, as an exact integer.
#pragma once

#include "../answer/solution.hpp"
#include "../support/big_integer.hpp"
#include "../support/monitor.hpp"
#include "../sweep/window.hpp"

namespace pathcolor {

// A plain sweep takes about as long as this many weighted ones.
constexpr double plain_sweep_cost = 8;

// Throws InputError for a malformed w, and LimitReached.
BigInteger kappa(const Graph& graph, int k, const std::vector<Residue>& w, const Settings& settings,
                 const Monitor& monitor = {});

// The same, taking the arcs as the graph lists them.
BigInteger kappa_in_order(const Graph& graph, int k, const std::vector<Residue>& w,
                          double memory_bytes, const Monitor& monitor = {});

// If the difference is not 0, the graph can be colored with max_outdegree + 1 colors.
struct AlonTarsi {
  BigInteger difference;  // even minus odd Eulerian subgraphs
  int max_outdegree = 0;
};

AlonTarsi alon_tarsi(const Graph& graph, const Settings& settings, const Monitor& monitor = {});

}  // namespace pathcolor
