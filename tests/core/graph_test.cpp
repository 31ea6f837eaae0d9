#include "core/graph/graph.hpp"

#include <gtest/gtest.h>

#include <algorithm>
#include <set>

#include "core/graph/generators.hpp"
#include "core/support/big_integer.hpp"
#include "core/support/errors.hpp"

namespace pathcolor {

TEST(Graph, KeepsTheFirstMentionOfAnEdgeAndDropsLoops) {
  const Graph graph(4, {{2, 1}, {0, 0}, {1, 2}, {0, 1}, {2, 1}});
  EXPECT_EQ(graph.arcs(), (std::vector<Arc>{{2, 1}, {0, 1}}));
  EXPECT_EQ(graph.max_degree(), 2);
  EXPECT_EQ(components(graph).of_vertex, (std::vector<int>{0, 0, 0, 1}));
}

TEST(Graph, HasSortedNeighborsAndNoRepeatsWhateverTheOrderOfItsArcs) {
  std::vector<Arc> arcs{{0, 1}, {0, 2}, {1, 2}, {1, 2}, {2, 2}, {2, 0}, {1, 3}};
  // Every list of three of them, in column order or not.
  for (std::size_t code = 0; code < 7 * 7 * 7; ++code) {
    const std::vector<Arc> listed{arcs[code % 7], arcs[code / 7 % 7], arcs[code / 49]};
    const Graph graph(4, listed);
    for (Vertex v = 0; v < 4; ++v) {
      std::set<Vertex> expected;
      for (const auto [tail, head] : listed) {
        if ((tail == v) != (head == v)) expected.insert(tail + head - v);
      }
      const auto found = graph.neighbors(v);
      EXPECT_TRUE(std::equal(found.begin(), found.end(), expected.begin(), expected.end()));
    }
  }
}

TEST(Graph, RefusesAnEndThatIsNoVertex) { EXPECT_THROW(Graph(2, {{0, 2}}), InputError); }

TEST(Graph, ChecksColorings) {
  EXPECT_TRUE(is_proper(cycle_graph(4), {0, 1, 0, 1}, 2));
  EXPECT_FALSE(is_proper(cycle_graph(3), {0, 1, 0}, 2));
  EXPECT_FALSE(is_proper(cycle_graph(3), {0, 1, 2}, 2));
}

TEST(BigInteger, AgreesWithMachineArithmetic) {
  Random random(1);
  const auto draw = [&] { return static_cast<std::int64_t>(random.next()) >> 33; };
  for (int i = 0; i < 1000; ++i) {
    const std::int64_t a = draw(), b = draw(), c = draw() * draw();
    EXPECT_EQ((BigInteger(a) * b - c).decimal(), std::to_string(a * b - c));
  }
}

TEST(BigInteger, GoesPast64Bits) {
  BigInteger power = -1;
  for (int i = 0; i < 81; ++i) power += power;
  EXPECT_EQ(power.decimal(), "-2417851639229258349412352");
  EXPECT_EQ((power - power).decimal(), "0");
}

}  // namespace pathcolor
