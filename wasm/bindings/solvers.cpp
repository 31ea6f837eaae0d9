#include "bulk.hpp"
#include "core/solvers/auto/solve.hpp"
#include "core/solvers/natural/natural.hpp"
#include "core/solvers/natural/natural_trace.hpp"

namespace pathcolor::bindings {

EMSCRIPTEN_BINDINGS(solvers) {
  const auto decide = [](Call& c, auto publish) {
    c.settings.on_proof = publish;
    return solve(c.graph, c.k, c.method, c.settings, c.paced_monitor());
  };
  offer(tasks::solve, decide);
  offer(tasks::solve_each, for_each_graph(decide));
  offer(tasks::descend, [](Call& c, auto) {
    run_descent(c.graph, c.given_k, c.settings, c.pace.value(), c.monitor);
  });
  offer(tasks::natural_profile,
        [](Call& c) { return natural_profile(c.graph, c.k, c.settings, c.monitor); });
  offer(tasks::natural_trace, [](Call& c) {
    return natural_trace(c.graph, c.k, c.get<unsigned>("rows"), c.settings, c.monitor);
  });
}

}  // namespace pathcolor::bindings
