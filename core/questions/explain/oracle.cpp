#include "oracle.hpp"

#include "../../graph/peeling.hpp"
#include "../../solvers/auto/auto.hpp"
#include "../../solvers/steps.hpp"

namespace pathcolor {

Oracle::Oracle(int k, const Settings& settings, const Monitor& monitor)
    : k_(k),
      settings_(settings),
      monitor_([this, monitor](Progress) {
        return !monitor || monitor({pulse_.done(), 0, phase_});
      }),
      pulse_(monitor_, "", 0, steps_per_pulse) {}

Solution Oracle::ask(const Subgraph& part, double steps) {
  if (part.origin.empty()) return colored(part.graph, k_, {}, Method::automatic, "");
  Settings exact{settings_.seed, settings_.memory_bytes, 0, {}};
  exact.lists = settings_.lists.induced(part.origin);
  const double until = pulse_.done() + steps;
  pulse_.advance(2 * first_budget(part.graph));
  for (AutoSolver solver(part.graph, k_, exact, monitor_);;) {
    if (auto solution = solver.advance(settings_.memory_bytes)) {
      if (!solution->limit) return *solution;
      // The reason is about this one question, of which the user knows nothing.
      throw LimitReached(*solution->limit, solution->limit == Limit::memory
                                               ? "The memory limit was reached: try a higher one."
                                               : "The run was stopped.");
    }
    if (pulse_.done() + solver.next_steps() > until) return {};
    pulse_.advance(solver.next_steps());
  }
}

Subgraph Oracle::peeled(const Subgraph& part) {
  const Graph& graph = part.graph;
  pulse_.advance(1000 + 50.0 * (graph.vertex_count() + graph.arc_count()));
  std::vector<int> sizes(part.origin.size());
  for (Vertex v = 0; v < sizes.size(); ++v) sizes[v] = lists().size(part.origin[v], k_);
  const std::vector<Vertex> kept = peel(graph, sizes).core;
  std::vector<Vertex> origin = kept;
  for (Vertex& v : origin) v = part.origin[v];
  return {induced(graph, kept), origin};
}

}  // namespace pathcolor
