#include "core/graph/drawing.hpp"

#include "convert.hpp"

namespace pathcolor::bindings {
namespace {

val from_point(const Point& point) { return object({{"x", val(point.x)}, {"y", val(point.y)}}); }

val draw_points(const val& request, const val& /*host*/) {
  const auto points = draw_graph(to_graph(request["graph"]));
  return object({{"points", points ? array_of(*points, from_point) : val::null()}});
}

}  // namespace

EMSCRIPTEN_BINDINGS(drawing) { emscripten::function("drawGraph", guarded<draw_points>); }

}  // namespace pathcolor::bindings
