#include "core/methods/explain.hpp"

#include <array>

#include "convert.hpp"

namespace pathcolor::bindings {
namespace {

constexpr std::array shape_names{"clique", "odd-cycle", "odd-wheel", "moser-spindle", "mycielski"};
constexpr std::array step_names{"clique", "forced", "case", "stuck"};

val from_shape(const Shape& shape) {
  return object(
      {{"kind", val(shape_names[static_cast<int>(shape.kind)])}, {"name", val(shape.name)}});
}

val from_argument_step(const ArgumentStep& step) {
  return object({{"kind", val(step_names[static_cast<int>(step.kind)])},
                 {"depth", val(step.depth)},
                 {"vertex", val(step.vertex)},
                 {"color", val(step.color)},
                 {"because", plain_array(step.because)},
                 {"open", plain_array(step.open)},
                 {"list", step.list ? plain_array(*step.list) : val::null()}});
}

val from_explanation(const Explanation& found) {
  val result = from_solution(found.solution);
  result.set("subgraph", from_graph(found.subgraph.graph));
  result.set("origin", from_ints(found.subgraph.origin));
  result.set("minimal", val(found.minimal));
  result.set("shape", found.shape ? from_shape(*found.shape) : val::null());
  result.set("argument", array_of(found.argument, from_argument_step));
  return result;
}

val explain_task(const val& request, const val& host) {
  const auto publish = [&](const Explanation& found) {
    host.call<void>("publish", from_explanation(found));
  };
  return from_explanation(explain(to_graph(request["graph"]), request["k"].as<int>(),
                                  to_settings(request), to_monitor(host), publish));
}

}  // namespace

EMSCRIPTEN_BINDINGS(explain) { emscripten::function("explain", guarded<explain_task>); }

}  // namespace pathcolor::bindings
