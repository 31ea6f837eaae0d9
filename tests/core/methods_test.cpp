#include <gtest/gtest.h>

#include <algorithm>
#include <numeric>

#include "brute_force.hpp"
#include "core/paper/sampler.hpp"
#include "core/questions/chromatic.hpp"
#include "core/questions/count.hpp"
#include "core/solvers/auto/solve.hpp"
#include "core/solvers/natural/bit_table.hpp"
#include "core/solvers/natural/natural.hpp"
#include "core/solvers/search/mycielski.hpp"
#include "core/solvers/search/search.hpp"
#include "families.hpp"

namespace pathcolor {
namespace {

constexpr Method complete_methods[] = {Method::automatic, Method::weighted, Method::natural,
                                       Method::search};

VertexOrder as_numbered(const Graph& graph) {
  VertexOrder order(graph.vertex_count());
  std::iota(order.begin(), order.end(), 0);
  return order;
}

void expect_answer(const Graph& graph, int k, const Solution& solution, bool colorable) {
  ASSERT_EQ(solution.verdict, colorable ? Verdict::colorable : Verdict::not_colorable)
      << solution.reason;
  EXPECT_EQ(solution.coloring && is_proper(graph, *solution.coloring, k), colorable);
  const bool certain = colorable || solution.method != Method::weighted;
  EXPECT_LE(solution.error_bound.value_or(1), certain ? 0 : Settings().error);
  EXPECT_FALSE(solution.reason.empty());
}

// On small graphs the first technique of a method settles everything, so the others run alone.
void expect_techniques_agree(const Graph& graph, int k, bool colorable) {
  Pulse pulse({}, "", 0, plenty);
  const Verdict verdict = colorable ? Verdict::colorable : Verdict::not_colorable;
  CliqueSearch cliques(graph);
  cliques.run(plenty, max_vertices, pulse);
  std::vector<Vertex> clique = cliques.best();
  EXPECT_EQ(induced(graph, clique).arc_count(), clique.size() * (clique.size() - 1) / 2);
  EXPECT_TRUE(!colorable || mycielski_bound(graph, plenty, pulse) <= k);
  clique.resize(std::min<int>(clique.size(), k));

  BranchAndBound branching(graph, k, clique);
  ASSERT_EQ(branching.run(plenty, pulse), verdict);
  ClauseLearning learning(graph, k, clique);
  ASSERT_EQ(learning.run(plenty, plenty, pulse), verdict);
  if (!colorable) return;
  EXPECT_TRUE(is_proper(graph, branching.coloring(), k));
  EXPECT_TRUE(is_proper(graph, learning.coloring(), k));
  const ColorLists none;
  const Coloring blank(graph.vertex_count(), k);
  WeightingSearch weighting(graph, k, none, blank, Random(1));
  EXPECT_TRUE(weighting.run(1e9, pulse) && is_proper(graph, weighting.coloring(), k));
  PartialTabuSearch partial(graph, k, none, blank, Random(1));
  EXPECT_TRUE(partial.run(1e9, pulse) && is_proper(graph, partial.coloring(), k));
  Evolution evolution(graph, k, Random(1));
  EXPECT_TRUE(evolution.run(1e9, pulse) && is_proper(graph, evolution.coloring(), k));
}

// With no allowance, every table on the way back is computed again.
template <class Table>
void expect_table_agrees(Table start, const Graph& graph, int k, bool colorable) {
  Pulse pulse({}, "", 0, plenty);
  Trail trail(std::move(start), 0);
  while (trail.current().step() < graph.vertex_count() && !trail.current().empty()) {
    trail.advance(plenty, pulse);
  }
  ASSERT_EQ(!trail.current().empty(), colorable);
  if (!colorable) return;
  Coloring coloring(graph.vertex_count(), -1);
  int step = 0;
  std::move(trail).trace_back(coloring, plenty, pulse, step);
  EXPECT_TRUE(is_proper(graph, coloring, k));
}

void expect_all_agree_with_brute_force(const Graph& graph, int k, std::uint64_t seed) {
  SCOPED_TRACE("seed " + std::to_string(seed) + ", k " + std::to_string(k));
  const long colorings = count_by_brute_force(graph, k);
  const bool colorable = colorings > 0;
  Settings settings;
  settings.seed = seed;
  const VertexSchedule schedule(graph, as_numbered(graph));
  if (seed % 4 == 0 && graph.vertex_count() <= 9) {
    settings.decomposition = decomposition_of(graph, schedule.order());
  }
  for (const Method method : complete_methods) {
    expect_answer(graph, k, solve(graph, k, method, settings), colorable);
  }
  // With many colorings, uniform trials take too long to hit.
  const Sampling sampling{colorings > 300 ? Draw::subgraph : Draw::uniform, colorings + 1.0};
  const Solution sampled = solve_sampler(graph, k, settings, {}, sampling);
  if (colorable) expect_answer(graph, k, sampled, true);
  EXPECT_EQ(sampled.verdict == Verdict::none_or_many, !colorable);
  EXPECT_EQ(count_colorings(graph, k, settings).decimal(), std::to_string(colorings));
  const ChromaticBounds bounds = chromatic_bounds(graph, settings);
  EXPECT_EQ(bounds.lower, bounds.upper);
  EXPECT_EQ(bounds.upper <= k, colorable);

  expect_techniques_agree(graph, k, colorable);
  expect_table_agrees(PartitionTable(schedule, k, false), graph, k, colorable);
  if (bits_can_hold(k)) {
    const BitPlan plan(schedule, k);
    expect_table_agrees(BitTable(plan), graph, k, colorable);
  }
}

// One test for each k, so that they run side by side.
class MethodsWithColors : public testing::TestWithParam<int> {};
INSTANTIATE_TEST_SUITE_P(UpToFive, MethodsWithColors, testing::Range(1, 6));

TEST_P(MethodsWithColors, AgreeWithBruteForceOnAllSmallGraphs) {
  Random random(GetParam());
  std::uint64_t seed = 0;
  std::vector<int> census;
  for (const std::vector<Graph>& graphs : small_graphs(7)) {
    census.push_back(static_cast<int>(graphs.size()));
    for (const Graph& graph : graphs) {
      expect_all_agree_with_brute_force(relabeled(graph, random), GetParam(), ++seed);
    }
  }
  EXPECT_EQ(census, (std::vector{1, 1, 2, 4, 11, 34, 156, 1044}));  // OEIS A000088
}

TEST(Methods, AgreeWithBruteForceOnRandomGraphs) {
  Random random(1);
  std::uint64_t seed = 0;
  for (int i = 0; i < 150; ++i) {
    const int k = 2 + i % 4;
    const int n = 8 + static_cast<int>(random.below(k <= 3 ? 7 : 3));
    const double density = std::min(0.85, (1.9 * k - 2.4) / (n - 1));
    expect_all_agree_with_brute_force(random_graph(n, density, random), k, ++seed);
  }
}

TEST(Methods, AgreeWithEachOtherWhereBruteForceCannotGo) {
  Random random(2);
  int colorable_count = 0;
  for (int i = 0; i < 60; ++i) {
    const int k = 3 + i % 3;
    const int n = 44 - 6 * k;
    const Graph graph = random_graph(n, (2.1 * k - 2.4) / n, random);
    const Solution searched = solve_search(graph, k, {});
    const bool colorable = searched.coloring.has_value();
    colorable_count += colorable ? 1 : 0;
    expect_techniques_agree(graph, k, colorable);
    OrderSearch orders(graph, k, {});
    orders.refine(1e5, {});
    const BitPlan plan(orders.best(), k);
    expect_table_agrees(BitTable(plan), graph, k, colorable);
    expect_table_agrees(PartitionTable(orders.best(), k, false), graph, k, colorable);
  }
  EXPECT_GT(colorable_count, 10);
  EXPECT_LT(colorable_count, 50);
}

TEST(Methods, GiveTheSameSolutionForTheSameSeed) {
  Random random(3);
  const Graph graph = planted(45, 3, 105, random);
  for (const Method method : complete_methods) {
    const Solution first = solve(graph, 3, method, {});
    const Solution again = solve(graph, 3, method, {}, [](Progress) { return true; });
    expect_answer(graph, 3, first, true);
    EXPECT_EQ(again.coloring, first.coloring);
    EXPECT_EQ(again.reason, first.reason);
  }
}

TEST(Methods, SayUnknownWhenTheMonitorEndsThem) {
  const Graph graph = cone(cycle_graph(25), 13);
  for (const Method method : {Method::automatic, Method::natural, Method::search}) {
    int calls = 0;
    const Solution solution = solve(graph, 3, method, {}, [&](Progress) { return ++calls < 20; });
    EXPECT_EQ(solution.verdict, Verdict::unknown);
    EXPECT_EQ(solution.limit, Limit::monitor);
    EXPECT_LT(calls, 30);
  }
}

TEST(Methods, SayUnknownWhenNothingFitsInTheMemory) {
  const Graph graph = cone(cycle_graph(15), 8);
  Settings settings;
  settings.memory_bytes = 2000;
  settings.decomposition = decomposition_of(graph, as_numbered(graph));
  for (const Method method : complete_methods) {
    const Solution solution = solve(graph, 3, method, settings);
    EXPECT_EQ(solution.verdict, Verdict::unknown);
    EXPECT_EQ(solution.limit, Limit::memory);
    EXPECT_NE(solution.reason.find("limit"), std::string::npos) << solution.reason;
  }
  EXPECT_THROW(count_colorings(graph, 3, settings), LimitReached);
}

TEST(Methods, HandleNarrowGraphsOfTensOfThousandsOfVertices) {
  for (const int n : {20'001, 20'002}) {
    const Graph graph = cycle_power(n, 2);
    for (const Method method : {Method::automatic, Method::natural}) {
      expect_answer(graph, 3, solve(graph, 3, method, {}), n % 3 == 0);
    }
  }
}

TEST(Auto, LiftsColoringsThroughBlocksAndReductions) {
  Random random(4);
  for (int round = 0; round < 30; ++round) {
    Graph graph = cycle_power(9, 2);
    for (int i = 0; i < 8; ++i) {
      graph = relabeled(joined(graph, planted(14, 3, 32, random), random.below(4) > 0), random);
    }
    expect_answer(graph, 3, solve(graph, 3, Method::automatic, {}), true);
    graph = relabeled(joined(graph, cycle_power(10, 2), true), random);
    expect_answer(graph, 3, solve(graph, 3, Method::automatic, {}), false);
  }
}

TEST(Auto, IsNotHeldUpByAHardPiece) {
  const Graph hard = cone(cycle_graph(31), 16);
  const Graph easy = cone(cycle_graph(5), 3);
  for (const Graph& graph : {joined(hard, easy, true), joined(easy, hard, false)}) {
    int calls = 0;
    const auto impatient = [&](Progress) { return ++calls < 500; };
    expect_answer(graph, 3, solve(graph, 3, Method::automatic, {}, impatient), false);
  }
}

TEST(Auto, NamesTheMethodThatSettledIt) {
  const auto method_for = [](const Graph& graph) {
    return solve(graph, 3, Method::automatic, {}).method;
  };
  EXPECT_EQ(method_for(grid_graph(6, 200)), Method::automatic);
  EXPECT_EQ(method_for(complete_graph(4)), Method::search);
  EXPECT_EQ(method_for(cone(cycle_graph(9), 20)), Method::natural);
}

// The bags hold every other layer from the start. A DP has to keep those vertices' colors, while
// the sweep gives a vertex no axis before its first arc.
TEST(Chromatic, ReportsTheErrorOfALowerBoundFromTheWeightedSweep) {
  constexpr int cycle = 9;
  const Graph graph = cone(cycle_graph(cycle), 20);
  Settings settings;
  settings.decomposition = decomposition_of(graph, as_numbered(graph));
  for (Vertex v = 0; v < graph.vertex_count(); ++v) {
    if (v / cycle % 2 == 0) settings.decomposition->intervals[v].first = 0;
  }
  const ChromaticBounds bounds = chromatic_bounds(graph, settings);
  EXPECT_EQ(bounds.lower, 4);
  EXPECT_EQ(bounds.upper, 4);
  EXPECT_GT(bounds.error_bound, 0) << bounds.reason;
  EXPECT_LE(bounds.error_bound, settings.error);
}

TEST(Chromatic, FollowsMycielskisConstruction) {
  Random random(5);
  Graph graph = complete_graph(2);
  for (int colors = 2; colors <= 8; ++colors, graph = cone(graph, 2)) {
    const ChromaticBounds bounds = chromatic_bounds(relabeled(graph, random), {});
    EXPECT_EQ(bounds.lower, colors);
    EXPECT_EQ(bounds.upper, colors);
    EXPECT_EQ(bounds.error_bound, 0);
  }
}

TEST(Chromatic, TightensItsBoundsAndKeepsThemWhenStopped) {
  Random random(6);
  const Graph graph = planted(200, 9, 5000, random);
  std::vector<ChromaticBounds> heard;
  const ChromaticBounds last = chromatic_bounds(
      graph, {}, [&](Progress) { return heard.size() < 4; },
      [&](const ChromaticBounds& bounds) { heard.push_back(bounds); });
  ASSERT_GE(heard.size(), 4);
  for (int i = 1; i < heard.size(); ++i) {
    EXPECT_LT(heard[i].upper - heard[i].lower, heard[i - 1].upper - heard[i - 1].lower);
    EXPECT_TRUE(is_proper(graph, heard[i].coloring, heard[i].upper));
  }
  EXPECT_EQ(last.limit, Limit::monitor);
  EXPECT_EQ(last.coloring, heard.back().coloring);
  EXPECT_LE(last.lower, 9);
}

}  // namespace
}  // namespace pathcolor
