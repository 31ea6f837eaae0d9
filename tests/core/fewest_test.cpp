#include <gtest/gtest.h>

#include <algorithm>
#include <set>

#include "core/questions/chromatic.hpp"
#include "core/questions/fewest/lowest_colors.hpp"
#include "families.hpp"

namespace pathcolor {
namespace {

constexpr int listed_colors = 6;
constexpr int none = 100;

// A vertex tries each color of the lists, each other one in use, and one new one.
int fewest_by_brute_force(const Graph& graph, const ColorLists& lists, Coloring& start,
                          int best = none) {
  const int used = static_cast<int>(std::set(start.begin(), start.end()).size());
  const auto v = static_cast<Vertex>(start.size());
  if (used >= best || v == graph.vertex_count()) return std::min(used, best);
  int top = listed_colors;
  for (const int color : start) top = std::max(top, color + 1);
  for (int color = 0; color <= top; ++color) {
    bool fits = lists.allows(v, color);
    for (const Vertex u : graph.neighbors(v)) fits = fits && (u > v || start[u] != color);
    if (!fits) continue;
    start.push_back(color);
    best = fewest_by_brute_force(graph, lists, start, best);
    start.pop_back();
  }
  return best;
}

// Pins alone for an even seed.
ColorLists random_lists(int n, int seed, Random& random) {
  ColorLists lists;
  const double share = random.unit();
  for (Vertex v = 0; v < n; ++v) {
    if (v > 0 && random.unit() > share) continue;
    std::vector<int> colors(seed % 2 == 0 ? 1 : 1 + random.below(4));
    for (int& color : colors) color = static_cast<int>(random.below(listed_colors));
    lists.restrict(v, colors);
  }
  return lists;
}

void expect_witness(const Graph& graph, const ColorLists& lists, const ChromaticBounds& bounds) {
  const Coloring& coloring = bounds.coloring;
  ASSERT_EQ(coloring.size(), graph.vertex_count());
  EXPECT_TRUE(lists.allow(coloring));
  for (const auto [tail, head] : graph.arcs()) EXPECT_NE(coloring[tail], coloring[head]);
  EXPECT_EQ(std::set(coloring.begin(), coloring.end()).size(), bounds.upper);
}

TEST(Fewest, AgreesWithBruteForceUnderPinsAndLists) {
  for (int seed = 0; seed < 3000; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const Graph graph = random_graph(1 + seed % 9, 0.7 * random.unit(), random);
    Settings settings;
    settings.lists = random_lists(graph.vertex_count(), seed, random);
    Coloring start;
    const int fewest = fewest_by_brute_force(graph, settings.lists, start);
    const ChromaticBounds bounds =
        chromatic_bounds(graph, settings, {}, [&](const ChromaticBounds& so_far) {
          expect_witness(graph, settings.lists, so_far);
          EXPECT_LE(so_far.lower, fewest);
        });
    EXPECT_FALSE(bounds.is_open());
    EXPECT_EQ(bounds.error_bound, 0);
    ASSERT_EQ(bounds.verdict, fewest == none ? Verdict::not_colorable : Verdict::colorable);
    if (fewest == none) continue;
    EXPECT_EQ(bounds.upper, fewest);
    expect_witness(graph, settings.lists, bounds);
  }
}

TEST(Fewest, KeepsTheListsWhenItIsStopped) {
  for (int seed = 0; seed < 40; ++seed) {
    Random random(seed);
    const Graph graph = random_graph(120, 0.5, random);
    Settings settings;
    for (Vertex v = 0; v < 8; ++v) settings.lists.restrict(v, {3 * v, 3 * v + seed % 2});
    int calls = 0;
    const ChromaticBounds bounds =
        chromatic_bounds(graph, settings, [&](Progress) { return ++calls <= seed; });
    EXPECT_EQ(bounds.limit, Limit::monitor);
    EXPECT_TRUE(bounds.is_open());
    if (seed > 10 || bounds.verdict != Verdict::unknown)
      expect_witness(graph, settings.lists, bounds);
  }
}

TEST(Fewest, TakesTheLowestColors) {
  ColorLists lists;
  lists.restrict(1, {0, 7});
  lists.pin(2, 4);
  EXPECT_EQ(with_lowest_colors({5, 7, 4, 9}, lists), (Coloring{1, 0, 4, 2}));
  EXPECT_EQ(with_lowest_colors({0, 1, 1, 2}, lists), std::nullopt);
}

}  // namespace
}  // namespace pathcolor
