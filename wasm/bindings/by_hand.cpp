#include <array>

#include "convert.hpp"
#include "core/methods/by_hand/alternatives.hpp"
#include "core/methods/by_hand/check.hpp"
#include "core/methods/by_hand/hint.hpp"

namespace pathcolor::bindings {
namespace {

val check_task(const val& request, const val& /*host*/) {
  const Graph graph = to_graph(request["graph"]);
  const int k = request["k"].as<int>();
  const ColorLists lists = to_settings(request).lists;
  const Coloring painted = to_ints(request["painted"]);
  const Faults faults = find_faults(graph, k, lists, painted);
  std::vector<Vertex> ends;
  for (const auto [tail, head] : faults.conflicts) ends.insert(ends.end(), {tail, head});
  val open = val::array();
  if (request["open"].as<bool>()) {
    const ColorLists left = open_colors(graph, k, lists, painted);
    for (Vertex v = 0; v < graph.vertex_count(); ++v) open.set(v, plain_array(left.colors(v, k)));
  }
  return object({{"conflicts", from_ints(ends)},
                 {"violations", from_ints(faults.violations)},
                 {"uncolored", from_ints(faults.uncolored)},
                 {"open", open}});
}

val from_hint(const Hint& hint) {
  constexpr std::array rules{"last-color", "only-place", "safe",   "erase",
                             "done",       "impossible", "unknown"};
  return object({{"rule", val(rules[static_cast<int>(hint.kind)])},
                 {"vertex", val(hint.vertex)},
                 {"color", val(hint.color)},
                 {"because", from_ints(hint.because)}});
}

template <bool with_hint>
val complete_task(const val& request, const val& host) {
  const Graph graph = to_graph(request["graph"]);
  const int k = request["k"].as<int>();
  const Settings settings = to_settings(request);
  const Coloring painted = to_ints(request["painted"]);
  const Completion completion = complete(graph, k, painted, settings, to_monitor(host));
  val result = object({{"solution", from_solution(completion.solution)},
                       {"blocking", from_ints(completion.blocking)},
                       {"minimal", val(completion.minimal)}});
  if (with_hint) {
    result.set("hint", from_hint(next_step(graph, k, settings.lists, painted, completion)));
  }
  return result;
}

val alternatives_task(const val& request, const val& host) {
  const Graph graph = to_graph(request["graph"]);
  Alternatives alternatives(graph, request["k"].as<int>(), to_settings(request));
  const val shown = request["shown"];
  for (int i = 0; i < shown["length"].as<int>(); ++i) alternatives.exclude(to_ints(shown[i]));
  val colorings = val::array();
  std::optional<LimitReached> reached;
  try {
    for (int i = 0; i < request["wanted"].as<int>(); ++i) {
      const std::optional<Coloring> coloring = alternatives.next(to_monitor(host));
      if (!coloring) break;
      colorings.set(i, from_ints(*coloring));
    }
  } catch (const LimitReached& limit) {
    reached = limit;
  }
  return object({{"colorings", colorings},
                 {"limit", reached ? from_limit(reached->limit()) : val::null()},
                 {"reason", val(reached ? reached->what() : "")}});
}

}  // namespace

EMSCRIPTEN_BINDINGS(by_hand) {
  emscripten::function("check", guarded<check_task>);
  emscripten::function("complete", guarded<complete_task<false>>);
  emscripten::function("hint", guarded<complete_task<true>>);
  emscripten::function("alternatives", guarded<alternatives_task>);
}

}  // namespace pathcolor::bindings
