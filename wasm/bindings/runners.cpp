#include "runners.hpp"

#include <memory>

#include "core/methods/descent.hpp"
#include "core/support/budget.hpp"

namespace pathcolor::bindings {
namespace {

constexpr int pulses_per_report = 16;

class DescentRunner {
 public:
  DescentRunner(const Graph& graph, const val& request, const val& host)
      : descent_(graph, has(request, "k") ? std::optional(request["k"].as<int>()) : std::nullopt,
                 to_settings(request), to_monitor(host)),
        host_(host),
        start_(request["pace"]["headStart"].as<double>()) {}

  // Runs until its clock has passed this time.
  void pass(double time) {
    while (!descent_.finished() && clock() <= time) {
      const std::optional<Solution> found = descent_.advance();
      const val report = object({{"runner", val("descent")},
                                 {"clock", val(clock())},
                                 {"found", found ? from_solution(*found) : val::null()}});
      host_.call<void>("publish", report);
    }
    if (!descent_.finished()) return;
    host_.call<void>("publish", object({{"runner", val("descent")}, {"clock", val(endless)}}));
  }

 private:
  double clock() const { return start_ + descent_.steps() / steps_per_pulse; }

  Descent descent_;
  val host_;
  double start_;
};

val descend(const val& request, const val& host) {
  const Graph graph = to_graph(request["graph"]);
  DescentRunner(graph, request, host).pass(endless);
  return val::object();
}

}  // namespace

Monitor paced_monitor(const Graph& graph, const val& request, const val& host) {
  if (!has(request, "pace")) return to_monitor(host);
  // A monitor gets copied, and all copies keep one clock.
  struct Pace {
    int clock = 0;
    std::optional<DescentRunner> guest;
  };
  return [&graph, request, host, monitor = to_monitor(host),
          pace = std::make_shared<Pace>()](Progress progress) {
    if (++pace->clock % pulses_per_report != 0) return monitor(progress);
    const val asked = request["pace"];
    if (asked["withDescent"].as<bool>() && pace->clock >= asked["headStart"].as<int>()) {
      try {
        if (!pace->guest) pace->guest.emplace(graph, request, host);
        pace->guest->pass(pace->clock);
      } catch (const LimitReached&) {
        return false;
      }
    }
    host.call<void>("publish", object({{"runner", val("method")}, {"clock", val(pace->clock)}}));
    return monitor(progress);
  };
}

EMSCRIPTEN_BINDINGS(runners) { emscripten::function("descend", guarded<descend>); }

}  // namespace pathcolor::bindings
