#include <gtest/gtest.h>

#include "core/formats/dimacs.hpp"
#include "core/formats/gml.hpp"
#include "core/formats/graph6.hpp"
#include "core/formats/matrix_market.hpp"
#include "core/formats/table.hpp"
#include "core/support/errors.hpp"

namespace pathcolor::formats {
namespace {

using Arcs = std::vector<Arc>;
using Labels = std::vector<std::string>;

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

TEST(Readers, NameTheLineWhateverTheLineEnds) {
  EXPECT_EQ(line_of_fault(read_dimacs, "p tw 3 2\r\n\r1 2\n2 4"), 4);
  EXPECT_EQ(line_of_fault(read_dimacs, "\np edge 100001 0"), 2);
  EXPECT_EQ(line_of_fault(read_matrix_market, "%%MatrixMarket\r2 2 1\r1 3"), 3);
  EXPECT_EQ(line_of_fault(read_gml, "graph [\r\nnode [ id 1 ]\rnode [ id 1 ] ]"), 3);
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

TEST(Table, ReadsOnePathInEverySyntax) {
  const std::pair<const char*, Syntax> files[] = {
      {"source target\nb \"a\" 5\na c 7", {}},
      {"b-a, c <- a", {.hyphens = true, .commas = true}},
      {"b: a\na: b c", {}},
      {"{'b': ['a'], 'a': [('c', 5)]}", {.kind = Syntax::Kind::brackets, .commas = true}},
      {"Some title\n;b;a;c\nb;0;1\na;1;0;1\nc;;1",
       {.kind = Syntax::Kind::records, .delimiter = ';'}},
  };
  for (const auto& [text, syntax] : files) {
    const GraphFile file = read_table(text, syntax);
    EXPECT_EQ(file.labels, (Labels{"b", "a", "c"})) << text;
    EXPECT_EQ(file.arcs, (Arcs{{0, 1}, {1, 2}})) << text;
  }
}

TEST(Table, MergesRepeatsAsTheGraphDoes) {
  std::string text;
  Arcs mentions;
  for (int i = 0; i < 20'000; ++i) {
    mentions.push_back({i % 211, i * 7 % 199 % (1 + i % 97)});
    text += sentence({mentions.back().tail, " ", mentions.back().head, "\n"});
  }
  EXPECT_EQ(read_table(text, {}).arcs, Graph(211, mentions).arcs());
}

}  // namespace
}  // namespace pathcolor::formats
