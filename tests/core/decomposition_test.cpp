#include <gtest/gtest.h>

#include <algorithm>
#include <bit>
#include <numeric>

#include "core/decomposition/cheapest.hpp"
#include "core/decomposition/lower_bound.hpp"
#include "core/decomposition/narrowest.hpp"
#include "core/formats/td.hpp"
#include "families.hpp"

namespace pathcolor {
namespace {

// The least vertex separation, by dynamic programming over all subsets.
int exact_pathwidth(const Graph& graph) {
  const int n = graph.vertex_count();
  std::vector<unsigned> around(n);
  for (const auto [u, v] : graph.arcs()) {
    around[u] |= 1U << v;
    around[v] |= 1U << u;
  }
  std::vector<int> best(1 << n);
  for (unsigned set = 1; set < best.size(); ++set) {
    int separation = 0;
    int before = n;
    for (Vertex v = 0; v < n; ++v) {
      if ((set >> v & 1) == 0) continue;
      separation += (around[v] & ~set) != 0;
      before = std::min(before, best[set ^ 1U << v]);
    }
    best[set] = std::max(before, separation);
  }
  return best.back();
}

double table_size(const Graph& graph, unsigned arcs, int k) {
  std::vector<int> done(graph.vertex_count());
  for (; arcs != 0; arcs &= arcs - 1) {
    ++done[graph.arcs()[std::countr_zero(arcs)].tail];
    ++done[graph.arcs()[std::countr_zero(arcs)].head];
  }
  double size = 1;
  for (Vertex v = 0; v < done.size(); ++v) {
    size *= std::min(std::min(done[v], graph.degree(v) - done[v]) + 1, k);
  }
  return size;
}

double exact_least_cells(const Graph& graph, int k) {
  std::vector<double> best(1 << graph.arc_count(), 1e300);
  best[0] = 0;
  for (unsigned set = 1; set < best.size(); ++set) {
    for (unsigned rest = set; rest != 0; rest &= rest - 1) {
      best[set] = std::min(best[set], best[set ^ (rest & -rest)]);
    }
    best[set] += table_size(graph, set, k);
  }
  return best.back();
}

bool is_permutation(std::vector<int> order, int size) {
  std::vector<int> expected(size);
  std::iota(expected.begin(), expected.end(), 0);
  std::sort(order.begin(), order.end());
  return order == expected;
}

// Throws unless it decomposes the graph.
PathDecomposition through_td(const Graph& graph, const PathDecomposition& decomposition) {
  return validated(graph, read_td(write_td(decomposition)));
}

NarrowOrder checked_narrowest(const Graph& graph, double steps, const Monitor& monitor = {}) {
  NarrowOrder found = narrowest_order(graph, {1, steps}, monitor);
  EXPECT_EQ(width(validated_order(graph, found.order)), found.width);
  EXPECT_LE(found.lower_bound, found.width);
  return found;
}

double cheapest_cells(const Graph& graph, int k, const CostSearch& search) {
  const ArcOrder order = cheapest_order(graph, k, search);
  EXPECT_TRUE(is_permutation(order, graph.arc_count()));
  return sweep_cost(graph, order, k).total_cells;
}

Graph binary_tree(int height) {
  std::vector<Arc> arcs;
  for (Vertex v = 1; v < (2 << height) - 1; ++v) arcs.push_back({(v - 1) / 2, v});
  return {(2 << height) - 1, arcs};
}

// Has bandwidth, and so pathwidth, at most `reach`.
Graph random_band(int n, int reach, Random& random) {
  std::vector<Arc> arcs;
  for (Vertex v = 1; v < n; ++v) {
    for (int i = 0; i < 2; ++i) {
      arcs.push_back({v, v - 1 - static_cast<int>(random.below(std::min(v, reach)))});
    }
  }
  return relabeled({n, arcs}, random);
}

PathDecomposition random_decomposition(const Graph& graph, Random& random) {
  VertexOrder order(graph.vertex_count());
  std::iota(order.begin(), order.end(), 0);
  random.shuffle(order);
  return decomposition_of(graph, order);
}

TEST(Narrowest, FindsAndProvesThePathwidthOfSmallGraphs) {
  Random random(1);
  for (int round = 0; round < 300; ++round) {
    const Graph graph = random_graph(round % 15, 0.1 + 0.6 * random.unit() * random.unit(), random);
    const int expected = exact_pathwidth(graph);
    const NarrowOrder found = checked_narrowest(graph, 1e9);
    ASSERT_EQ(found.width, expected) << round;
    ASSERT_TRUE(found.optimal()) << round;
    ASSERT_LE(width_lower_bound(graph), expected) << round;
    ASSERT_LE(checked_narrowest(graph, 2e5 * random.unit()).lower_bound, expected) << round;
  }
}

TEST(Narrowest, ProvesGraphsOfThirtyVerticesAtEveryDensity) {
  Random random(2);
  for (int round = 1; round < 20; ++round) {
    const Graph graph = random_graph(30, round / 20.0, random);
    const NarrowOrder found = checked_narrowest(graph, 6e7);
    EXPECT_TRUE(found.optimal());
    EXPECT_EQ(checked_narrowest(relabeled(graph, random), 6e7).width, found.width);
  }
}

TEST(Narrowest, MeetsTheClosedForms) {
  Random random(3);
  const std::vector<std::pair<Graph, int>> cases{
      {Graph(), 0},
      {Graph(5, {}), 0},
      {complete_graph(70), 69},
      {cycle_graph(3000), 2},
      {triangles(1000), 2},
      {grid_graph(27, 27), 27},
      {grid_graph(5, 2000), 5},
      {binary_tree(6), 3},  // half the height, rounded up (Scheffler, 1989)
      {joined(grid_graph(4, 40), grid_graph(9, 9), false), 9}};
  for (const auto& [graph, expected] : cases) {
    const NarrowOrder found = checked_narrowest(relabeled(graph, random), 2e7);
    EXPECT_EQ(found.width, expected);
  }
}

TEST(Narrowest, ImprovesALongGraphStretchByStretch) {
  Random random(4);
  // The starts alone are optimal on many such graphs, but not on this one.
  const Graph graph = random_band(3000, 10, random);
  const NarrowOrder found = checked_narrowest(graph, 6e7);
  EXPECT_LT(found.width, checked_narrowest(graph, 0).width);
  EXPECT_LE(found.width, 10);
}

TEST(Searches, GiveOneOrderForOneSeedAndAValidOneWhenStopped) {
  Random random(5);
  const Graph graph = joined(random_graph(70, 0.06, random), cone(cycle_graph(7), 5), false);
  EXPECT_EQ(narrowest_order(graph, {7, 1e7}).order, narrowest_order(graph, {7, 1e7}).order);
  EXPECT_EQ(cheapest_order(graph, 3, {7, 1, 1e7}), cheapest_order(graph, 3, {7, 1, 1e7}));
  for (const int allowed : {0, 1, 5}) {
    int calls = 0;
    const Monitor monitor = [&](Progress) { return ++calls <= allowed; };
    checked_narrowest(graph, plenty, monitor);
    EXPECT_LE(calls, allowed + 2);
    calls = 0;
    EXPECT_TRUE(
        is_permutation(cheapest_order(graph, 3, {1, 1e9, plenty}, monitor), graph.arc_count()));
    EXPECT_EQ(calls, allowed + 1);
  }
}

TEST(Cheapest, FindsTheFewestCellsOfSmallGraphs) {
  Random random(6);
  for (int round = 0; round < 60; ++round) {
    const Graph graph = random_graph(round % 9, 0.45, random);
    if (graph.arc_count() > 13) continue;
    const int k = 1 + round % 4;
    EXPECT_EQ(cheapest_cells(graph, k, {1, 1e6}), exact_least_cells(graph, k)) << round;
  }
}

TEST(Cheapest, KeepsAShuffledLatticeAsCheapAsItsLayers) {
  Random random(7);
  for (const Graph& graph : {cone(cycle_graph(11), 15), grid_graph(6, 600)}) {
    VertexOrder layers(graph.vertex_count());
    std::iota(layers.begin(), layers.end(), 0);
    const ArcOrder by_layers = plain_arc_order(graph, decomposition_of(graph, layers), 3);
    EXPECT_LE(cheapest_cells(relabeled(graph, random), 3, {1, 100, 5e7}),
              1.2 * sweep_cost(graph, by_layers, 3).total_cells);
  }
}

TEST(Cheapest, SpendsLittleOnATinyOrAHopelessSweep) {
  Random random(8);
  const auto spent = [](const Graph& graph, const CostSearch& search) {
    double done = 0;
    cheapest_order(graph, 3, search,
                   [&](Progress progress) { return (done = progress.done) >= 0; });
    return done;
  };
  EXPECT_EQ(spent(random_graph(8, 0.5, random), {}), 0);
  const Graph dense = random_graph(80, 0.5, random);
  EXPECT_LT(spent(dense, {}), 2e7);
  EXPECT_GT(spent(dense, {1, 1, 5e7, true}), 4e7);
  // Its tables overflow a double.
  EXPECT_EQ(cheapest_cells(random_graph(1500, 0.03, random), 5, {1, 1, 5e7, true}), 1e300);
}

TEST(ArcOrder, TakesEachArcInABagThatHoldsBothEnds) {
  Random random(9);
  for (int round = 0; round < 100; ++round) {
    const Graph graph = random_graph(round % 25, 0.2, random);
    const PathDecomposition decomposition = random_decomposition(graph, random);
    const ArcOrder order = arc_order(graph, decomposition, 3);
    ASSERT_TRUE(is_permutation(order, graph.arc_count()));
    int bag = 0;
    for (const int arc : order) {
      const Interval a = decomposition.intervals[graph.arcs()[arc].tail];
      const Interval b = decomposition.intervals[graph.arcs()[arc].head];
      bag = std::max({bag, a.first, b.first});
      ASSERT_LE(bag, std::min(a.last, b.last)) << round;
    }
    EXPECT_LE(sweep_cost(graph, order, 3).total_cells,
              sweep_cost(graph, plain_arc_order(graph, decomposition, 3), 3).total_cells);
  }
}

TEST(ArcOrder, RecoversTheCostOfACheapOrderFromItsBags) {
  Random random(10);
  const Graph graph = joined(relabeled(cone(cycle_graph(15), 6), random), Graph(2, {}), false);
  const ArcOrder order = cheapest_order(graph, 3, {});
  const PathDecomposition supplied = through_td(graph, decomposition_of_arcs(graph, order));
  EXPECT_LE(sweep_cost(graph, arc_order(graph, supplied, 3), 3).total_cells,
            1.1 * sweep_cost(graph, order, 3).total_cells);
}

TEST(PathDecomposition, SurvivesItsTextItsOrderAndItsNiceForm) {
  Random random(11);
  for (int round = 0; round < 100; ++round) {
    const Graph graph = random_graph(round % 20, 0.2, random);
    const PathDecomposition decomposition = random_decomposition(graph, random);
    EXPECT_EQ(through_td(graph, decomposition).intervals, decomposition.intervals);
    EXPECT_EQ(decomposition_of(graph, order_of(decomposition)).intervals, decomposition.intervals);
    std::vector<Bag> nice(1);
    for (const auto [kind, vertex] : nice_form(decomposition)) {
      Bag bag = nice.back();
      ASSERT_EQ(std::erase(bag.vertices, vertex), kind == NiceStep::Kind::forget ? 1 : 0);
      if (kind == NiceStep::Kind::introduce) bag.vertices.push_back(vertex);
      nice.push_back(bag);
    }
    EXPECT_TRUE(nice.back().vertices.empty());
    EXPECT_EQ(width(validated_bags(graph, nice)), width(decomposition));
  }
}

const Graph path_of_four(4, {{0, 1}, {1, 2}, {2, 3}});

TEST(Td, IsReadWhateverItsLayout) {
  const std::vector<Interval> expected{{0, 0}, {0, 1}, {1, 2}, {2, 2}};
  for (const char* text :
       {"s td 3 2 4\nb 1 1 2\nb 2 2 3\nb 3 3 4\n1 2\n2 3\n",
        "\xEF\xBB\xBF"
        "c note\r\n\r\n3 1\r\nB 3\t4 3 \r\n b 1 2 3\rS TD 3 2 4\nb 2 2 1\n1 2"}) {
    EXPECT_EQ(validated(path_of_four, read_td(text)).intervals, expected);
  }
}

TEST(Td, IsRefusedWithTheLineAndTheCause) {
  const std::string bags = "s td 3 2 4\nb 1 1 2\nb 2 2 3\nb 3 3 4\n";
  const std::vector<std::pair<std::string, std::string>> cases{
      {"", "The decomposition has no line \"s td"},
      {bags + bags, "line 5: This is a second \"s td\" line."},
      {"s td 999999 4 4", "line 1: This line declares more bags than the file has lines."},
      {"s td 1 4 99999999999999999999", "line 1: Expected a count of vertices from 0 to 100000"},
      {"s td 1 4 5\nb 1 1 2 3 4", "line 1: The decomposition is for a graph of 5 vertices"},
      {"s td 2 4 4\nb 1 1 2 3 4", "line 1: This line declares 2 bags, but bag 2 is missing."},
      {"s td 1 3 4\nb 1 1 2 3 4", "line 1: This line declares a largest bag of size 3"},
      {"s td 1 4 4\nb 1 0 1 2 3", "line 2: Expected a vertex number from 1 to 4, but found 0."},
      {"s td 1 4 4\nb 1 1 2 3 x", "line 2: Expected a vertex number, as a whole number."},
      {"s td 1 4 4\nb 1 1 2 3 3", "line 2: Vertex 3 is in bag 1 twice."},
      {"s td 1 3 4\nb 1 1 2 3", "Vertex 4 is in no bag."},
      {"s td 2 2 4\nb 1 1 2\nb 2 3 4\n1 2", "No bag holds both ends of the edge between 2 and 3."},
      {bags + "b 2 1", "line 5: Bag 2 was already given on line 3."},
      {bags + "e 1 2", "line 5: Expected a bag"},
      {bags + "1 2 3", "line 5: An edge of the tree is two bag numbers"},
      {bags + "1 2", "line 4: No edges lead from bag 1 to bag 3"},
      {bags + "1 2\n2 3\n3 1", "line 7: The edge between bags 3 and 1 closes a cycle"},
      {bags + "1 3\n3 2", "line 3: Vertex 2 is in bags 1 and 2, but not in bag 3 between them."},
      {"s td 4 4 4\nb 1 1 2 3 4\nb 2\nb 3\nb 4\n1 2\n1 3\n1 4",
       "line 8: The tree branches at bag 1, so it is not a path."}};
  for (const auto& [text, expected] : cases) {
    std::string message = "accepted";
    try {
      validated(path_of_four, read_td(text));
    } catch (const InputError& error) {
      message = error.what();
    }
    EXPECT_EQ(message.substr(0, expected.size()), expected);
  }
}

}  // namespace
}  // namespace pathcolor
