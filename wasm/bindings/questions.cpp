#include "bulk.hpp"
#include "core/graph/incidence.hpp"
#include "core/questions/by_hand/alternatives.hpp"
#include "core/questions/by_hand/check.hpp"
#include "core/questions/by_hand/hint.hpp"
#include "core/questions/count.hpp"
#include "core/questions/edges/edges.hpp"
#include "core/questions/explain/explain.hpp"
#include "core/questions/orient/orient.hpp"
#include "core/questions/polynomial.hpp"

namespace pathcolor::bindings {
namespace {

auto tightening(decltype(&chromatic_bounds) find) {
  return [find](Call& c, auto publish) {
    // Bounds that have met are the result, which follows at once.
    return find(c.graph, c.settings, c.paced_monitor(), [&](const ChromaticBounds& bounds) {
      if (bounds.is_open()) publish(bounds);
    });
  };
}

auto check_painting(Call& c) {
  const Coloring painted = c.ints("painted");
  struct {
    Faults faults;
    std::vector<std::vector<int>> open;
  } result{find_faults(c.graph, c.k, c.settings.lists, painted), {}};
  if (!c.get<bool>("open")) return result;
  const ColorLists left = open_colors(c.graph, c.k, c.settings.lists, painted);
  for (Vertex v = 0; v < c.graph.vertex_count(); ++v) result.open.push_back(left.colors(v, c.k));
  return result;
}

auto give_hint(Call& c) {
  const Coloring painted = c.ints("painted");
  const Completion completion = complete(c.graph, c.k, painted, c.settings, c.monitor);
  struct Hinted {
    Solution solution;
    Hint hint;
  };
  return Hinted{completion.solution,
                next_step(c.graph, c.k, c.settings.lists, painted, completion)};
}

void list_colorings(Call& c, const std::function<void(const Coloring&)>& publish) {
  Alternatives alternatives(c.graph, c.k, c.settings);
  for (const val& shown : emscripten::vecFromJSArray<val>(c.request["shown"]))
    alternatives.exclude(to_ints(shown));
  for (int left = c.get<int>("wanted"); left > 0; --left) {
    const std::optional<Coloring> coloring = alternatives.next(c.monitor);
    if (!coloring) return;
    publish(*coloring);
  }
}

}  // namespace

EMSCRIPTEN_BINDINGS(questions) {
  const auto decide_edges = [](Call& c, auto publish) {
    c.settings.on_proof = publish;
    return solve_edges(c.graph, c.k, c.settings, c.monitor);
  };
  offer(tasks::solve_edges, decide_edges);
  offer(tasks::solve_edges_each, for_each_graph(decide_edges));
  offer(tasks::chromatic, tightening(chromatic_bounds));
  offer(tasks::chromatic_each, for_each_graph(tightening(chromatic_bounds)));
  offer(tasks::chromatic_index, tightening(chromatic_index));
  offer(tasks::chromatic_index_each, for_each_graph(tightening(chromatic_index)));
  offer(tasks::line_graph, [](Call& c) { return line_graph(c.graph); });
  offer(tasks::count, [](Call& c) { return count_colorings(c.graph, c.k, c.settings, c.monitor); });
  offer(tasks::count_edges,
        [](Call& c) { return count_edge_colorings(c.graph, c.k, c.settings, c.monitor); });
  offer(tasks::polynomial,
        [](Call& c) { return chromatic_polynomial(c.graph, c.settings, c.monitor); });
  offer(tasks::orient, [](Call& c, auto publish) {
    return alon_tarsi_number(c.graph, c.given_k, c.settings, c.monitor, publish);
  });
  offer(tasks::orient_for_sizes,
        [](Call& c) { return orient_for_sizes(c.graph, c.ints("sizes"), c.settings, c.monitor); });
  offer(tasks::explain, [](Call& c, auto publish) {
    return explain(c.graph, c.k, c.settings, c.monitor, publish);
  });
  offer(tasks::complete,
        [](Call& c) { return complete(c.graph, c.k, c.ints("painted"), c.settings, c.monitor); });
  offer(tasks::check, check_painting);
  offer(tasks::hint, give_hint);
  offer(tasks::alternatives, list_colorings);
}

}  // namespace pathcolor::bindings
