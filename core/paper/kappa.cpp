#include "kappa.hpp"

#include <algorithm>

#include "../sweep/exact.hpp"
#include "draws.hpp"
#include "sweep_order.hpp"

namespace pathcolor {

BigInteger kappa_in_order(const Graph& graph, int k, const std::vector<Residue>& w,
                          double memory_bytes, const Monitor& monitor) {
  const auto last_cell = [](const PlainSweep& sweep) { return std::vector{sweep.kappa()}; };
  return exact_values(graph, k, w, graph.arc_count(), last_cell, memory_bytes, monitor)[0];
}

BigInteger kappa(const Graph& graph, int k, const std::vector<Residue>& w, const Settings& settings,
                 const Monitor& monitor) {
  check_residues(graph, k, w);
  if (FreeZeros(graph, k).contain(w)) return 0;
  const ArcOrder order = sweep_order(graph, k, plain_sweep_cost, settings, monitor);
  return kappa_in_order(reordered(graph, order), k, w, settings.memory_bytes, monitor);
}

// With k above every degree, only a difference of 0 is 0 modulo k.
AlonTarsi alon_tarsi(const Graph& graph, const Settings& settings, const Monitor& monitor) {
  const std::vector<Residue> zero(graph.vertex_count());
  AlonTarsi result{kappa(graph, graph.max_degree() + 1, zero, settings, monitor)};
  for (const ArcCounts arcs : arc_counts(graph)) {
    result.max_outdegree = std::max(result.max_outdegree, arcs.out);
  }
  return result;
}

}  // namespace pathcolor
