#include "core/solvers/search/search.hpp"

#include <gtest/gtest.h>

#include <algorithm>
#include <bit>

#include "core/graph/reductions.hpp"
#include "core/solvers/auto/descent.hpp"
#include "core/solvers/search/cover_bound.hpp"
#include "core/solvers/search/dsatur.hpp"
#include "families.hpp"

namespace pathcolor {
namespace {

int largest_clique_by_brute_force(const Graph& graph) {
  std::vector<bool> is_clique(1 << graph.vertex_count(), true);
  int best = 0;
  for (unsigned set = 1; set < is_clique.size(); ++set) {
    const unsigned rest = set & (set - 1);
    unsigned strangers = rest;
    for (const Vertex u : graph.neighbors(std::countr_zero(set))) strangers &= ~(1U << u);
    is_clique[set] = is_clique[rest] && strangers == 0;
    if (is_clique[set]) best = std::max(best, std::popcount(set));
  }
  return best;
}

TEST(CliqueSearch, FindsALargestCliqueInTurnsOfAnyLength) {
  Random random(1);
  Pulse pulse({}, "", 0, plenty);
  for (int i = 0; i < 60; ++i) {
    const Graph graph = random_graph(13, 0.3 + 0.01 * i, random);
    CliqueSearch search(graph);
    for (int steps = 100; steps < 1'000'000; steps *= 2) search.run(steps, max_vertices, pulse);
    EXPECT_EQ(search.best().size(), largest_clique_by_brute_force(graph));
  }
}

TEST(Dsatur, IsExactOnBipartiteAndCompleteGraphs) {
  Random random(2);
  EXPECT_EQ(color_count(dsatur(planted(300, 2, 900, random))), 2);
  const Graph graph = complete_graph(150);
  EXPECT_TRUE(is_proper(graph, dsatur(graph), 150));
}

// One unsound clause would be enough to lose the few colorings of these graphs.
TEST(ClauseLearning, KeepsHiddenColoringsThroughThousandsOfConflicts) {
  Random random(3);
  Pulse pulse({}, "", 0, plenty);
  std::int64_t most_conflicts = 0;
  for (int i = 0; i < 8; ++i) {
    const Graph graph = planted(100, 5, 730, random);
    const std::vector<Vertex> clique(i % 2, 0);
    ClauseLearning search(graph, 5, clique);
    const double memory = i % 4 == 0 ? 0 : plenty;
    Verdict verdict = Verdict::unknown;
    while (verdict == Verdict::unknown) verdict = search.run(1e5, memory, pulse);
    ASSERT_EQ(verdict, Verdict::colorable);
    EXPECT_TRUE(is_proper(graph, search.coloring(), 5));
    most_conflicts = std::max(most_conflicts, search.conflicts());
  }
  EXPECT_GT(most_conflicts, 2500);
}

int pulses_to_refute(const Graph& graph, int k) {
  int pulses = 0;
  const Solution solution = solve_search(graph, k, {}, [&](Progress) { return ++pulses < 2000; });
  EXPECT_EQ(solution.verdict, Verdict::not_colorable);
  return pulses;
}

// Its colors are the ones to get fixed, which leaves 5! renamings of every dead end elsewhere.
TEST(Search, IsNotMisledByALargestCliqueFarFromTheProof) {
  Random random(4);
  for (int i = 0; i < 2; ++i) {
    const Graph hard = random_graph(110, 0.13, random);
    const Graph misleading = joined(complete_graph(5), hard, false);
    EXPECT_LT(pulses_to_refute(misleading, 5), 50 * pulses_to_refute(hard, 5));
  }
}

Graph complement(const Graph& graph) {
  std::vector<Arc> arcs = complete_graph(graph.vertex_count()).arcs();
  std::erase_if(arcs, [&](Arc arc) { return graph.adjacent(arc.tail, arc.head); });
  return {graph.vertex_count(), std::move(arcs)};
}

// The complement of the r-th power of a cycle has independent sets of r + 1 vertices in a row, and
// needs ⌈n / (r + 1)⌉ colors. Vertices with nothing to do make equal weights miss that.
TEST(CoverBound, IsExactOnComplementsOfCyclePowers) {
  Pulse pulse({}, "", 0, plenty);
  for (const int n : {37, 40, 41}) {
    for (const int reach : {1, 2, 4}) {
      const Graph graph = joined(complement(cycle_power(n, reach)), Graph(3, {}), false);
      EXPECT_EQ(cover_bound(graph, 3e6, pulse), (n + reach) / (reach + 1)) << n << " " << reach;
    }
  }
}

TEST(CoverBound, NeverExceedsAHiddenColoring) {
  Random random(4);
  Pulse pulse({}, "", 0, plenty);
  for (int k = 6; k < 16; ++k) {
    const int bound = cover_bound(planted(40, k, 2000, random), 2e6, pulse);
    EXPECT_TRUE(bound > 0 && bound <= k) << bound << " for " << k;
  }
}

TEST(LocalSearch, KeepsToTheLists) {
  Random random(5);
  Pulse pulse({}, "", 0, plenty);
  const Graph graph = planted(60, 4, 150, random);
  const Coloring hidden = solve_search(graph, 4, {}).coloring.value();
  ColorLists lists;
  for (Vertex v = 0; v < 60; ++v) lists.restrict(v, {hidden[v] + 1, hidden[v] + 1 + v % 2});
  WeightingSearch weighting(graph, 6, lists, dsatur(graph), Random(1));
  PartialTabuSearch partial(graph, 6, lists, dsatur(graph), Random(1));
  ASSERT_TRUE(weighting.run(1e8, pulse) && partial.run(1e8, pulse));
  for (const Coloring& coloring : {weighting.coloring(), partial.coloring()}) {
    EXPECT_TRUE(is_proper(graph, coloring, 6) && lists.allow(coloring));
  }
}

TEST(Descent, ReachesAHiddenColoringFarBelowTheGreedyOne) {
  Random random(6);
  const Graph graph = joined(planted(120, 8, 2400, random), planted(100, 7, 1500, random), true);
  int colors = color_count(dsatur(graph));
  ASSERT_GT(colors, 10);
  for (Descent descent(graph, {}, {}, {}); colors > 8 && descent.steps() < 1e9;) {
    const std::optional<Solution> found = descent.advance();
    if (!found) continue;
    ASSERT_TRUE(is_proper(graph, found->coloring.value(), colors - 1));
    colors = color_count(found->coloring.value());
  }
  EXPECT_EQ(colors, 8);
}

std::vector<int> piece_sizes(const Graph& graph, int k) {
  Pulse pulse({}, "", 0, plenty);
  const Reduction reduction(graph, k, pulse);
  std::vector<int> sizes;
  for (const Subgraph& piece : reduction.pieces()) sizes.push_back(piece.graph.vertex_count());
  std::sort(sizes.begin(), sizes.end());
  return sizes;
}

TEST(Reduction, RemovesSparseAndDominatedVerticesAndSplitsAtCutVertices) {
  EXPECT_EQ(piece_sizes(grid_graph(20, 20), 3), std::vector<int>{});
  // The octahedron has degree 4, but opposite vertices have the same neighbors.
  EXPECT_EQ(piece_sizes(cycle_power(6, 2), 3), std::vector<int>{});
  const Graph two_blocks = joined(cycle_power(7, 2), cycle_power(8, 2), true);
  EXPECT_EQ(piece_sizes(joined(two_blocks, complete_graph(5), false), 4), (std::vector{5, 7, 8}));
}

TEST(Blocks, OfALongPathAreItsEdges) {
  EXPECT_EQ(blocks(grid_graph(1, max_vertices)).size(), max_vertices - 1);
  EXPECT_EQ(blocks(cycle_graph(max_vertices)).size(), 1);
}

}  // namespace
}  // namespace pathcolor
