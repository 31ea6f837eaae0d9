#include <gtest/gtest.h>

#include <algorithm>
#include <numeric>
#include <set>

#include "brute_force.hpp"
#include "core/paper/sweep_order.hpp"
#include "core/questions/by_hand/alternatives.hpp"
#include "core/questions/by_hand/check.hpp"
#include "core/questions/by_hand/hint.hpp"
#include "core/questions/count.hpp"
#include "core/solvers/auto/auto.hpp"
#include "core/solvers/auto/solve.hpp"
#include "core/solvers/lists/clique_colors.hpp"
#include "core/solvers/lists/forced.hpp"
#include "core/solvers/natural/natural.hpp"
#include "core/solvers/search/search.hpp"
#include "core/solvers/weighted/weighted.hpp"
#include "families.hpp"

namespace pathcolor {
namespace {

struct ListCase {
  Graph graph;
  int k;
  Settings settings;
  std::vector<Coloring> colorings;  // all of them, by brute force
};

// A few pins, a few lists or many; on random graphs, and on two that share a vertex.
ListCase random_list_case(int seed) {
  Random random(seed);
  const int k = 2 + seed % 4;
  const auto some_graph = [&](int n) { return random_graph(n, 0.2 + 0.6 * random.unit(), random); };
  Graph graph =
      seed % 3 == 0 ? joined(some_graph(4), some_graph(4), true) : some_graph(3 + seed % 5);
  std::vector<unsigned> masks(graph.vertex_count(), (1U << k) - 1);
  ListCase result{std::move(graph), k, {}, {}};
  result.settings.seed = seed;
  const double listed = random.unit();
  for (Vertex v = 0; v < masks.size(); ++v) {
    if (random.unit() > listed) continue;
    masks[v] &= random.below(4) == 0 ? 1U << random.below(k) : random.next() | random.next();
    std::vector<int> colors;
    for (int c = 0; c < k; ++c) {
      if ((masks[v] >> c & 1) != 0) colors.push_back(c);
    }
    result.settings.lists.restrict(v, colors);
  }
  if (seed % 7 == 0) {
    VertexOrder order(masks.size());
    std::iota(order.begin(), order.end(), 0);
    random.shuffle(order);
    result.settings.decomposition = decomposition_of(result.graph, order);
  }
  for_each_coloring(result.graph, k, [&](const Coloring& coloring) {
    for (Vertex v = 0; v < masks.size(); ++v) {
      if ((masks[v] >> coloring[v] & 1) == 0) return;
    }
    result.colorings.push_back(coloring);
  });
  return result;
}

const std::vector<ListCase>& list_cases() {
  static const std::vector<ListCase> cases = [] {
    std::vector<ListCase> made;
    made.reserve(420);
    for (int seed = 0; seed < 420; ++seed) made.push_back(random_list_case(seed));
    return made;
  }();
  return cases;
}

void expect_answer(const ListCase& question, Verdict verdict,
                   const std::optional<Coloring>& found) {
  const auto& all = question.colorings;
  ASSERT_EQ(verdict, all.empty() ? Verdict::not_colorable : Verdict::colorable)
      << "seed " << question.settings.seed;
  if (all.empty()) return;
  EXPECT_TRUE(std::binary_search(all.begin(), all.end(), found)) << question.settings.seed;
}

// A cyclic Latin square with its rows and columns shuffled, and cells pinned at random.
ListCase latin_square(int order, double given, Random& random) {
  std::vector<int> rows(order);
  std::iota(rows.begin(), rows.end(), 0);
  std::vector<int> columns = rows;
  random.shuffle(rows);
  random.shuffle(columns);
  std::vector<Arc> arcs;
  Settings settings;
  for (Vertex v = 0; v < order * order; ++v) {
    for (Vertex u = 0; u < v; ++u) {
      if (u / order == v / order || u % order == v % order) arcs.push_back({u, v});
    }
    if (random.unit() < given)
      settings.lists.pin(v, (rows[v / order] + columns[v % order]) % order);
  }
  return {{order * order, std::move(arcs)}, order, settings, {}};
}

TEST(Lists, EveryMethodAgreesWithBruteForce) {
  for (const ListCase& question : list_cases()) {
    const auto& [graph, k, settings, colorings] = question;
    const ArcOrder order = sweep_order(graph, k, 1, settings, {});
    const WeightedPlan pinning = plan_weighted(graph, k, order, settings, true);
    for (const Solution& solution :
         {solve(graph, k, Method::automatic, settings), solve(graph, k, Method::search, settings),
          solve(graph, k, Method::natural, settings), solve(graph, k, Method::weighted, settings),
          solve_auto(graph, k, settings), solve_search(graph, k, settings),
          solve_natural(graph, k, settings), solve_weighted(graph, k, settings),
          run_weighted(pinning, settings)}) {
      expect_answer(question, solution.verdict, solution.coloring);
    }
  }
}

// In a turn-taking search, the first technique would answer all of these.
TEST(Lists, EveryTechniqueAgreesWithBruteForce) {
  Pulse pulse({}, "", 0, plenty);
  for (const ListCase& question : list_cases()) {
    const auto& [graph, k, settings, colorings] = question;
    const Renamed renamed = twins_last(settings.lists, k);
    const auto judge = [&](const auto& search, Verdict verdict) {
      Coloring coloring = verdict == Verdict::colorable ? search.coloring() : Coloring();
      for (int& color : coloring) color = renamed.original[color];
      expect_answer(question, verdict, coloring);
    };
    BranchAndBound branching(graph, k, {}, renamed.lists, renamed.distinct);
    judge(branching, branching.run(plenty, pulse));
    ClauseLearning learning(graph, k, {}, renamed.lists, renamed.distinct);
    judge(learning, learning.run(plenty, plenty, pulse));
    if (ColorLists lists = settings.lists; strike_forced(graph, k, lists)) continue;
    CoverWalk walk(graph, k, renamed.lists, covering_cliques(graph, 2), 1);
    judge(walk, walk.run(colorings.empty() ? 1 : 1e9, pulse) ? Verdict::colorable
                                                             : Verdict::not_colorable);
  }
}

TEST(Lists, CountsAgreeWithBruteForce) {
  for (const auto& [graph, k, settings, colorings] : list_cases()) {
    EXPECT_EQ(count_colorings(graph, k, settings).decimal(), std::to_string(colorings.size()));
    PartitionRun table(graph, k, settings, PartitionRun::Goal::count);
    table.finish(plenty, {});
    const int factor = table.orders().palette().size() > 0 ? 1 : k;
    EXPECT_EQ((table.trail().current().count() * factor).decimal(),
              std::to_string(colorings.size()));
  }
}

TEST(Lists, CountsMatchClosedForms) {
  // A cycle has (k - 1)^n + (k - 1) colorings if n is even, and a pin keeps one in k.
  Settings pinned;
  pinned.lists.pin(17, 2);
  EXPECT_EQ(count_colorings(cycle_power(60, 1), 3, pinned).decimal(),
            std::to_string(((1LL << 60) + 2) / 3));
  // There are 56 Latin squares of order 5 whose first row and column are in order.
  Random random(1);
  ListCase square = latin_square(5, 0, random);
  for (int c = 0; c < 5; ++c) {
    square.settings.lists.pin(c, c);
    square.settings.lists.pin(5 * c, c);
  }
  EXPECT_EQ(count_colorings(square.graph, 5, square.settings).decimal(), "56");
}

// Wide enough for the table of bits, which pins a clique of its own.
TEST(Lists, TheNaturalDpAgreesWithSearchOnWiderGraphs) {
  Random random(5);
  std::set<Verdict> seen;
  bool bits = false;
  for (int i = 0; i < 24; ++i) {
    const int k = 3 + i % 2;
    const Graph graph = planted(k == 3 ? 40 : 22, k, k == 3 ? 80 : 70, random);
    Settings settings;
    for (Vertex v = 0; v < 4 + i / 2; ++v) settings.lists.strike(v, random.below(k), k);
    const Solution solution = solve(graph, k, Method::natural, settings);
    EXPECT_EQ(solution.verdict, solve(graph, k, Method::search, settings).verdict);
    seen.insert(solution.verdict);
    bits |= solution.reason.find(" bits") != std::string::npos;
  }
  EXPECT_EQ(seen.size(), 2);
  EXPECT_TRUE(bits);
}

TEST(Lists, TheCoverWalkSuitsAndCompletesLatinSquares) {
  Random random(6);
  Pulse pulse({}, "", 0, plenty);
  auto [graph, k, settings, unused] = latin_square(20, 0.58, random);
  ASSERT_FALSE(strike_forced(graph, k, settings.lists));
  CoverWalk::Cliques cliques = covering_cliques(graph, 2);
  ASSERT_TRUE(CoverWalk::suits(graph, k, settings.lists, cliques));
  CoverWalk walk(graph, k, settings.lists, cliques, 1);
  ASSERT_TRUE(walk.run(1e9, pulse));
  EXPECT_TRUE(is_proper(graph, walk.coloring(), k) && settings.lists.allow(walk.coloring()));
  cliques.pop_back();
  EXPECT_FALSE(CoverWalk::suits(graph, k, settings.lists, cliques));
}

// Any backtracking would need about 19! steps.
TEST(Lists, ACliqueWithTooFewColorsIsRefutedAtOnce) {
  Settings settings;
  for (Vertex v = 0; v < 20; ++v) {
    for (int c = 19; c < 30; ++c) settings.lists.strike(v, c, 30);
    settings.lists.strike(v, v, 30);
  }
  const Graph graph = complete_graph(25);
  EXPECT_EQ(solve(graph, 30, Method::automatic, settings).verdict, Verdict::not_colorable);
  EXPECT_TRUE(count_colorings(graph, 30, settings).is_zero());
}

TEST(Lists, MustFitTheQuestion) {
  Settings color;
  color.lists.pin(0, 3);
  EXPECT_THROW(solve(complete_graph(2), 3, Method::automatic, color), InputError);
  Settings vertex;
  vertex.lists.pin(2, 0);
  EXPECT_THROW(count_colorings(complete_graph(2), 3, vertex), InputError);
}

bool some_coloring_keeps(const ListCase& question, const Coloring& painted,
                         const std::vector<Vertex>& kept) {
  return std::any_of(question.colorings.begin(), question.colorings.end(), [&](const auto& full) {
    return std::all_of(kept.begin(), kept.end(), [&](Vertex v) { return full[v] == painted[v]; });
  });
}

TEST(ByHand, CompletesOrBlamesAMinimalSet) {
  Random random(7);
  std::size_t most_blamed = 0;
  for (const ListCase& question : list_cases()) {
    const auto& [graph, k, settings, colorings] = question;
    Coloring painted(graph.vertex_count(), unpainted);
    std::vector<Vertex> all;
    for (Vertex v = 0; v < painted.size(); ++v) {
      const std::vector<int> open = open_colors(graph, k, settings.lists, painted).colors(v, k);
      if (open.empty() || random.below(3) == 0) continue;
      painted[v] = random.below(9) == 0 ? random.below(k) : open[random.below(open.size())];
      all.push_back(v);
    }
    const auto [solution, blocking, minimal] = complete(graph, k, painted, settings);
    if (some_coloring_keeps(question, painted, all)) {
      expect_answer(question, solution.verdict, solution.coloring);
      for (const Vertex v : all) EXPECT_EQ(solution.coloring.value()[v], painted[v]);
      continue;
    }
    EXPECT_TRUE(solution.verdict == Verdict::not_colorable && minimal);
    EXPECT_FALSE(some_coloring_keeps(question, painted, blocking));
    for (const Vertex v : blocking) {
      std::vector<Vertex> others = blocking;
      std::erase(others, v);
      EXPECT_TRUE(some_coloring_keeps(question, painted, others));
    }
    most_blamed = std::max(most_blamed, blocking.size());
  }
  EXPECT_GE(most_blamed, 3);
}

TEST(ByHand, HintsLeadToAColoringAndForcedOnesAreForced) {
  std::set<Hint::Kind> seen;
  for (ListCase question : list_cases()) {
    const auto& [graph, k, settings, colorings] = question;
    Coloring painted(graph.vertex_count(), unpainted);
    painted[0] = painted[1] = 0;
    Hint hint{Hint::Kind::safe};
    for (int left = graph.vertex_count() + 3; left > 0; --left) {
      hint = next_step(graph, k, settings.lists, painted, complete(graph, k, painted, settings));
      seen.insert(hint.kind);
      if (hint.vertex < 0) break;
      painted[hint.vertex] = hint.kind == Hint::Kind::erase ? unpainted : hint.color;
      if (hint.kind == Hint::Kind::erase) continue;
      std::erase_if(question.colorings, [&](const Coloring& full) {
        for (Vertex v = 0; v < full.size(); ++v) {
          if (v != hint.vertex && painted[v] != unpainted && painted[v] != full[v]) return true;
        }
        EXPECT_TRUE(hint.kind == Hint::Kind::safe || full[hint.vertex] == hint.color);
        return full[hint.vertex] != hint.color;
      });
      ASSERT_FALSE(colorings.empty());
    }
    EXPECT_EQ(hint.kind, colorings.empty() ? Hint::Kind::impossible : Hint::Kind::done);
  }
  EXPECT_EQ(seen.size(), 6);
}

// Each vertex is named by the first vertex of its color.
std::vector<int> classes_of(const Coloring& coloring) {
  std::vector<int> firsts;
  for (const int color : coloring) {
    firsts.push_back(std::find(coloring.begin(), coloring.end(), color) - coloring.begin());
  }
  return firsts;
}

TEST(ByHand, AlternativesAreEachPartitionOnce) {
  for (const ListCase& question : list_cases()) {
    const auto& [graph, k, settings, colorings] = question;
    std::set<std::vector<int>> left;
    for (const Coloring& coloring : colorings) left.insert(classes_of(coloring));
    Alternatives alternatives(graph, k, settings);
    for (std::size_t i = settings.seed % 2 == 0 ? 0 : colorings.size(); i < colorings.size();
         i += 40) {
      alternatives.exclude(colorings[i]);
      left.erase(classes_of(colorings[i]));
    }
    while (const std::optional<Coloring> coloring = alternatives.next()) {
      expect_answer(question, Verdict::colorable, coloring);
      ASSERT_EQ(left.erase(classes_of(*coloring)), 1);
    }
    EXPECT_TRUE(left.empty());
  }
}

}  // namespace
}  // namespace pathcolor
