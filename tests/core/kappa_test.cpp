#include "core/paper/kappa.hpp"

#include <gtest/gtest.h>

#include <cmath>
#include <complex>
#include <fstream>
#include <nlohmann/json.hpp>
#include <numeric>
#include <set>

#include "brute_force.hpp"
#include "core/graph/generators.hpp"
#include "core/paper/census.hpp"
#include "core/paper/draws.hpp"
#include "core/paper/sweep_order.hpp"
#include "core/paper/trace.hpp"
#include "core/sweep/modular.hpp"
#include "core/sweep/plain_sweep.hpp"
#include "core/sweep/plan.hpp"
#include "expansion.hpp"

namespace pathcolor {
namespace {

// Up to 7 vertices and 13 arcs, at k = 1..5.
void for_small_graphs(int count, const std::function<void(const Graph&, int, Random&)>& check) {
  Random random(7);
  for (int i = 0; i < count;) {
    const Graph graph = random_graph(random.below(8), 0.2 + 0.8 * random.unit(), random);
    if (graph.arc_count() > 13) continue;
    SCOPED_TRACE(i);
    check(graph, 1 + i++ % 5, random);
  }
}

}  // namespace

TEST(Kappa, MatchesTheReferenceValues) {
  const auto cases = nlohmann::json::parse(std::ifstream(TEST_DATA "/kappa.json"));
  ASSERT_EQ(cases.size(), 21);
  for (const auto& each : cases) {
    SCOPED_TRACE(each["name"].get<std::string>());
    std::vector<Arc> arcs;
    for (const auto& arc : each["arcs"])
      arcs.push_back({arc[0].get<int>() - 1, arc[1].get<int>() - 1});
    const Graph graph(each["n"], arcs);
    for (const auto& sample : each["kappa"]) {
      EXPECT_EQ(kappa(graph, each["k"], sample["w"], {}).decimal(),
                sample["value"].get<std::string>());
    }
    if (!each.contains("census")) continue;
    const Census counts = census(graph, each["k"], {});
    EXPECT_EQ(counts.total, each["census"]["total"].get<double>());
    EXPECT_EQ(counts.attainable, each["census"]["attainable"].get<double>());
    EXPECT_EQ(counts.good, each["census"]["good"].get<double>());
    EXPECT_EQ(counts.sum_of_squares.decimal(), each["census"]["sumOfSquares"].get<std::string>());
  }
}

TEST(Kappa, MatchesItsDefinitionUnderEveryDecomposition) {
  for_small_graphs(150, [](const Graph& graph, int k, Random& random) {
    auto expected = kappa_by_definition(graph, k);
    VertexOrder order(graph.vertex_count());
    std::iota(order.begin(), order.end(), 0);
    for (const Draw draw : {Draw::uniform, Draw::subgraph}) {
      Drawer drawer(graph, k, draw, 1);
      for (int trial = 0; trial < 6; ++trial) {
        const auto& w = drawer.w(trial);
        random.shuffle(order);
        Settings settings;
        settings.decomposition = decomposition_of(graph, order);
        EXPECT_EQ(kappa(graph, k, w, settings).decimal(), std::to_string(expected[w]));
        EXPECT_EQ(kappa_in_order(graph, k, w, 1e9).decimal(), std::to_string(expected[w]));
      }
    }
  });
}

TEST(Kappa, IsZeroWithoutAColoring) {
  int checked = 0;
  for_small_graphs(300, [&](const Graph& graph, int k, Random&) {
    if (count_by_brute_force(graph, k) > 0) return;
    ++checked;
    for (const auto& entry : kappa_by_definition(graph, k)) {
      EXPECT_TRUE(kappa_in_order(graph, k, entry.first, 1e9).is_zero());
    }
  });
  EXPECT_GT(checked, 50);
}

TEST(Census, MatchesTheDefinitionAndFindsOneGoodVectorInS) {
  for_small_graphs(200, [](const Graph& graph, int k, Random&) {
    const Census counts = census(graph, k, {});
    const auto values = kappa_by_definition(graph, k);
    EXPECT_EQ(counts.attainable, values.size());
    EXPECT_EQ(counts.good, std::count_if(values.begin(), values.end(),
                                         [](const auto& entry) { return entry.second != 0; }));
    const long s = count_by_brute_force(graph, k);
    if (s == 0) {
      EXPECT_EQ(counts.good, 0);
    } else {
      EXPECT_GE(counts.good * s, counts.total);
    }
  });
}

// Lemmas 5 and 8 of the paper: κ is the Fourier transform of f, and so at most the mean of |f|.
TEST(Kappa, IsTheSumOverColoringsOfThePaper) {
  for_small_graphs(60, [](const Graph& graph, int k, Random& random) {
    const std::vector<Residue> w = Drawer(graph, k, Draw::subgraph, random.next()).w(0);
    const auto omega = [&](int power) { return std::polar(1.0, 2 * std::acos(-1.0) * power / k); };
    std::complex<double> sum = 0;
    double sizes = 0;
    for_each_coloring(graph, k, [&](const Coloring& c) {
      std::complex<double> f = 1;
      for (const auto [tail, head] : graph.arcs()) f *= 1.0 - omega(c[tail] - c[head]);
      sum += f * omega(-std::inner_product(w.begin(), w.end(), c.begin(), 0));
      sizes += std::abs(f);
    });
    const double value = std::stod(kappa(graph, k, w, {}).decimal());
    const double assignments = std::pow(k, graph.vertex_count());
    EXPECT_NEAR(std::abs(sum / assignments - value), 0, 1e-6);
    EXPECT_LE(std::abs(value), sizes / assignments + 1e-6);
  });
}

// Lemmas 6 and 7 of the paper: Σ κ(w)² is the mean of |f(c)|² over all k^n assignments.
TEST(Census, SatisfiesTheSumOfSquaresIdentity) {
  for_small_graphs(100, [](const Graph& graph, int k, Random&) {
    double sum = 0;
    for_each_coloring(graph, k, [&](const Coloring& c) {
      double term = 1;
      for (const auto [tail, head] : graph.arcs()) {
        term *= std::norm(1.0 - std::polar(1.0, 2 * std::acos(-1.0) * (c[tail] - c[head]) / k));
      }
      sum += term;
    });
    const Census counts = census(graph, k, {});
    EXPECT_EQ(counts.sum_of_squares.decimal(), std::to_string(std::lround(sum / counts.total)));
  });
}

TEST(Census, CountsSevenAndSixPerTriangle) {
  const Census counts = census(triangles(10), 3, {});
  EXPECT_EQ(counts.attainable, 282'475'249);
  EXPECT_EQ(counts.good, 60'466'176);
  EXPECT_THROW(census(triangles(12), 3, {}), LimitReached);
}

TEST(Window, NeverExceedsHalfTheDegreePlusOneOrThePlan) {
  Random random(3);
  for (int i = 0; i < 60; ++i) {
    const Graph graph = random_graph(8, random.unit(), random);
    const int k = 2 + i % 7;
    const auto w = Drawer(graph, k, Draw::subgraph, i).w(0);
    const Plan plan = make_plan(graph, k);
    PlainSweep sweep(graph, k, w);
    Pulse pulse({}, "", 0, 1e9);
    for (const double planned : plan.cells) {
      sweep.take_arc(pulse);
      EXPECT_LE(sweep.table().size(), planned);
      for (const auto& axis : sweep.axes()) {
        EXPECT_LE(axis.window.size(), graph.degree(axis.vertex) / 2 + 1);
      }
    }
    EXPECT_EQ(pulse.done(), plain_cost(graph, k, w, graph.arc_count()).total_cells);
  }
}

TEST(Window, HoldsWhatIsBothReachableAndCompletable) {
  Random random(4);
  const auto few = [&] { return static_cast<int>(random.below(6)); };
  for (int i = 0; i < 2000; ++i) {
    const int k = 1 + i % 13;
    const ArcCounts earlier{few(), few()}, later{few(), few()};
    const Residue target = random.below(k);
    std::set<Residue> expected;
    for (int a = -earlier.in; a <= earlier.out; ++a) {
      for (int b = -later.in; b <= later.out; ++b) {
        if ((a + b - target) % k == 0) expected.insert(residue(a, k));
      }
    }
    EXPECT_EQ(window(earlier, later, target, k), Window(expected.begin(), expected.end()));
  }
}

TEST(Trace, ShowsTheWindowOfThePapersExample) {
  const Graph star(7, {{0, 1}, {0, 2}, {3, 0}, {0, 4}, {5, 0}, {6, 0}});
  const Trace moment = trace(star, 5, {1, 4, 0, 0, 0, 0, 0}, {4}, 1e9)[0];
  EXPECT_EQ(moment.bag[0].window, (Window{1, 2, 3}));
  EXPECT_EQ(moment.bag[0].reachable, (Window{0, 1, 2, 3, 4}));
}

TEST(Trace, ExplainsEachCellByTwoOfThePreviousTable) {
  const Graph graph = complete_graph(5);
  const auto w = Drawer(graph, 4, Draw::subgraph, 1).w(0);
  Trace previous = trace(graph, 4, w, {0, 0, 0, 1000}, 1e9)[0];
  for (int arcs = 1; arcs <= graph.arc_count(); ++arcs) {
    const Trace moment = trace(graph, 4, w, {arcs, 0, 0, 1000}, 1e9)[0];
    const auto value = [&](const std::optional<TracedSource>& source) {
      if (!source) return BigInteger(0);
      EXPECT_EQ(source->value, previous.rows.at(source->cell).value);
      return source->value;
    };
    ASSERT_EQ(moment.rows.size(), moment.cells);
    for (const TracedRow& row : moment.rows) {
      EXPECT_EQ(row.value, value(row.without_arc) - value(row.with_arc));
    }
    previous = moment;
  }
}

TEST(SweepOrder, IsGoodEvenWhereTheSweepTakesMicroseconds) {
  Random random(5);
  const Graph graph = relabeled(cycle_graph(10), random);
  // Along the cycle two vertices are open, each with a window of two, until the last arc.
  EXPECT_EQ(sweep_cost(graph, sweep_order(graph, 3, 1, {}, {}), 3).total_cells, 9 * 4 + 1);
}

TEST(AlonTarsi, CountsEulerianSubgraphsBySign) {
  EXPECT_EQ(alon_tarsi(cycle_graph(6), {}).difference, 2);
  EXPECT_EQ(alon_tarsi(cycle_graph(7), {}).difference, 0);
  const AlonTarsi acyclic = alon_tarsi(complete_graph(6), {});
  EXPECT_EQ(acyclic.difference, 1);
  EXPECT_EQ(acyclic.max_outdegree, 5);
  for_small_graphs(50, [](const Graph& graph, int, Random&) {
    const long expected = kappa_by_definition(graph, 100)[std::vector<int>(graph.vertex_count())];
    EXPECT_EQ(alon_tarsi(graph, {}).difference, expected);
  });
}

TEST(Kappa, RefusesBadVectorsAndTablesThatWouldNotFit) {
  EXPECT_THROW(kappa(cycle_graph(3), 3, {0, 0}, {}), InputError);
  EXPECT_THROW(kappa(cycle_graph(3), 3, {0, 0, 3}, {}), InputError);
  const Graph wide = complete_graph(40);
  EXPECT_THROW(kappa(wide, 3, std::vector<Residue>(40), {}), LimitReached);
}

TEST(Modular, FindsPrimesWithRootsOfUnity) {
  EXPECT_EQ(prime_below(prime_limit), 2'147'483'647);
  for (const Word k : {1, 2, 4, 6, 997, 1000}) {
    const Word p = prime_below(prime_limit, k);
    for (Word d = 2; d * d <= p; ++d) ASSERT_NE(p % d, 0);
    const Word root = root_of_unity(k, p);
    for (Word i = 1; i <= k; ++i) EXPECT_EQ(power(root, i, p) == 1, i == k);
  }
}

}  // namespace pathcolor
