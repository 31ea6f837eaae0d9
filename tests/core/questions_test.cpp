#include <gtest/gtest.h>

#include <algorithm>
#include <map>
#include <set>

#include "brute_force.hpp"
#include "core/graph/generators.hpp"
#include "core/graph/incidence.hpp"
#include "core/questions/count.hpp"
#include "core/questions/edges/edge_painter.hpp"
#include "core/questions/edges/edges.hpp"
#include "core/questions/orient/orient.hpp"
#include "core/questions/polynomial.hpp"
#include "core/solvers/natural/natural.hpp"
#include "core/sweep/modular.hpp"

namespace pathcolor {
namespace {

template <class Field, class Value>
Settings settings_with(Field Settings::*field, Value value) {
  Settings settings;
  settings.*field = value;
  return settings;
}

Graph torus_of(int rows, int columns) {
  std::vector<Arc> arcs;
  for (Vertex v = 0; v < rows * columns; ++v) {
    arcs.push_back({v, (v + columns) % (rows * columns)});
    arcs.push_back({v, v - v % columns + (v + 1) % columns});
  }
  return {rows * columns, arcs};
}

Graph biclique_of(int left, int right) {
  std::vector<Arc> arcs(left * right);
  for (int i = 0; i < left * right; ++i) arcs[i] = {i / right, left + i % right};
  return {left + right, arcs};
}

// (5, 2) is the Petersen graph, and (10, 2) the dodecahedron.
Graph petersen_like(int n, int step) {
  std::vector<Arc> arcs;
  for (int i = 0; i < n; ++i) {
    arcs.insert(arcs.end(), {{i, (i + 1) % n}, {i, n + i}, {n + i, n + (i + step) % n}});
  }
  return {2 * n, arcs};
}

Graph flower_snark_of(int n) {
  std::vector<Arc> arcs;
  for (int i = 0; i < n; ++i) {
    arcs.insert(arcs.end(), {{i, n + i}, {i, 2 * n + i}, {i, 3 * n + i}, {n + i, n + (i + 1) % n}});
  }
  for (int i = 0; i < 2 * n; ++i) arcs.push_back({2 * n + i, 2 * n + (i + 1) % (2 * n)});
  return {4 * n, arcs};
}

// The product of (x_tail − x_head), with four bits for each exponent.
using Terms = std::map<std::uint64_t, long>;

Terms expanded_product(const std::vector<Arc>& arcs, const std::vector<int>& sizes) {
  Terms terms{{0, 1}};
  for (const auto [tail, head] : arcs) {
    Terms next;
    for (const auto& [exponents, value] : terms) {
      for (const Vertex v : {tail, head}) {
        if (value == 0 || (exponents >> 4 * v & 15) + 1 >= sizes[v]) continue;
        next[exponents + (std::uint64_t{1} << 4 * v)] += v == tail ? value : -value;
      }
    }
    terms = std::move(next);
  }
  std::erase_if(terms, [](const auto& term) { return term.second == 0; });
  return terms;
}

void expect_witness(const Graph& graph, const Orientation& orientation,
                    const std::vector<int>& sizes) {
  ASSERT_EQ(orientation.arcs.size(), graph.arc_count());
  std::uint64_t exponents = 0;
  std::vector<int> tight(sizes.size(), 1);
  for (int i = 0; i < graph.arc_count(); ++i) {
    const auto [tail, head] = orientation.arcs[i];
    EXPECT_TRUE(graph.arcs()[i] == (Arc{tail, head}) || graph.arcs()[i] == (Arc{head, tail}));
    exponents += std::uint64_t{1} << 4 * tail;
    EXPECT_LE(++tight[tail], sizes[tail]);
  }
  const long coefficient = expanded_product(orientation.arcs, tight)[exponents];
  EXPECT_NE(coefficient, 0);
  EXPECT_EQ(orientation.difference.value().decimal(), std::to_string(coefficient));
}

TEST(Orient, AgreesWithTheExpandedProduct) {
  Random random(15);
  for (int round = 0; round < 120; ++round) {
    const int n = 1 + round % 9;
    const Graph graph = random_graph(n, n < 8 ? 0.7 : 0.5, random);
    int number = 1;
    while (expanded_product(graph.arcs(), std::vector(n, number)).empty()) ++number;
    const OrientBounds bounds =
        alon_tarsi_number(graph, {}, settings_with(&Settings::seed, random.next()));
    ASSERT_EQ(bounds.lower, number) << round;
    ASSERT_EQ(bounds.upper, number) << round;
    expect_witness(graph, bounds.orientation, std::vector(n, number));
  }
}

TEST(Orient, GivesEachVertexItsOwnSize) {
  Random random(16);
  std::map<std::string, int> reasons;
  for (int round = 0; round < 600; ++round) {
    const int n = 3 + round % 6;
    const Graph graph = random_graph(n, 0.6, random);
    std::vector<int> sizes(n);
    for (Vertex v = 0; v < n; ++v) sizes[v] = 1 + graph.degree(v) / 2 + random.below(2);
    const OrientAnswer answer =
        orient_for_sizes(graph, sizes, settings_with(&Settings::seed, random.next()));
    const bool exists = !expanded_product(graph.arcs(), sizes).empty();
    ASSERT_EQ(answer.verdict, exists ? OrientVerdict::found : OrientVerdict::none) << round;
    if (exists) expect_witness(graph, answer.orientation.value(), sizes);
    ++reasons[answer.reason.substr(0, 9)];
  }
  EXPECT_GT(reasons["The sweep"], 20);
  EXPECT_GT(reasons["A sum ove"], 5);
  EXPECT_GT(reasons["The edges"], 5);
}

TEST(Orient, FindsThePublishedNumbers) {
  Random random(17);
  const std::vector<std::pair<Graph, int>> cases{
      {torus_of(3, 8), 3},    {torus_of(6, 9), 3},    {torus_of(5, 9), 4},
      {torus_of(3, 31), 4},   {biclique_of(2, 4), 3}, {biclique_of(4, 4), 3},
      {biclique_of(5, 5), 4}, {biclique_of(3, 9), 4}, {line_graph(petersen_like(10, 2)), 3},
      {Graph(), 0},           {Graph(3, {}), 1},      {biclique_of(40, 40), 21}};
  for (const auto& [graph, number] : cases) {
    const OrientBounds bounds = alon_tarsi_number(relabeled(graph, random), {}, {});
    EXPECT_EQ(bounds.lower, number);
    EXPECT_EQ(bounds.upper, number);
  }
}

TEST(Orient, KeepsTheCheapBoundsAtALimit) {
  const Graph graph = torus_of(7, 7);
  const OrientBounds cramped =
      alon_tarsi_number(graph, {}, settings_with(&Settings::memory_bytes, 1000));
  const OrientBounds stopped = alon_tarsi_number(graph, {}, {}, [](Progress) { return false; });
  EXPECT_EQ(cramped.limit, Limit::memory);
  EXPECT_EQ(stopped.limit, Limit::monitor);
  for (const OrientBounds& bounds : {cramped, stopped}) {
    EXPECT_EQ(std::pair(bounds.lower, bounds.upper), std::pair(3, 5));
    EXPECT_EQ(bounds.orientation.difference, BigInteger(1));
  }
}

TEST(Orient, CountsThePrimeInItsErrorBound) {
  Random random(18);
  std::set<Word> primes;
  for (int i = 0; i < 20; ++i) {
    const Word prime = *primes.insert(random_prime(random)).first;
    EXPECT_GT(prime, Word{1} << 30);
    EXPECT_EQ(power(3, prime - 1, prime), 1);
  }
  EXPECT_EQ(primes.size(), 20);
  // Lists as long as the degrees never suffice for a chain of triangles, and nothing cheap shows
  // it.
  std::vector<Arc> arcs;
  for (int v = 0; v < 40; v += 2) arcs.insert(arcs.end(), {{v, v + 1}, {v + 1, v + 2}, {v, v + 2}});
  const Graph chain(41, arcs);
  std::vector<int> sizes(41);
  for (Vertex v = 0; v < 41; ++v) sizes[v] = chain.degree(v);
  const double miss = 2 / 50697537.0 + 41 / 0x1p30;
  EXPECT_DOUBLE_EQ(orient_for_sizes(chain, sizes, {}).error_bound, miss);
  EXPECT_DOUBLE_EQ(
      orient_for_sizes(chain, sizes, settings_with(&Settings::error, 1e-9)).error_bound,
      miss * miss);
}

std::vector<long> by_deletion_and_contraction(const Graph& graph) {
  const int n = graph.vertex_count();
  std::vector<long> p(n + 1);
  if (graph.arc_count() == 0) {
    p[n] = 1;
    return p;
  }
  std::vector<Arc> arcs = graph.arcs();
  const auto [low, high] = std::minmax({arcs.back().tail, arcs.back().head});
  arcs.pop_back();
  std::vector<Vertex> image(n);
  for (Vertex v = 0; v < n; ++v) image[v] = v == high ? low : v - (v > high);
  p = by_deletion_and_contraction(Graph(n, arcs));
  const std::vector<long> merged = by_deletion_and_contraction(mapped(graph, image, n - 1));
  for (int i = 0; i < n; ++i) p[i] -= merged[i];
  return p;
}

std::string value_of(const Polynomial& p, int k) {
  BigInteger value;
  for (auto c = p.rbegin(); c != p.rend(); ++c) value = value * k + *c;
  return value.decimal();
}

TEST(Polynomial, AgreesWithDeletionAndContraction) {
  Random random(19);
  for (int round = 0; round < 90; ++round) {
    const Graph graph = random_graph(round % 9, 0.15 + 0.07 * (round % 10), random);
    const std::vector<long> expected = by_deletion_and_contraction(graph);
    Settings settings;
    if (round % 4 == 0) {
      settings.decomposition = {1, std::vector<Interval>(graph.vertex_count(), {0, 0})};
    }
    const ChromaticPolynomial p = chromatic_polynomial(graph, settings);
    ASSERT_EQ(p.coefficients, Polynomial(expected.begin(), expected.end())) << round;
    const int colors = static_cast<int>(p.multiplicities.size());
    EXPECT_GT(count_by_brute_force(graph, colors), 0);
    if (colors > 0) {
      EXPECT_EQ(count_by_brute_force(graph, colors - 1), 0);
    }
    long factored = std::stol(value_of(p.rest, 11));
    for (int root = 0; root < colors; ++root) {
      EXPECT_NE(value_of(p.rest, root), "0");
      for (int i = 0; i < p.multiplicities[root]; ++i) factored *= 11 - root;
    }
    EXPECT_EQ(std::to_string(factored), value_of(p.coefficients, 11));
  }
}

TEST(Polynomial, GivesThePublishedValuesOfTheDodecahedron) {
  const Polynomial p = chromatic_polynomial(petersen_like(10, 2), {}).coefficients;
  EXPECT_EQ(value_of(p, 3), "7200");
  EXPECT_EQ(value_of(p, 4), "168506880");
}

TEST(Polynomial, IsExactOverManyPrimesAndInLittleMemory) {
  for (const Graph& graph : {grid_graph(5, 20), cycle_graph(200), complete_graph(30)}) {
    const Polynomial p = chromatic_polynomial(graph, {}).coefficients;
    EXPECT_EQ(value_of(p, 1000), count_colorings(graph, 1000, {}).decimal());
  }
  const Graph graph = torus_of(4, 8);
  EXPECT_EQ(chromatic_polynomial(graph, settings_with(&Settings::memory_bytes, 3e5)).coefficients,
            chromatic_polynomial(graph, {}).coefficients);
}

TEST(Polynomial, StopsAtALimit) {
  const Monitor until_counting = [](Progress at) { return at.phase != std::string("counting"); };
  EXPECT_THROW(chromatic_polynomial(grid_graph(5, 5), {}, until_counting), LimitReached);
  EXPECT_THROW(chromatic_polynomial(cycle_graph(20000), {}), LimitReached);
}

bool colors_edges(const Graph& graph, const Coloring& coloring, int k) {
  std::set<std::pair<Vertex, int>> seen;
  for (int i = 0; i < graph.arc_count(); ++i) {
    if (coloring.at(i) < 0 || coloring[i] >= k) return false;
    seen.insert({{graph.arcs()[i].tail, coloring[i]}, {graph.arcs()[i].head, coloring[i]}});
  }
  return seen.size() == 2 * graph.arc_count();
}

long edge_colorings_by_brute_force(const Graph& graph, int k) {
  std::vector<Arc> touching;
  for (int i = 0; i < graph.arc_count(); ++i) {
    for (int j = 0; j < i; ++j) {
      const auto [a, b] = graph.arcs()[i];
      const auto [c, d] = graph.arcs()[j];
      if (a == c || a == d || b == c || b == d) touching.push_back({i, j});
    }
  }
  return count_by_brute_force(Graph(graph.arc_count(), touching), k);
}

TEST(Edges, AgreeWithBruteForce) {
  Random random(20);
  for (int round = 0; round < 150; ++round) {
    const Graph graph = random_graph(round % 7, 0.55, random);
    const int k = std::max(1, graph.max_degree());
    const long count = edge_colorings_by_brute_force(graph, k);
    EXPECT_EQ(count_edge_colorings(graph, k, {}), BigInteger(count));
    EXPECT_EQ(solve_edges(graph, k, {}).verdict,
              count > 0 ? Verdict::colorable : Verdict::not_colorable);
    const ChromaticBounds bounds = chromatic_index(graph, {});
    EXPECT_EQ(bounds.lower, graph.max_degree() + (count == 0));
    EXPECT_EQ(bounds.upper, bounds.lower);
    EXPECT_TRUE(colors_edges(graph, bounds.coloring, bounds.upper));
  }
}

TEST(Edges, TheProofsOfVizingAndKonigNeverFail) {
  Random random(21);
  for (int round = 0; round < 150; ++round) {
    const Graph graph = random_graph(4 + round % 20, round % 2 == 0 ? 1 : 0.8, random);
    EXPECT_TRUE(colors_edges(graph, vizing_coloring(graph, {}), graph.max_degree() + 1));
    const Graph sides = relabeled(biclique_of(1 + round % 11, 1 + round % 13), random);
    EXPECT_TRUE(colors_edges(sides, kempe_coloring(sides, round, {}).value(), sides.max_degree()));
  }
}

TEST(Edges, FindTheKnownChromaticIndices) {
  const std::vector<std::pair<Graph, int>> cases{
      {petersen_like(5, 2), 4},  {flower_snark_of(5), 4},     {complete_graph(7), 7},
      {complete_graph(8), 7},    {complete_graph(15), 15},    {complete_graph(40), 39},
      {biclique_of(20, 30), 30}, {biclique_of(1, 2000), 2000}};
  for (const auto& [graph, index] : cases) {
    const ChromaticBounds bounds = chromatic_index(graph, {});
    EXPECT_EQ(std::pair(bounds.lower, bounds.upper), std::pair(index, index));
    EXPECT_TRUE(colors_edges(graph, bounds.coloring, index));
  }
  EXPECT_EQ(count_edge_colorings(flower_snark_of(5), 4, {}).decimal(), "3583795200");
}

TEST(Edges, RefuseALineGraphOverTheLimits) {
  EXPECT_THROW(count_edge_colorings(biclique_of(2, 1000 + 1), 1001, {}), InputError);
}

TEST(Questions, RefuseLists) {
  Settings settings;
  settings.lists.pin(0, 1);
  const Graph graph = cycle_graph(5);
  EXPECT_THROW(alon_tarsi_number(graph, {}, settings), InputError);
  EXPECT_THROW(chromatic_polynomial(graph, settings), InputError);
  EXPECT_THROW(solve_edges(graph, 3, settings), InputError);
  EXPECT_THROW(count_edge_colorings(graph, 3, settings), InputError);
  EXPECT_THROW(chromatic_index(graph, settings), InputError);
}

}  // namespace
}  // namespace pathcolor
