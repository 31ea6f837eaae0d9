#include "core/methods/trace.hpp"

#include "convert.hpp"
#include "core/methods/hit_list.hpp"
#include "core/methods/kappa.hpp"
#include "core/methods/natural_trace.hpp"
#include "core/methods/sweep_order.hpp"

namespace pathcolor::bindings {
namespace {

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

val from_trace(const Trace& moment) {
  return object({{"step", val(moment.step)},
                 {"bag", array_of(moment.bag, from_vertex)},
                 {"cells", val(moment.cells)},
                 {"rows", array_of(moment.rows, from_row)}});
}

val trace_task(const val& request, const val& host) {
  const Graph graph = to_graph(request["graph"]);
  const int k = request["k"].as<int>();
  const Settings settings = to_settings(request);
  const Monitor monitor = to_monitor(host);
  const ArcOrder order = sweep_order(graph, k, plain_sweep_cost, settings, monitor);
  const TraceRequest wanted{request["step"].as<int>(), request["around"].as<int>(),
                            request["firstRow"].as<unsigned>(), request["rows"].as<unsigned>()};
  const std::vector<Trace> moments = trace(reordered(graph, order), k, to_ints(request["w"]),
                                           wanted, settings.memory_bytes, monitor);
  return object({{"order", plain_array(order)}, {"moments", array_of(moments, from_trace)}});
}

val from_natural_moment(const NaturalMoment& moment) {
  return object({{"open", plain_array(moment.open)},
                 {"size", val(moment.size)},
                 {"rows", array_of(moment.rows, plain_array)}});
}

val natural_trace_task(const val& request, const val& host) {
  const auto [order, moments, limit] =
      natural_trace(to_graph(request["graph"]), request["k"].as<int>(),
                    request["rows"].as<unsigned>(), to_settings(request), to_monitor(host));
  return object({{"order", plain_array(order)},
                 {"moments", array_of(moments, from_natural_moment)},
                 {"limit", from_limit(limit)}});
}

val list_hits_task(const val& request, const val& host) {
  const auto [trials, hits] =
      list_hits(to_graph(request["graph"]), request["k"].as<int>(),
                static_cast<Draw>(request["draw"].as<int>()), request["trials"].as<int>(),
                to_settings(request), to_monitor(host));
  return object({{"trials", val(trials)}, {"hits", plain_array(hits)}});
}

}  // namespace

EMSCRIPTEN_BINDINGS(trace) {
  emscripten::function("trace", guarded<trace_task>);
  emscripten::function("naturalTrace", guarded<natural_trace_task>);
  emscripten::function("listHits", guarded<list_hits_task>);
}

}  // namespace pathcolor::bindings
