// Guards and formulas that the answers on ordinary graphs do not depend on, but their certainty
// does.
#include <gtest/gtest.h>

#include <cmath>
#include <numeric>
#include <stdexcept>

#include "core/decomposition/beam.hpp"
#include "core/paper/sampler.hpp"
#include "core/solvers/auto/solve.hpp"
#include "core/sweep/modular.hpp"
#include "families.hpp"

#if defined(__SANITIZE_ADDRESS__) && defined(NDEBUG)
#error "The sanitized build is the one that checks the core's assertions."
#endif

namespace pathcolor {
namespace {

// Bags that hold every other layer from the start leave cones over 9-cycles to the weighted sweep.
Solution refute_cones(int count, double error) {
  const Graph one = cone(cycle_graph(9), 20);
  const Graph graph = count == 1 ? one : joined(one, one, false);
  VertexOrder order(graph.vertex_count());
  std::iota(order.begin(), order.end(), 0);
  Settings settings;
  settings.error = error;
  settings.decomposition = decomposition_of(graph, order);
  for (const Vertex v : order) {
    if (v % one.vertex_count() / 9 % 2 == 0) settings.decomposition->intervals[v].first = 0;
  }
  return solve(graph, 3, Method::automatic, settings);
}

TEST(Auto, SharesTheErrorBoundAmongItsPieces) {
  const double one_sweep = refute_cones(1, 1e-6).error_bound.value();
  ASSERT_GT(one_sweep, 1e-8);
  EXPECT_NEAR(refute_cones(2, 1e-6).error_bound.value() / one_sweep, 2, 0.1);
  // One sweep would meet this bound for one piece, but not for two.
  EXPECT_LT(refute_cones(2, 1.5 * one_sweep).error_bound.value(), 1e-12);
}

TEST(Methods, NeverCallARandomNoCertainEvenIfNoErrorIsAllowed) {
  const Graph graph = cone(cycle_graph(5), 2);
  for (const double error : {0.0, 1e-320, 1e-30}) {
    Settings settings;
    settings.error = error;
    EXPECT_EQ(solve(graph, 3, Method::weighted, settings).error_bound, std::ldexp(1.0, -53));
    EXPECT_EQ(solve_sampler(graph, 3, settings).error_bound, std::ldexp(1.0, -53));
  }
  EXPECT_EQ(refute_cones(2, 1e-320).error_bound, std::ldexp(1.0, -53));
}

TEST(Auto, PostsAProofOnlyOnceEveryPieceHasOne) {
  // The natural DP colors this cone, which lacks one edge, before any search does.
  std::vector<Arc> arcs = cone(cycle_graph(7), 100).arcs();
  arcs.erase(arcs.begin() + 700);
  const Graph eased(701, arcs);
  const Graph hard = cone(cycle_graph(13), 20);
  std::vector<Solution> posted;
  Settings settings;
  settings.on_proof = [&](const Solution& proof) { posted.push_back(proof); };
  EXPECT_EQ(solve(joined(eased, hard, false), 3, Method::automatic, settings).verdict,
            Verdict::not_colorable);
  EXPECT_TRUE(posted.empty());
  const Solution stopped =
      solve(eased, 3, Method::automatic, settings, [&](Progress) { return posted.empty(); });
  ASSERT_FALSE(posted.empty()) << stopped.reason;
  EXPECT_EQ(posted[0].verdict, Verdict::colorable);
  EXPECT_EQ(stopped.verdict, Verdict::colorable);
}

TEST(Sampler, RunsFewerZeroSumTrialsByKForEachComponent) {
  EXPECT_EQ(trials_needed(triangles(2), 3, {Draw::zero_sum, 900}, 1e-6),
            std::ceil(100 * std::log(1e6)));
}

TEST(Sampler, CallsAGraphTooSmallOnlyIfItHasNoMoreThanSAssignments) {
  const auto says_so = [](double most) {
    return solve_sampler(complete_graph(4), 3, {}, {}, {Draw::uniform, most})
               .reason.find("too small") != std::string::npos;
  };
  EXPECT_TRUE(says_so(81));
  EXPECT_FALSE(says_so(80));
}

TEST(Sampler, CountsNoTrialsBeyondAnUnfinishedRangeButKeepsAHitThere) {
  const std::vector<std::optional<Tally>> ranges{Tally{10, 0, {}}, {}, Tally{5, 1, 24}};
  const Tally counting = combined(ranges, Purpose::counting);
  EXPECT_EQ(counting.trials, 10);
  EXPECT_FALSE(counting.first_hit);
  const Tally deciding = combined(ranges, Purpose::deciding);
  EXPECT_EQ(deciding.trials, 10);
  EXPECT_EQ(deciding.first_hit, 24);
}

TEST(Beam, ClaimsNoProofAfterMergingDifferentSetsWithOneHash) {
  for (const int last_move : {3, 4}) {
    Beam beam(8, 100);
    beam.offer({0, 1, 0, 3});
    beam.offer({0, 2, 0, 70});
    beam.select();
    beam.offer({0, 7, 0, 70});
    beam.offer({0, 7, 1, last_move});
    EXPECT_EQ(beam.select().size(), 1);
    EXPECT_EQ(beam.exhaustive(), last_move == 3);
  }
}

// 2047 = 23 × 89 passes Miller and Rabin's test to the base 2.
TEST(Modular, TakesNoPseudoprimeForAPrime) { EXPECT_EQ(prime_below(2048), 2039); }

TEST(Solution, RefusesAColoringThatIsNotProper) {
  EXPECT_THROW(colored(complete_graph(2), 2, {1, 1}, Method::search, ""), std::logic_error);
}

}  // namespace
}  // namespace pathcolor
