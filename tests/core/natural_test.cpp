#include "core/solvers/natural/natural.hpp"

#include <gtest/gtest.h>

#include <algorithm>
#include <fstream>
#include <nlohmann/json.hpp>
#include <numeric>

#include "core/questions/count.hpp"
#include "families.hpp"

namespace pathcolor {
namespace {

BigInteger big_power(std::int64_t base, int exponent) {
  BigInteger result = 1;
  while (exponent-- > 0) result = result * base;
  return result;
}

Settings in_numbered_order(const Graph& graph) {
  VertexOrder order(graph.vertex_count());
  std::iota(order.begin(), order.end(), 0);
  Settings settings;
  settings.decomposition = decomposition_of(graph, order);
  return settings;
}

void expect_count(const Graph& graph, int k, const BigInteger& expected) {
  EXPECT_EQ(count_colorings(graph, k, {}).decimal(), expected.decimal());
  EXPECT_EQ(count_colorings(graph, k, in_numbered_order(graph)).decimal(), expected.decimal());
}

TEST(Count, MatchesTheReferenceFile) {
  const auto entries = nlohmann::json::parse(std::ifstream(TEST_DATA "/kappa.json"));
  ASSERT_FALSE(entries.empty());
  for (const auto& entry : entries) {
    std::vector<Arc> arcs;
    for (const auto& arc : entry["arcs"]) {
      arcs.push_back({arc[0].get<int>() - 1, arc[1].get<int>() - 1});
    }
    EXPECT_EQ(count_colorings({entry["n"].get<int>(), arcs}, entry["k"].get<int>(), {}).decimal(),
              entry["colorings"].get<std::string>())
        << entry["name"].get<std::string>();
  }
}

TEST(Count, MatchesTheClosedFormsFarPastSixtyFourBits) {
  Random random(1);
  constexpr int n = 301;
  std::vector<Arc> tree;
  for (Vertex v = 1; v < n; ++v) tree.push_back({v, std::max<int>(0, v - 1 - random.below(4))});
  for (const int k : {2, 3, 7, 1000}) {
    expect_count({n, tree}, k, big_power(k - 1, n - 1) * k);
    expect_count(cycle_graph(n), k, big_power(k - 1, n) - (k - 1));
    expect_count(grid_graph(2, n), k, big_power(k * k - 3 * k + 3, n - 1) * (k * k - k));
    expect_count(triangles(n), k, big_power(k * (k - 1) * (k - 2), n));
  }
}

// A vertex that joins a clique of c vertices has k - c colors to choose from.
TEST(Natural, HandlesKeysOfManyWords) {
  Random random(2);
  for (const int size : {14, 23, 70}) {
    std::vector<Arc> arcs;
    std::vector<Vertex> clique;
    const int k = size + 2;
    BigInteger expected = 1;
    for (Vertex v = 0; v < 2 * size; ++v) {
      if (clique.size() == size) clique.erase(clique.begin() + random.below(size));
      for (const Vertex u : clique) arcs.push_back({u, v});
      expected = expected * (k - static_cast<int>(clique.size()));
      clique.push_back(v);
    }
    const Graph graph(2 * size, arcs);
    expect_count(graph, k, expected);
    EXPECT_TRUE(solve_natural(graph, size, {}).coloring);
    EXPECT_EQ(solve_natural(graph, size - 1, {}).verdict, Verdict::not_colorable);
  }
}

// In a complete multipartite graph no color appears in two parts. With parts of two vertices, the
// order below keeps all vertices open, and j of the parts use two colors.
TEST(Count, MergesWideKeysThatDiffer) {
  constexpr int parts = 11;
  constexpr int k = 20;
  std::vector<Arc> arcs;
  for (Vertex v = 0; v < 2 * parts; ++v) {
    for (Vertex u = 0; u < v; ++u) {
      if (u + parts != v) arcs.push_back({u, v});
    }
  }
  BigInteger expected = 0;
  std::int64_t choices = 1;
  for (int j = 0; parts + j <= k; choices = choices * (parts - j) / (j + 1), ++j) {
    BigInteger term = choices;
    for (int used = 0; used < parts + j; ++used) term = term * (k - used);
    expected += term;
  }
  expect_count({2 * parts, arcs}, k, expected);
}

TEST(NaturalProfile, CountsThePartitionsOfTheOpenVertices) {
  std::vector<Arc> star(6);
  for (Vertex v = 0; v < 6; ++v) star[v] = {v, 6};
  const Graph graph(7, star);
  const NaturalProfile bell = natural_profile(graph, 7, in_numbered_order(graph));
  EXPECT_EQ(bell.sizes, (std::vector<double>{1, 2, 5, 15, 52, 203, 1}));
  EXPECT_EQ(bell.width, 6);
  EXPECT_FALSE(bell.limit);
  EXPECT_EQ(natural_profile(graph, 2, in_numbered_order(graph)).sizes,
            (std::vector<double>{1, 2, 4, 8, 16, 32, 1}));
  EXPECT_EQ(natural_profile(complete_graph(5), 2, {}).sizes, (std::vector<double>{1, 1, 0, 0, 0}));
}

TEST(NaturalProfile, EndsWhereTheMemoryDoes) {
  const Graph graph = grid_graph(20, 20);
  Settings settings = in_numbered_order(graph);
  settings.memory_bytes = mebibyte;
  const NaturalProfile profile = natural_profile(graph, 4, settings);
  EXPECT_EQ(profile.limit, Limit::memory);
  EXPECT_GT(profile.sizes.back(), 1000);
  EXPECT_LT(profile.sizes.back(), mebibyte / 8);
}

TEST(Natural, TracesAColoringBackWhenTheTablesDoNotAllFit) {
  const Graph graph = grid_graph(6, 150);
  Settings settings = in_numbered_order(graph);
  settings.memory_bytes = 100'000;
  const std::vector<double> sizes = natural_profile(graph, 6, settings).sizes;
  ASSERT_GT(8 * std::accumulate(sizes.begin(), sizes.end(), 0.0), 3 * settings.memory_bytes);
  EXPECT_TRUE(solve_natural(graph, 6, settings).coloring);
}

TEST(Natural, KeepsItsProofIfItIsStoppedOnTheWayBack) {
  const Solution solution = solve_natural(grid_graph(4, 30), 3, {}, [](Progress progress) {
    return std::string(progress.phase) != "coloring";
  });
  EXPECT_EQ(solution.verdict, Verdict::colorable);
  EXPECT_FALSE(solution.coloring);
  EXPECT_EQ(solution.limit, Limit::monitor);
}

}  // namespace
}  // namespace pathcolor
