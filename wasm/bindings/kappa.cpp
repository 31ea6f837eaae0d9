#include "core/methods/kappa.hpp"

#include "convert.hpp"
#include "core/methods/census.hpp"
#include "core/methods/sweep_order.hpp"
#include "core/methods/trace.hpp"

namespace pathcolor::bindings {
namespace {

val kappa_task(const val& request, const val& host) {
  const BigInteger value = kappa(to_graph(request["graph"]), request["k"].as<int>(),
                                 to_ints(request["w"]), to_settings(request), to_monitor(host));
  return object({{"kappa", val(value.decimal())}});
}

val alon_tarsi_task(const val& request, const val& host) {
  const auto [difference, max_outdegree] =
      alon_tarsi(to_graph(request["graph"]), to_settings(request), to_monitor(host));
  return object({{"difference", val(difference.decimal())}, {"maxOutdegree", val(max_outdegree)}});
}

val census_task(const val& request, const val& host) {
  const Census counts = census(to_graph(request["graph"]), request["k"].as<int>(),
                               to_settings(request), to_monitor(host));
  return object({{"total", val(counts.total)},
                 {"attainable", val(counts.attainable)},
                 {"good", val(counts.good)},
                 {"sumOfSquares", val(counts.sum_of_squares.decimal())}});
}

val from_counts(ArcCounts arcs) { return object({{"out", val(arcs.out)}, {"in", val(arcs.in)}}); }

val from_vertex(const TracedVertex& traced) {
  return object({{"vertex", val(traced.vertex)},
                 {"earlier", from_counts(traced.earlier)},
                 {"later", from_counts(traced.later)},
                 {"reachable", plain_array(traced.reachable)},
                 {"completable", plain_array(traced.completable)},
                 {"window", plain_array(traced.window)}});
}

val from_source(const std::optional<TracedSource>& source) {
  if (!source) return val::null();
  return object({{"cell", val(source->cell)}, {"value", from_big(source->value)}});
}

val from_row(const TracedRow& row) {
  return object({{"residues", plain_array(row.residues)},
                 {"value", from_big(row.value)},
                 {"withoutArc", from_source(row.without_arc)},
                 {"withArc", from_source(row.with_arc)}});
}

val trace_task(const val& request, const val& host) {
  const Graph graph = to_graph(request["graph"]);
  const int k = request["k"].as<int>();
  const Settings settings = to_settings(request);
  const Monitor monitor = to_monitor(host);
  const ArcOrder order = sweep_order(graph, k, plain_sweep_cost, settings, monitor);
  const Trace moment = trace(reordered(graph, order), k, to_ints(request["w"]),
                             request["step"].as<int>(), request["firstRow"].as<unsigned>(),
                             request["rows"].as<unsigned>(), settings.memory_bytes, monitor);
  return object({{"order", plain_array(order)},
                 {"bag", array_of(moment.bag, from_vertex)},
                 {"cells", val(moment.cells)},
                 {"rows", array_of(moment.rows, from_row)}});
}

}  // namespace

EMSCRIPTEN_BINDINGS(kappa) {
  emscripten::function("kappa", guarded<kappa_task>);
  emscripten::function("alonTarsi", guarded<alon_tarsi_task>);
  emscripten::function("census", guarded<census_task>);
  emscripten::function("trace", guarded<trace_task>);
}

}  // namespace pathcolor::bindings
