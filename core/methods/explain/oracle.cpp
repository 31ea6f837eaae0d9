#include "oracle.hpp"

#include "../auto.hpp"
#include "../steps.hpp"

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
  std::vector<int> surplus(graph.vertex_count());  // of neighbors over colors
  std::vector<Vertex> gone;
  for (Vertex v = 0; v < graph.vertex_count(); ++v) {
    surplus[v] = graph.degree(v) - lists().size(part.origin[v], k_);
    if (surplus[v] < 0) gone.push_back(v);
  }
  for (std::size_t i = 0; i < gone.size(); ++i) {
    for (const Vertex u : graph.neighbors(gone[i])) {
      if (--surplus[u] == -1) gone.push_back(u);
    }
  }
  std::vector<Vertex> kept, origin;
  for (Vertex v = 0; v < graph.vertex_count(); ++v) {
    if (surplus[v] < 0) continue;
    kept.push_back(v);
    origin.push_back(part.origin[v]);
  }
  return {induced(graph, kept), origin};
}

}  // namespace pathcolor
