#include "core/questions/explain/explain.hpp"

#include <gtest/gtest.h>

#include <algorithm>
#include <map>

#include "brute_force.hpp"
#include "core/questions/explain/check_argument.hpp"
#include "families.hpp"

namespace pathcolor {
namespace {

using ShapeKind = Shape::Kind;

Graph moser_spindle() {
  return {7,
          {{0, 1}, {0, 2}, {1, 2}, {1, 3}, {2, 3}, {0, 4}, {0, 5}, {4, 5}, {4, 6}, {5, 6}, {3, 6}}};
}

Graph grotzsch() { return cone(cycle_graph(5), 2); }

bool has_list_coloring(const Graph& graph, int k, const ColorLists& lists) {
  bool found = false;
  for_each_coloring(graph, k,
                    [&](const Coloring& coloring) { found = found || lists.allow(coloring); });
  return found;
}

void expect_subgraph_of(const Graph& graph, const Subgraph& part) {
  EXPECT_EQ(std::set(part.origin.begin(), part.origin.end()).size(), part.graph.vertex_count());
  for (const auto [u, v] : part.graph.arcs())
    EXPECT_TRUE(graph.adjacent(part.origin[u], part.origin[v]));
}

void expect_minimal_by_brute_force(const Subgraph& part, int k, const ColorLists& whole) {
  const ColorLists lists = whole.induced(part.origin);
  EXPECT_FALSE(has_list_coloring(part.graph, k, lists));
  for (const Arc arc : part.graph.arcs()) {
    std::vector<Arc> rest = part.graph.arcs();
    std::erase(rest, arc);
    EXPECT_TRUE(has_list_coloring({part.graph.vertex_count(), rest}, k, lists));
  }
  for (Vertex v = 0; v < part.origin.size(); ++v)
    EXPECT_TRUE(part.graph.degree(v) > 0 || part.origin.size() == 1);
}

TEST(Explain, AgreesWithBruteForceWithAndWithoutLists) {
  Random random(1);
  int refuted_count = 0, with_cases = 0;
  for (int round = 0; round < 2000; ++round) {
    SCOPED_TRACE(round);
    const int k = 1 + round % 4;
    const int n = static_cast<int>(random.below(k == 4 ? 8 : 11));
    const Graph graph = random_graph(n, 0.17 * k, random);
    Settings settings;
    for (Vertex v = 0; v < n && round % 8 >= 4; ++v) {
      if (random.below(2) == 0) settings.lists.strike(v, static_cast<int>(random.below(k)), k);
      if (random.below(12) == 0) settings.lists.pin(v, static_cast<int>(random.below(k)));
    }
    const Explanation found = explain(graph, k, settings);
    if (has_list_coloring(graph, k, settings.lists)) {
      const Coloring coloring = found.solution.coloring.value();
      EXPECT_TRUE(is_proper(graph, coloring, k) && settings.lists.allow(coloring));
      continue;
    }
    ASSERT_EQ(found.solution.verdict, Verdict::not_colorable);
    EXPECT_TRUE(found.minimal);
    expect_subgraph_of(graph, found.subgraph);
    expect_minimal_by_brute_force(found.subgraph, k, settings.lists);
    ASSERT_FALSE(found.argument.empty());
    ++refuted_count;
    with_cases += found.argument.back().depth > 0;
  }
  EXPECT_GT(refuted_count, 600);
  EXPECT_GT(with_cases, 5);
}

// Each vertex of the small graph gets an edge into the large one, so no reduction parts them.
TEST(Explain, FindsASmallGraphThatHangsOnADenseOne) {
  Random random(2);
  for (const auto& [small, kind] :
       {std::pair{moser_spindle(), ShapeKind::moser_spindle}, {grotzsch(), ShapeKind::mycielski}}) {
    constexpr int n = 90;
    std::vector<Arc> arcs = joined(planted(n, 3, 900, random), small, false).arcs();
    for (Vertex v = 0; v < small.vertex_count(); ++v) arcs.push_back({v, n + v});
    const Graph graph = relabeled({n + small.vertex_count(), arcs}, random);
    std::optional<ShapeKind> heard;
    const auto until_named = [&, wanted = kind](Progress) { return heard != wanted; };
    const auto listen = [&](const Explanation& each) {
      if (each.shape) heard = each.shape->kind;
    };
    const Explanation found = explain(graph, 3, {}, until_named, listen);
    EXPECT_EQ(heard, kind);
    expect_subgraph_of(graph, found.subgraph);
  }
}

TEST(Explain, FindsAShortestOddCycle) {
  Random random(3);
  Graph graph = joined(grid_graph(20, 20), cycle_graph(101), true);
  graph = relabeled(joined(joined(graph, cycle_graph(9), true), cycle_graph(11), false), random);
  const Explanation found = explain(graph, 2, {});
  EXPECT_EQ(found.shape.value().name, "an odd cycle of 9 vertices");
  expect_subgraph_of(graph, found.subgraph);
}

TEST(Explain, KeepsAGraphThatNeedsEveryEdge) {
  for (const auto& [graph, k] :
       {std::pair{cone(grotzsch(), 2), 4}, {cone(cycle_graph(301), 1), 3}}) {
    const Explanation found = explain(graph, k, {});
    EXPECT_TRUE(found.minimal);
    EXPECT_EQ(found.subgraph.graph.arc_count(), graph.arc_count());
    EXPECT_EQ(found.shape.value().kind, k == 4 ? ShapeKind::mycielski : ShapeKind::odd_wheel);
  }
}

TEST(Explain, GivesTheSmallestSoFarWhenStopped) {
  Random random(4);
  const Graph graph = random_graph(60, 0.1, random);
  std::vector<int> sizes;
  const Explanation found = explain(
      graph, 3, {}, [&](Progress) { return sizes.size() < 2; },
      [&](const Explanation& each) { sizes.push_back(each.subgraph.graph.arc_count()); });
  EXPECT_EQ(found.solution.verdict, Verdict::not_colorable);
  EXPECT_EQ(found.solution.limit, Limit::monitor);
  EXPECT_FALSE(found.minimal);
  EXPECT_EQ(found.subgraph.graph.arc_count(), sizes.back());
  EXPECT_LT(sizes.back(), sizes.front());
}

// On up to 7 vertices: K2 to K7, C5 and C7, one wheel, the spindle, and Mycielski's over a
// triangle.
TEST(Shapes, AreNamedOnceEachAndNeedEveryEdge) {
  std::map<ShapeKind, int> named;
  for (const std::vector<Graph>& graphs : small_graphs(7)) {
    for (const Graph& graph : graphs) {
      for (int k = 1; k <= 6; ++k) {
        const std::optional<Shape> shape = shape_of(graph, k);
        if (!shape) continue;
        ++named[shape->kind];
        expect_minimal_by_brute_force({graph, std::vector<Vertex>(graph.vertex_count())}, k, {});
      }
    }
  }
  EXPECT_EQ(named, (std::map<ShapeKind, int>{{ShapeKind::clique, 6},
                                             {ShapeKind::odd_cycle, 2},
                                             {ShapeKind::odd_wheel, 1},
                                             {ShapeKind::moser_spindle, 1},
                                             {ShapeKind::mycielski, 1}}));
}

TEST(ArgumentCheck, RejectsEveryGapAndEveryMissingEdge) {
  for (const Graph& graph : {moser_spindle(), grotzsch()}) {
    const Argument argument = find_argument(graph, 3, {});
    ASSERT_TRUE(proves_no_coloring(argument, graph, 3, {}));
    EXPECT_FALSE(proves_no_coloring(argument, graph, 4, {}));
    ColorLists pinned;
    pinned.restrict(0, {0, 1});
    EXPECT_FALSE(proves_no_coloring(argument, graph, 3, pinned));
    for (int i = 0; i < argument.size(); ++i) {
      Argument shorter = argument, recolored = argument;
      shorter.erase(shorter.begin() + i);
      EXPECT_FALSE(proves_no_coloring(shorter, graph, 3, {})) << i;
      if (argument[i].color < 0) continue;
      recolored[i].color = (argument[i].color + 1) % 3;
      EXPECT_FALSE(proves_no_coloring(recolored, graph, 3, {})) << i;
    }
    for (const Arc arc : graph.arcs()) {
      std::vector<Arc> rest = graph.arcs();
      std::erase(rest, arc);
      EXPECT_FALSE(proves_no_coloring(argument, {graph.vertex_count(), rest}, 3, {}));
    }
  }
}

}  // namespace
}  // namespace pathcolor
