#include <gtest/gtest.h>

#include "core/formats/dimacs.hpp"
#include "core/formats/graph6.hpp"
#include "core/formats/matrix_market.hpp"
#include "core/support/errors.hpp"

namespace pathcolor::formats {
namespace {

using Arcs = std::vector<Arc>;

int line_of_fault(GraphFile (*read)(std::string_view), std::string_view text) {
  try {
    read(text);
  } catch (const InputError& error) {
    return error.line();
  }
  return -1;
}

TEST(Dimacs, KeepsFirstMentionsAndReportsLoops) {
  const GraphFile file = read_dimacs("c x\np edge 4 4\ne 2 1\ne 3 3\ne 1 2\ne 2 4\n");
  EXPECT_EQ(file.arcs, (Arcs{{1, 0}, {1, 3}}));
  EXPECT_EQ(file.loops, std::vector{2});
  EXPECT_TRUE(file.warnings.empty());
}

TEST(Readers, ReportARepeatUnlessEveryEdgeIsMirrored) {
  using Ends = std::vector<Vertex>;
  EXPECT_EQ(read_dimacs("p tw 3 3\n1 2\n2 3\n2 3").repeat, (Ends{1, 2}));
  EXPECT_EQ(read_dimacs("p tw 3 3\n1 2\n2 3\n3 2").repeat, (Ends{1, 2}));
  EXPECT_EQ(read_dimacs("p tw 3 6\n1 2\n2 1\n2 3\n3 2\n1 1\n1 1").repeat, Ends{});
  EXPECT_EQ(read_dimacs("p tw 3 5\n1 2\n2 1\n2 3\n3 2\n2 1").repeat, (Ends{0, 1}));
  EXPECT_EQ(read_matrix_market("%%MatrixMarket\n3 3 3\n1 2\n2 1\n2 3").repeat, Ends{});
  EXPECT_EQ(read_matrix_market("%%MatrixMarket\n3 3 2\n3 2\n3 2").repeat, (Ends{1, 2}));
}

TEST(Readers, NameTheLineWhateverTheLineEnds) {
  EXPECT_EQ(line_of_fault(read_dimacs, "p tw 3 2\r\n\r1 2\n2 4"), 4);
  EXPECT_EQ(line_of_fault(read_dimacs, "\np edge 100001 0"), 2);
  EXPECT_EQ(line_of_fault(read_matrix_market, "%%MatrixMarket\r2 2 1\r1 3"), 3);
}

// The examples of nauty's formats.txt.
TEST(Graph6, ReadsTheExamplesOfItsSpecification) {
  const GraphFile file = read_graph6("DQc\n:Fa@x^\n&DI?AO?\n");
  EXPECT_EQ(file.vertex_counts, (std::vector{5, 7, 5}));
  EXPECT_EQ(file.arc_counts, (std::vector{4, 4, 4}));
  EXPECT_EQ(file.arcs, (Arcs{{0, 2},
                             {1, 3},
                             {0, 4},
                             {3, 4},
                             {0, 1},
                             {0, 2},
                             {1, 2},
                             {5, 6},
                             {0, 2},
                             {0, 4},
                             {3, 1},
                             {3, 4}}));
  EXPECT_EQ(read_graph6(":~B?x").vertex_counts, std::vector{12345});
}

TEST(MatrixMarket, ReadsAnArrayByColumns) {
  const auto text = "%%MatrixMarket matrix array real symmetric\n3 3\n0\n0\n1\n0\n2.5\n0\n";
  EXPECT_EQ(read_matrix_market(text).arcs, (Arcs{{0, 2}, {1, 2}}));
}

TEST(Builder, CountsAnEdgeOnceHoweverOftenItIsMerged) {
  GraphBuilder builder(2001);
  for (int round = 0; round < 3; ++round) {
    for (int i = 0; i < max_edges; ++i) {
      const Arc arc{i % 1000, 1000 + i / 1000};
      round == 0 ? builder.add_arc(arc.head, arc.tail) : builder.add_arc(arc.tail, arc.head);
    }
    builder.add_arc(round, round);
  }
  GraphFile file;
  builder.finish(file);
  EXPECT_EQ(file.arc_counts, std::vector{max_edges});
  EXPECT_EQ(file.arcs.back(), (Arc{1999, 999}));
  EXPECT_EQ(file.loops, (std::vector{0, 1, 2}));
  builder.add_arc(0, 2000);
  EXPECT_THROW(builder.merge_repeats(), InputError);
}

}  // namespace
}  // namespace pathcolor::formats
