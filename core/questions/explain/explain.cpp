#include "explain.hpp"

#include <algorithm>
#include <numeric>
#include <stdexcept>
#include <utility>

#include "../../decomposition/permutation.hpp"
#include "../../graph/generators.hpp"
#include "../../solvers/auto/auto.hpp"
#include "../../solvers/search/clique.hpp"
#include "../../solvers/steps.hpp"
#include "../../support/sentence.hpp"
#include "check_argument.hpp"
#include "neighborhoods.hpp"
#include "odd_cycle.hpp"
#include "shrink.hpp"

namespace pathcolor {
namespace {

// These are judgements. `npm run bench -- explain` shows their effect.
constexpr double steps_for_smaller = 1e9;  // for each search for a smaller subgraph than the best
constexpr int widest_reach = 8;  // a neighborhood has at most this many times the best's vertices

std::pair<int, int> size_of(const Subgraph& part) {
  return {part.graph.vertex_count(), part.graph.arc_count()};
}

std::vector<Vertex> by_degree(const Graph& graph) {
  std::vector<int> degrees(graph.vertex_count());
  for (Vertex v = 0; v < graph.vertex_count(); ++v) degrees[v] = graph.degree(v);
  return sorted_by_key(degrees);
}

std::string describe(const Explanation& found, int k, bool with_lists) {
  const auto [vertices, edges] = size_of(found.subgraph);
  if (edges == 0)
    return "One vertex may take no color at all: its list is empty, or lacks its pin.";
  std::string text = "A subgraph of " + counted(vertices, "vertex", "vertices") + " and " +
                     counted(edges, "edge") + " cannot be colored with " + counted(k, "color") +
                     (with_lists ? " within its pins and lists." : ".");
  if (found.shape) text += " It is " + found.shape->name + ". " + found.shape->why;
  return text + (found.minimal ? " Without any one of its edges, it could be colored."
                               : " Some of its edges may not be needed.");
}

class Explainer {
 public:
  Explainer(const Graph& graph, int k, Settings settings, const Monitor& monitor,
            const ExplanationListener& listener)
      : graph_(graph),
        k_(k),
        settings_(std::move(settings)),
        listener_(listener),
        oracle_(k, settings_, monitor),
        around_(graph, k, settings_.lists, by_degree(graph)) {}

  Explanation run() {
    try {
      decide();
      if (refuted_yet()) improve();
    } catch (const LimitReached& limit) {
      best_.solution = cut_short(best_.solution, limit);
    }
    return best_;
  }

 private:
  bool refuted_yet() const { return best_.solution.verdict == Verdict::not_colorable; }

  // The whole graph can be hard to decide where a small part of it is not, so the two take turns.
  void decide() {
    for (Vertex v = 0; v < graph_.vertex_count(); ++v) {
      if (settings_.lists.size(v, k_) == 0) return offer({Graph(1, {}), {v}}, true);
    }
    Settings exact = settings_;
    exact.error = 0;
    exact.on_proof = [&](const Solution& proof) { announce({proof}); };
    AutoSolver whole(graph_, k_, exact, oracle_.monitor());
    while (!refuted_yet()) {
      const std::optional<Solution> solution = whole.advance(settings_.memory_bytes);
      if (!solution) {
        look_around(whole.next_steps() / 4);
      } else if (solution->verdict == Verdict::not_colorable) {
        std::vector<Vertex> all(graph_.vertex_count());
        std::iota(all.begin(), all.end(), 0);
        offer(oracle_.peeled({graph_, all}), false);
      } else {
        best_.solution = *solution;
        return;
      }
    }
  }

  void improve() {
    if (best_.subgraph.graph.arc_count() == 0) return;
    oracle_.set_phase("shrinking");
    CliqueSearch cliques(graph_);
    cliques.run(steps_for_smaller / 4, k_ + 1, oracle_.pulse());
    if (cliques.best().size() > k_) {
      const std::vector<Vertex> clique(cliques.best().begin(), cliques.best().begin() + k_ + 1);
      offer({complete_graph(k_ + 1), clique}, !settings_.lists.induced(clique).any());
    } else if (k_ == 2 && !settings_.lists.any()) {
      return offer(short_odd_cycle(graph_, steps_for_smaller, oracle_.pulse()), true);
    }
    look_around(steps_for_smaller);
    if (best_.minimal) return;
    shrink_best();
    // The first look may have ended before it came to this part of a large graph.
    around_.start_from(best_.subgraph.origin);
    look_around(steps_for_smaller);
    shrink_best();
  }

