#include "convert.hpp"

namespace pathcolor::bindings {
namespace {

val describe(const val& request, const val& /*host*/) {
  const Graph graph = to_graph(request["graph"]);
  return object({{"edges", val(graph.arc_count())},
                 {"maxDegree", val(graph.max_degree())},
                 {"components", val(components(graph).count)}});
}

}  // namespace

EMSCRIPTEN_BINDINGS(graph) { emscripten::function("describe", guarded<describe>); }

}  // namespace pathcolor::bindings
