// The SIMD sweeps: the sampler and the weighted sweep.
#include <gtest/gtest.h>

#include <cmath>

#include "brute_force.hpp"
#include "core/graph/generators.hpp"
#include "core/paper/kappa.hpp"
#include "core/paper/sampler.hpp"
#include "core/paper/sweep_order.hpp"
#include "core/solvers/weighted/separator_witness.hpp"
#include "core/solvers/weighted/weighted.hpp"
#include "core/sweep/plain_sweep.hpp"
#include "core/sweep/simd_sweep.hpp"
#include "expansion.hpp"

namespace pathcolor {
namespace {

Word plain_kappa(const Graph& graph, int k, const std::vector<Residue>& w, Word prime) {
  PlainSweep sweep(graph, k, w, prime);
  Pulse pulse({}, "", 0, 1e9);
  while (sweep.arcs_done() < graph.arc_count()) sweep.take_arc(pulse);
  return sweep.kappa();
}

// Σ κ(w) ∏ weights[v][w_v + indegree], without the factor 2^-32 of each conversion.
Word weighted_sum(const Graph& graph, int k, const std::vector<std::vector<Word>>& weights,
                  Word p) {
  const Schedule schedule = make_schedule(make_plan(graph, k), 1);
  Pulse pulse({}, "", 0, 1e9);
  const auto convert = [&](const Move& move, const Word* in, Word* out) {
    convert_with_weights(move, k, p, weights[move.step.tail.vertex].data(), in, out);
  };
  Word sum = SimdSweep(schedule).run({Lanes::words, p}, convert, pulse)[0];
  for (Vertex v = 0; v < graph.vertex_count(); ++v) {
    sum = multiply(sum, graph.degree(v) > 0 ? power(2, 32, p) : weights[v][0], p);
  }
  return sum;
}

std::vector<std::vector<Word>> random_weights(int n, int k, Word p, Random& random) {
  std::vector<std::vector<Word>> weights(n, std::vector<Word>(k));
  for (auto& own : weights) {
    for (Word& weight : own) weight = random.below(4) == 0 ? p - 1 : random.below(p);
    if (random.below(2) == 0) own[0] = unit_weight(p);
  }
  return weights;
}

bool is_colorable(const Graph& graph, int k) { return count_by_brute_force(graph, k) > 0; }

}  // namespace

TEST(SimdSweep, HitsExactlyWhereThePlainSweepDoes) {
  Random random(11);
  int hits = 0;
  for (int i = 0; i < 90; ++i) {
    const Graph graph = random_graph(1 + random.below(9), random.unit(), random);
    const int k = 1 + i % 6;
    const auto draw = static_cast<Draw>(i / 6 % 3);
    Drawer drawer(graph, k, draw, i);
    Trials trials(graph, k, draw, i, 1e9);
    for (const auto& [lanes, prime] :
         {Field{Lanes::bits, 2}, Field{Lanes::bytes, 127}, Field{Lanes::words, prime_limit - 1}}) {
      Tally expected;
      for (std::uint64_t trial = 5; trial < 45; ++trial) {
        if (plain_kappa(graph, k, drawer.w(trial), prime) == 0) continue;
        if (expected.hits++ == 0) expected.first_hit = trial;
      }
      const Tally tally = trials.run({5, 40}, lanes, false);
      EXPECT_EQ(tally.hits, expected.hits) << i;
      EXPECT_EQ(tally.first_hit, expected.first_hit) << i;
      EXPECT_EQ(trials.run({5, 40}, lanes, true).first_hit, expected.first_hit) << i;
      hits += static_cast<int>(tally.hits);
    }
  }
  EXPECT_GT(hits, 1000);
}

TEST(SimdSweep, SumsKappaWithWeights) {
  Random random(12);
  const Word p = prime_limit - 1;
  for (int i = 0; i < 60; ++i) {
    const int k = 1 + i % 8;
    std::vector<Arc> arcs = random_graph(7, 0.4, random).arcs();
    // Every third graph has a hub whose axis is longer than four.
    if (i % 3 == 0) arcs = {{1, 2}, {3, 4}};
    for (Vertex v = 1; v < 12 && i % 3 == 0; ++v) arcs.push_back({0, v});
    const Graph graph(12, arcs);
    const auto weights = random_weights(12, k, p, random);
    const auto counts = arc_counts(graph);
    Word expected = 0;
    for (const auto& [w, value] : kappa_by_definition(graph, k)) {
      Word term = (value + p) % p;
      for (Vertex v = 0; v < 12; ++v)
        term = multiply(term, weights[v][(w[v] + counts[v].in) % k], p);
      expected = (expected + term) % p;
    }
    EXPECT_EQ(weighted_sum(graph, k, weights, p), expected) << i;
  }
}

// Weights of 0 and 1 pick out one κ, and these tables span many tiles.
TEST(SimdSweep, AgreesWithThePlainSweepOnLargeTables) {
  Random random(13);
  const Word p = prime_limit - 1;
  int nonzero = 0;
  for (int checked = 0; checked < 12;) {
    const int k = 3 + checked % 4;
    const Graph graph = random_graph(16, 0.25 + 0.05 * (k - 3), random);
    const double peak = make_plan(graph, k).cost.peak_cells;
    if (peak < 1e5 || peak > 1e6) continue;
    const auto w = Drawer(graph, k, Draw::subgraph, checked).w(0);
    const auto counts = arc_counts(graph);
    std::vector<std::vector<Word>> weights(16, std::vector<Word>(k));
    for (Vertex v = 0; v < 16; ++v) weights[v][(w[v] + counts[v].in) % k] = 1;
    const Word expected = plain_kappa(graph, k, w, p);
    EXPECT_EQ(weighted_sum(graph, k, weights, p), expected);
    Trials trials(graph, k, Draw::subgraph, checked++, 1e9);
    EXPECT_EQ(trials.run({0, 1}, Lanes::words, false).hits, expected != 0);
    nonzero += static_cast<int>(expected != 0);
  }
  EXPECT_GE(nonzero, 6);
}

TEST(Sampler, HitsTrianglesAtTheThreeKnownRates) {
  constexpr double trials = 40'000;
  for (const int t : {1, 3}) {
    for (const auto& [draw, vectors] :
         {std::pair{Draw::uniform, 27}, {Draw::zero_sum, 9}, {Draw::subgraph, 8}}) {
      const double rate = std::pow(6.0 / vectors, t);
      const Tally tally = run_trials(triangles(t), 3, draw, {0, 40'000}, Purpose::counting, {});
      EXPECT_NEAR(tally.hits / trials, rate, 4 * std::sqrt(rate * (1 - rate) / trials));
    }
  }
}

TEST(Sampler, NamesOneTrialHoweverTheTrialsAreSplit) {
  const Graph graph = triangles(6);
  const auto hit =
      run_trials(graph, 3, Draw::uniform, {0, 100'000}, Purpose::deciding, {}).first_hit;
  ASSERT_TRUE(hit);
  std::optional<std::uint64_t> found;
  for (std::uint64_t first = 0; !found; first += 777) {
    found = run_trials(graph, 3, Draw::uniform, {first, 777}, Purpose::deciding, {}).first_hit;
  }
  EXPECT_EQ(found, hit);
}

TEST(Sampler, NeverClaimsThatThereIsNoColoring) {
  for (const Graph& graph : {complete_graph(4), triangles(40)}) {
    const Solution solution = solve_sampler(graph, 3, {});
    EXPECT_EQ(solution.verdict, Verdict::none_or_many);
    EXPECT_EQ(solution.error_bound, 1e-6);
  }
  EXPECT_EQ(trials_needed(complete_graph(4), 3, {}, 1e-6), 13'816);
  EXPECT_FALSE(solve_sampler(complete_graph(4), 3, {}, {}, {Draw::subgraph, 10}).error_bound);
}

TEST(Sampler, UsesNoPrimeThatDividesK) {
  for (int k = 1; k <= max_colors; ++k) {
    for (const Purpose purpose : {Purpose::deciding, Purpose::counting}) {
      for (const std::uint64_t trial : {0, 5000}) {
        EXPECT_NE(k % field_of(lanes_for(trial, k, purpose), k).prime, 0) << k;
      }
    }
  }
  // Every κ of an even cycle at k = 2 is even.
  EXPECT_EQ(
      run_trials(cycle_graph(4), 2, Draw::zero_sum, {5000, 9}, Purpose::deciding, {}).first_hit,
      5000);
}

TEST(Sweeps, AreRefusedBeforeTheyStartIfTheyWouldNotFit) {
  for (const int n : {30, 300}) {
    for (const Solution& solution :
         {solve_sampler(complete_graph(n), 9, {}), solve_weighted(complete_graph(n), 9, {})}) {
      EXPECT_EQ(solution.verdict, Verdict::unknown);
      EXPECT_EQ(solution.limit, Limit::memory);
    }
  }
}

TEST(Sweeps, KeepTheProofWhenStoppedBeforeTheColoring) {
  const auto until_coloring = [](Progress progress) {
    return progress.phase != std::string("coloring");
  };
  for (const Solution& solution : {solve_sampler(cycle_graph(5), 3, {}, until_coloring),
                                   solve_weighted(cycle_graph(5), 3, {}, until_coloring)}) {
    EXPECT_EQ(solution.verdict, Verdict::colorable);
    EXPECT_FALSE(solution.coloring);
    EXPECT_EQ(solution.limit, Limit::monitor);
  }
}

TEST(Witness, ColorsWithAnExactDeciderAndNoticesAWrongNo) {
  Random random(14);
  int dead_ends = 0;
  for (int i = 0; i < 200; ++i) {
    const Graph graph = random_graph(7, 0.5, random);
    if (!is_colorable(graph, 3)) continue;
    std::vector<GrowthStep> growth;
    EXPECT_TRUE(is_proper(graph, color_by_classes(graph, 3, is_colorable, growth).value(), 3));
    const auto careless = [&](const Graph& part, int k) {
      return random.below(3) > 0 && is_colorable(part, k);
    };
    const auto coloring = color_by_classes(graph, 3, careless, growth);
    EXPECT_TRUE(!coloring || is_proper(graph, *coloring, 3));
    dead_ends += static_cast<int>(!coloring);
  }
  EXPECT_GT(dead_ends, 10);
}

TEST(Weighted, AgreesWithBruteForceWithAndWithoutAPinnedClique) {
  Random random(15);
  for (int i = 0; i < 400; ++i) {
    const Graph graph = random_graph(random.below(9), random.unit(), random);
    const int k = 1 + i % 4;
    const WeightedPlan plan =
        plan_weighted(graph, k, sweep_order(graph, k, 1, {}, {}), {}, i % 8 < 4);
    const Solution solution = run_weighted(plan, {});
    ASSERT_EQ(solution.verdict,
              is_colorable(graph, k) ? Verdict::colorable : Verdict::not_colorable);
    EXPECT_TRUE(solution.verdict != Verdict::colorable ||
                is_proper(graph, solution.coloring.value(), k));
    EXPECT_LE(solution.error_bound.value(), 1e-6);
  }
}

TEST(Weighted, ColorsGraphsWithAstronomicallyManyColorings) {
  for (const Graph& graph : {triangles(1000), grid_graph(6, 200)}) {
    EXPECT_TRUE(is_proper(graph, solve_weighted(graph, 3, {}).coloring.value(), 3));
  }
}

TEST(Weighted, RepeatsUntilTheErrorBoundIsMet) {
  Settings settings;
  settings.error = 1e-12;
  const WeightedPlan plan = plan_weighted(complete_graph(4), 3, settings);
  EXPECT_EQ(plan.sweeps, 2);  // 4 / 2^31 is 1.9e-9
  EXPECT_NEAR(plan.error, 3.47e-18, 1e-20);
  EXPECT_EQ(run_weighted(plan, settings).error_bound, 0x1p-53);
}

TEST(SeparatorWitness, AsksAboutFarLessThanOneGraphPerVertex) {
  const Graph graph = grid_graph(6, 200);
  double arcs = 0;
  // With more colors than neighbors, a greedy coloring is an exact decider.
  const auto greedy = [&](const ListProblem& part) {
    arcs += part.graph.arc_count();
    Coloring colors(part.graph.vertex_count(), -1);
    for (Vertex v = 0; v < part.graph.vertex_count(); ++v) {
      std::vector<int> free = part.lists.colors(v, 5);
      for (const Vertex u : part.graph.neighbors(v)) std::erase(free, colors[u]);
      if (free.empty()) return false;
      colors[v] = free[0];
    }
    return true;
  };
  Pins colored;
  ASSERT_TRUE(color_by_separators(list_problem(graph, 5), 5, greedy, colored));
  EXPECT_EQ(colored.size(), 1200);
  EXPECT_LT(arcs / graph.arc_count(), 20);
}

}  // namespace pathcolor
