#include <array>

#include "convert.hpp"
#include "core/graph/incidence.hpp"
#include "core/methods/orient.hpp"
#include "core/methods/polynomial.hpp"

namespace pathcolor::bindings {
namespace {

constexpr std::array orient_verdicts{"found", "none", "unknown"};

val from_decimal(const BigInteger& value) { return val(value.decimal()); }

val from_orientation(const Orientation& orientation) {
  std::vector<int> ends;
  for (const auto [tail, head] : orientation.arcs) ends.insert(ends.end(), {tail, head});
  const auto& difference = orientation.difference;
  return object({{"ends", from_ints(ends)},
                 {"difference", difference ? from_decimal(*difference) : val::null()}});
}

val from_orient_bounds(const OrientBounds& bounds) {
  return object({{"lower", val(bounds.lower)},
                 {"upper", val(bounds.upper)},
                 {"errorBound", val(bounds.error_bound)},
                 {"orientation", from_orientation(bounds.orientation)},
                 {"reason", val(bounds.reason)},
                 {"limit", from_limit(bounds.limit)}});
}

val orient_task(const val& request, const val& host) {
  const auto publish = [&](const OrientBounds& bounds) {
    host.call<void>("publish", from_orient_bounds(bounds));
  };
  const auto k = has(request, "k") ? std::optional(request["k"].as<int>()) : std::nullopt;
  return from_orient_bounds(alon_tarsi_number(to_graph(request["graph"]), k, to_settings(request),
                                              to_monitor(host), publish));
}

val orient_for_sizes_task(const val& request, const val& host) {
  const OrientAnswer answer =
      orient_for_sizes(to_graph(request["graph"]), to_ints(request["sizes"]), to_settings(request),
                       to_monitor(host));
  return object(
      {{"verdict", val(orient_verdicts[static_cast<int>(answer.verdict)])},
       {"errorBound", val(answer.error_bound)},
       {"orientation", answer.orientation ? from_orientation(*answer.orientation) : val::null()},
       {"reason", val(answer.reason)},
       {"limit", from_limit(answer.limit)}});
}

val polynomial_task(const val& request, const val& host) {
  const ChromaticPolynomial p =
      chromatic_polynomial(to_graph(request["graph"]), to_settings(request), to_monitor(host));
  return object({{"coefficients", array_of(p.coefficients, from_decimal)},
                 {"multiplicities", plain_array(p.multiplicities)},
                 {"rest", array_of(p.rest, from_decimal)}});
}

val line_graph_task(const val& request, const val& /*host*/) {
  return from_graph(line_graph(to_graph(request["graph"])));
}

}  // namespace

EMSCRIPTEN_BINDINGS(questions) {
  emscripten::function("orient", guarded<orient_task>);
  emscripten::function("orientForSizes", guarded<orient_for_sizes_task>);
  emscripten::function("polynomial", guarded<polynomial_task>);
  emscripten::function("lineGraph", guarded<line_graph_task>);
}

}  // namespace pathcolor::bindings
