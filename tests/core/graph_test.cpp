#include "core/graph/graph.hpp"

#include <gtest/gtest.h>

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
