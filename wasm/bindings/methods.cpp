#include "convert.hpp"
#include "core/methods/chromatic.hpp"
#include "core/methods/edges.hpp"
#include "core/methods/natural.hpp"
#include "core/methods/solve.hpp"
#include "runners.hpp"

namespace pathcolor::bindings {
namespace {

val solve_task(const val& request, const val& host) {
  Settings settings = to_settings(request);
  settings.on_proof = [&](const Solution& proof) {
    host.call<void>("publish", from_solution(proof));
  };
  const Graph graph = to_graph(request["graph"]);
  const int k = request["k"].as<int>();
  if (has(request, "edges"))
    return from_solution(solve_edges(graph, k, settings, to_monitor(host)));
  return from_solution(solve(graph, k, to_method(request["method"].as<std::string>()), settings,
                             paced_monitor(graph, request, host)));
}

val count_task(const val& request, const val& host) {
  const auto count = has(request, "edges") ? count_edge_colorings : count_colorings;
  const BigInteger colorings = count(to_graph(request["graph"]), request["k"].as<int>(),
                                     to_settings(request), to_monitor(host));
  return object({{"colorings", val(colorings.decimal())}});
}

val natural_profile_task(const val& request, const val& host) {
  const NaturalProfile profile = natural_profile(to_graph(request["graph"]), request["k"].as<int>(),
                                                 to_settings(request), to_monitor(host));
  return object({{"sizes", from_doubles(profile.sizes)},
                 {"width", val(profile.width)},
                 {"limit", from_limit(profile.limit)}});
}

val chromatic_task(const val& request, const val& host) {
  const auto publish = [&](const ChromaticBounds& bounds) {
    // Bounds that have met are the result, which follows at once.
    if (bounds.lower < bounds.upper) host.call<void>("publish", from_bounds(bounds));
  };
  const Graph graph = to_graph(request["graph"]);
  const auto bounds = has(request, "edges") ? chromatic_index : chromatic_bounds;
  return from_bounds(
      bounds(graph, to_settings(request), paced_monitor(graph, request, host), publish));
}

}  // namespace

EMSCRIPTEN_BINDINGS(methods) {
  emscripten::function("solve", guarded<solve_task>);
  emscripten::function("count", guarded<count_task>);
  emscripten::function("naturalProfile", guarded<natural_profile_task>);
  emscripten::function("chromatic", guarded<chromatic_task>);
}

}  // namespace pathcolor::bindings