  void look_around(double steps) {
    const Budget budget = Budget(oracle_.pulse(), endless).part(steps);
    while (budget.left() > 0 && worth_looking()) {
      const Subgraph part = oracle_.peeled(around_.next(oracle_.pulse()));
      // A hard neighborhood must not use up what the others need.
      if (oracle_.ask(part, budget.left() / 4).verdict == Verdict::not_colorable) {
        shrink_and_offer(part, budget);
      }
    }
  }

  bool worth_looking() const {
    if (!refuted_yet()) return !around_.exhausted();
    const auto [vertices, edges] = size_of(best_.subgraph);
    // Nothing is smaller than a clique, or with lists than one edge.
    const int fewest = settings_.lists.any() ? 2 : k_ + 1;
    if (best_.minimal && (vertices <= fewest || edges == graph_.arc_count())) return false;
    return !around_.exhausted() && around_.size() <= widest_reach * vertices;
  }

  void shrink_best() {
    if (best_.minimal) return;
    // Shrinking drops the last vertices first, and those of low degree are needed least.
    std::vector<Vertex> order = by_degree(best_.subgraph.graph);
    std::reverse(order.begin(), order.end());
    Subgraph part{induced(best_.subgraph.graph, order), {}};
    for (const Vertex v : order) part.origin.push_back(best_.subgraph.origin[v]);
    shrink_and_offer(std::move(part), {oracle_.pulse(), endless});
  }

  void shrink_and_offer(Subgraph part, Budget budget) {
    shrink(std::move(part), oracle_, budget,
           [&](const Subgraph& smaller, bool minimal) { offer(smaller, minimal); });
  }

  // With the order of the graph's own vertices and arcs, and their directions.
  Subgraph as_listed(const Subgraph& part) {
    oracle_.pulse().proceed(10.0 * (graph_.vertex_count() + graph_.arc_count()));
    std::vector<Vertex> origin = part.origin;
    std::sort(origin.begin(), origin.end());
    std::vector<Vertex> local(graph_.vertex_count());
    for (Vertex v = 0; v < origin.size(); ++v) local[part.origin[v]] = v;
    std::vector<Arc> arcs = induced(graph_, origin).arcs();
    std::erase_if(arcs, [&](Arc arc) {
      return !part.graph.adjacent(local[origin[arc.tail]], local[origin[arc.head]]);
    });
    return {{part.graph.vertex_count(), std::move(arcs)}, origin};
  }

  // Keeps a subgraph that is not colorable, if it is the smallest so far.
  void offer(const Subgraph& part, bool minimal) {
    const auto rank = [](const Subgraph& each, bool done) {
      return std::pair(size_of(each), !done);
    };
    if (refuted_yet() && rank(part, minimal) >= rank(best_.subgraph, best_.minimal)) return;
    Explanation found{{}, as_listed(part), minimal};
    const auto& [graph, origin] = found.subgraph;
    found.shape = shape_of(graph, k_);
    // A named shape fails whatever its lists are, and the argument is plainer without them.
    const ColorLists lists = found.shape ? ColorLists() : settings_.lists.induced(origin);
    if (minimal) found.argument = find_argument(graph, k_, lists);
    if (!found.argument.empty() && !proves_no_coloring(found.argument, graph, k_, lists)) {
      throw std::logic_error("An argument failed its check. This is a fault in pathcolor.");
    }
    found.solution = refuted(Method::automatic, 0, describe(found, k_, lists.any()));
    if (graph.arc_count() == 0) found.solution.stuck = origin[0];
    announce(std::move(found));
  }

  void announce(Explanation found) {
    best_ = std::move(found);
    if (listener_) listener_(best_);
  }

  const Graph& graph_;
  int k_;
  Settings settings_;
  const ExplanationListener& listener_;
  Oracle oracle_;
  Neighborhoods around_;
  Explanation best_;
};

}  // namespace

Explanation explain(const Graph& graph, int k, const Settings& settings, const Monitor& monitor,
                    const ExplanationListener& listener) {
  settings.lists.validate(graph.vertex_count(), k);
  return Explainer(graph, k, settings, monitor, listener).run();
}

}  // namespace pathcolor
