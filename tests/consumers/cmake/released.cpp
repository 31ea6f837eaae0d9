// A program written against the headers of commit cb80b1a, which later versions must still compile
// and satisfy. It reads results by member name, and expects only values known in closed form.
// It prints each claim that fails, and then how many held.
#include <cstdio>
#include <optional>
#include <pathcolor/decomposition/arc_order.hpp>
#include <pathcolor/decomposition/cheapest.hpp>
#include <pathcolor/decomposition/lower_bound.hpp>
#include <pathcolor/decomposition/narrowest.hpp>
#include <pathcolor/decomposition/path_decomposition.hpp>
#include <pathcolor/decomposition/validate.hpp>
#include <pathcolor/formats/dimacs.hpp>
#include <pathcolor/formats/graph6.hpp>
#include <pathcolor/formats/matrix_market.hpp>
#include <pathcolor/formats/td.hpp>
#include <pathcolor/graph/generators.hpp>
#include <pathcolor/graph/graph.hpp>
#include <pathcolor/methods/auto.hpp>
#include <pathcolor/methods/by_hand/alternatives.hpp>
#include <pathcolor/methods/by_hand/check.hpp>
#include <pathcolor/methods/by_hand/complete.hpp>
#include <pathcolor/methods/by_hand/hint.hpp>
#include <pathcolor/methods/census.hpp>
#include <pathcolor/methods/chromatic.hpp>
#include <pathcolor/methods/edges.hpp>
#include <pathcolor/methods/explain.hpp>
#include <pathcolor/methods/hit_list.hpp>
#include <pathcolor/methods/kappa.hpp>
#include <pathcolor/methods/kappa_forms.hpp>
#include <pathcolor/methods/natural.hpp>
#include <pathcolor/methods/natural_trace.hpp>
#include <pathcolor/methods/orient.hpp>
#include <pathcolor/methods/orient/sizes.hpp>
#include <pathcolor/methods/polynomial.hpp>
#include <pathcolor/methods/sampler.hpp>
#include <pathcolor/methods/search.hpp>
#include <pathcolor/methods/solve.hpp>
#include <pathcolor/methods/trace.hpp>
#include <pathcolor/methods/weighted.hpp>
#include <pathcolor/support/errors.hpp>
#include <pathcolor/support/random.hpp>
#include <vector>

#define CHECK(...) check(static_cast<bool>(__VA_ARGS__), #__VA_ARGS__, __LINE__)

namespace {

using namespace pathcolor;
using namespace pathcolor::formats;

int held = 0;
int failed = 0;

void check(bool holds, const char* claim, int line) {
  ++(holds ? held : failed);
  if (!holds) std::printf("line %d: %s\n", line, claim);
}

bool colors(const Solution& solution, const Graph& graph, int k) {
  return solution.verdict == Verdict::colorable && solution.coloring &&
         is_proper(graph, *solution.coloring, k) && solution.error_bound == 0.0 &&
         !solution.limit && !solution.reason.empty();
}

bool refutes(const Solution& solution) {
  return solution.verdict == Verdict::not_colorable && !solution.coloring && !solution.limit &&
         solution.error_bound.value_or(1) <= Settings{}.error;
}

void graphs() {
  const Graph path(4, {{0, 1}, {1, 0}, {2, 1}, {2, 2}});
  CHECK(path.vertex_count() == 4 && path.arc_count() == 2);
  CHECK(path.arcs()[1].tail == 2 && path.arcs()[1].head == 1);
  CHECK(path.degree(1) == 2 && path.max_degree() == 2 && path.neighbors(1)[1] == 2);
  CHECK(path.adjacent(1, 2) && !path.adjacent(0, 2));
  CHECK(components(path).count == 2 && components(path).of_vertex[3] == 1);
  CHECK(induced(complete_graph(5), {0, 2, 4}).arc_count() == 3);
  CHECK(grid_graph(3, 4).arc_count() == 17 && components(triangles(4)).count == 4);
  Random random(1);
  CHECK(random_graph(6, 1, random).arc_count() == 15);
  CHECK(relabeled(cycle_graph(7), random).max_degree() == 2);
}

void decompositions() {
  const Graph grid = grid_graph(3, 5);
  const NarrowOrder narrow = narrowest_order(grid, WidthSearch{});
  CHECK(narrow.width == 3 && narrow.lower_bound <= 3 && narrow.order.size() == 15);
  const PathDecomposition path = decomposition_of(grid, narrow.order);
  CHECK(width(path) == 3 && path.intervals.size() == 15 && bags(path).size() == 15);
  CHECK(nice_form(path).size() == 30 && nice_form(path)[0].kind == NiceStep::Kind::introduce);
  CHECK(width(validated(grid, read_td(write_td(path)))) == 3);
  CHECK(width(validated_order(cycle_graph(4), {0, 1, 2, 3})) == 2);
  CHECK(width_lower_bound(complete_graph(5)) == 4);
  CHECK(reordered(grid, cheapest_order(grid, 3, CostSearch{})).arc_count() == 22);
  // Two vertices are open after each arc of a triangle but the last.
  CHECK(sweep_cost(cycle_graph(3), {0, 1, 2}, 3).peak_cells == 4);

  Settings settings;
  settings.decomposition = path;
  CHECK(count_colorings(grid, 2, settings) == 2);
}

void readers() {
  const GraphFile dimacs = read_dimacs("p edge 3 3\ne 1 2\ne 2 3\ne 3 3\n");
  CHECK(dimacs.vertex_counts == std::vector{3} && dimacs.arc_counts == std::vector{2});
  CHECK(dimacs.loops == std::vector{2} && dimacs.first_number == 1);
  const GraphFile graph6 = read_graph6("Bw\nC~\n");
  CHECK(graph6.arc_counts == std::vector{3, 6} && graph6.arcs.size() == 9);
  CHECK(graph6.first_number == 0 && graph6.warnings.empty() && graph6.assumed.empty());
  const GraphFile matrix =
      read_matrix_market("%%MatrixMarket matrix coordinate pattern symmetric\n3 3 2\n2 1\n3 2\n");
  CHECK(Graph(matrix.vertex_counts[0], matrix.arcs).degree(1) == 2);

  int line = 0;
  try {
    read_dimacs("p edge 2 1\ne 1 7\n");
  } catch (const InputError& error) {
    line = error.line();
  }
  CHECK(line == 2);
}

void methods() {
  const Graph cycle = cycle_graph(5);
  Settings pinned;
  pinned.lists.pin(0, 2);
  pinned.lists.restrict(1, {1, 2});
  for (const Method method :
       {Method::automatic, Method::weighted, Method::natural, Method::search}) {
    CHECK(colors(solve(cycle, 3, method, {}), cycle, 3));
    CHECK(refutes(solve(cycle, 2, method, {})));
    const Solution listed = solve(cycle, 3, method, pinned);
    CHECK(listed.coloring && (*listed.coloring)[0] == 2 && (*listed.coloring)[1] == 1);
  }
  CHECK(colors(solve_auto(cycle, 3, {}), cycle, 3) && refutes(solve_auto(cycle, 2, {})));
  CHECK(colors(solve_natural(cycle, 3, {}), cycle, 3) && refutes(solve_natural(cycle, 2, {})));
  CHECK(colors(solve_search(cycle, 3, {}), cycle, 3) && refutes(solve_search(cycle, 2, {})));
  CHECK(colors(solve_weighted(cycle, 3, {}), cycle, 3) && refutes(solve_weighted(cycle, 2, {})));
  CHECK(solve_natural(cycle, 3, {}).method == Method::natural);
  const WeightedPlan plan = plan_weighted(cycle, 3, Settings{});
  CHECK(plan.k == 3 && !refusal(plan, {}) && colors(run_weighted(plan, {}), cycle, 3));

  // A cycle has (k − 1)^n + (−1)^n (k − 1) colorings, and the pins leave one in six of them.
  CHECK(count_colorings(cycle, 3, {}) == 30 && count_colorings(cycle, 3, pinned) == 5);
  CHECK(count_colorings(triangles(30), 3, {}).decimal() == "221073919720733357899776");  // 6^30
  const NaturalProfile profile = natural_profile(cycle, 3, {});
  CHECK(profile.sizes.size() == 5 && profile.width == 2 && !profile.limit);
  const NaturalTrace traced = natural_trace(cycle, 3, 4, {});
  CHECK(traced.order.size() == 5 && traced.moments.size() == 5 && traced.moments[0].size == 1);
}

void limits() {
  Settings small;
  small.memory_bytes = 1 << 20;
  const Solution wide = solve_weighted(grid_graph(20, 20), 4, small);
  CHECK(wide.verdict == Verdict::unknown && wide.limit == Limit::memory && !wide.error_bound);
  const Monitor stop = [](Progress progress) { return progress.done < 0; };
  CHECK(solve_sampler(complete_graph(6), 5, {}, stop).limit == Limit::monitor);

  std::optional<Limit> limit;
  try {
    census(grid_graph(10, 10), 3, {});
  } catch (const LimitReached& reached) {
    limit = reached.limit();
  }
  CHECK(limit == Limit::work);
}

void sampler() {
  const Graph cycle = cycle_graph(5);
  const Settings settings;
  Sampling sampling;
  sampling.max_colorings = 100;
  for (const Draw draw : {Draw::uniform, Draw::zero_sum, Draw::subgraph}) {
    sampling.draw = draw;
    CHECK(colors(solve_sampler(cycle, 3, settings, {}, sampling), cycle, 3));
    CHECK(solve_sampler(cycle, 2, settings, {}, sampling).verdict == Verdict::none_or_many);
  }

  const Draw draw = sampling.draw = Draw::uniform;
  TrialRange range;
  range.count = trials_needed(cycle, 3, sampling, 1e-6);
  CHECK(range.count == 1382);  // ⌈100 ln 10^6⌉
  const SamplerPlan plan = plan_sampler(cycle, 3, draw, range.count, Purpose::deciding, settings);
  CHECK(plan.trials == 1382 && plan.order.size() == 5 && plan.bytes > 0 && plan.steps > 0);
  const Graph ordered = reordered(cycle, plan.order);
  const Tally tally = run_trials(ordered, 3, draw, range, Purpose::deciding, settings);
  const auto hit = tally.first_hit.value_or(0);
  CHECK(tally.first_hit && tally.trials == hit + 1 && settles(tally, Purpose::deciding));
  CHECK(combined({tally, std::nullopt}, Purpose::deciding).first_hit == hit);
  CHECK(sampler_verdict(ordered, 3, sampling, tally, {}, settings).verdict == Verdict::colorable);
  HitDetails details;
  CHECK(colors(color_from_hit(ordered, 3, draw, hit, details, settings), cycle, 3));
  Drawer drawer(ordered, 3, draw, settings.seed);
  CHECK(details.kappa == kappa(cycle, 3, drawer.w(hit), settings) && !details.growth.empty());

  range.count = 200;
  const HitList list = list_hits(ordered, 3, draw, 200, settings);
  const Tally all = run_trials(ordered, 3, draw, range, Purpose::counting, settings);
  CHECK(list.trials == 200 && all.trials == 200 && all.hits == list.hits.size());
}

// Of the eight sets of a directed triangle's arcs, the empty and the full one cancel at w = 0, and
// each of the others has a w of its own.
void kappas() {
  const Graph triangle = cycle_graph(3);
  const std::vector<Residue> w{1, 2, 0};
  const Settings settings;
  CHECK(kappa(triangle, 3, {0, 0, 0}, settings).is_zero() && kappa(triangle, 3, w, settings) == -1);
  CHECK(kappa_in_order(triangle, 3, w, settings.memory_bytes) == -1);
  const KappaForms forms = kappa_forms(triangle, 3, w);
  CHECK(forms.even_minus_odd == -1 && forms.coefficient == -1 && forms.sets.size() == 8);
  const Census counts = census(triangle, 3, settings);
  CHECK(counts.total == 27 && counts.attainable == 7 && counts.good == 6);
  CHECK(counts.sum_of_squares == 6);

  TraceRequest request;
  request.step = 3;
  request.around = 1;
  const std::vector<Trace> moments = trace(triangle, 3, w, request, settings.memory_bytes);
  CHECK(moments.size() == 2 && moments.front().step == 2 && moments.back().step == 3);
  CHECK(moments.back().cells == 1 && moments.back().rows.at(0).value == -1);

  const AlonTarsi square = alon_tarsi(cycle_graph(4), settings);
  CHECK(square.difference == 2 && square.max_outdegree == 1);
}

void chromatic_numbers() {
  const Graph cycle = cycle_graph(7);
  int heard = 0;
  const ChromaticBounds bounds =
      chromatic_bounds(cycle, {}, {}, [&](const ChromaticBounds& now) { heard = now.upper; });
  CHECK(bounds.lower == 3 && bounds.upper == 3 && heard == 3 && !bounds.limit);
  CHECK(is_proper(cycle, bounds.coloring, 3) && bounds.error_bound == 0 && !bounds.reason.empty());

  // A complete graph's edges need n − 1 colors if n is even, and n if it is odd.
  const Solution edges = solve_edges(complete_graph(4), 3, {});
  CHECK(edges.verdict == Verdict::colorable && edges.coloring && edges.coloring->size() == 6);
  CHECK(refutes(solve_edges(complete_graph(5), 4, {})));
  CHECK(count_edge_colorings(complete_graph(4), 3, {}) == 6);
  const ChromaticBounds index = chromatic_index(complete_graph(5), {});
  CHECK(index.lower == 5 && index.upper == 5 && index.coloring.size() == 10);

  // k (k − 1) (k² − 3k + 3)
  const ChromaticPolynomial square = chromatic_polynomial(cycle_graph(4), {});
  CHECK(square.coefficients == Polynomial{0, -3, 6, -4, 1});
  CHECK(square.multiplicities == std::vector{1, 1} && square.rest == Polynomial{3, -3, 1});
}

void orientations() {
  int heard = 0;
  const OrientBounds even = alon_tarsi_number(cycle_graph(6), std::nullopt, {}, {},
                                              [&](const OrientBounds& now) { heard = now.upper; });
  CHECK(even.lower == 2 && even.upper == 2 && heard == 2 && even.error_bound == 0 && !even.limit);
  CHECK(even.orientation.arcs.size() == 6 && even.orientation.difference == BigInteger(2));
  CHECK(alon_tarsi_number(cycle_graph(5), 2, {}).lower == 3);

  const Graph triangle = cycle_graph(3);
  const OrientAnswer found = orient_for_sizes(triangle, {1, 2, 3}, {});
  CHECK(found.verdict == OrientVerdict::found && !found.limit);
  CHECK(found.orientation && found.orientation->difference == BigInteger(1));
  const OrientAnswer none = orient_for_sizes(triangle, {2, 2, 2}, {});
  CHECK(none.verdict == OrientVerdict::none && !none.orientation && !none.reason.empty());
  CHECK(peel(triangle, {2, 2, 2}).core.size() == 3);
  const Peeling peeled = peel(triangle, {1, 2, 3});
  CHECK(peeled.core.empty() && peeled.arcs.size() == 3);
}

void explanations() {
  const Graph with_tail(6, {{0, 1}, {1, 2}, {2, 3}, {3, 4}, {4, 0}, {4, 5}});
  int heard = 0;
  const Explanation why = explain(with_tail, 2, {}, {}, [&](const Explanation&) { ++heard; });
  CHECK(refutes(why.solution) && why.minimal && heard > 0);
  CHECK(why.subgraph.graph.arc_count() == 5 && why.subgraph.origin.size() == 5);
  CHECK(why.shape && why.shape->kind == Shape::Kind::odd_cycle && !why.shape->name.empty());
  CHECK(!why.argument.empty() && why.argument.back().kind == ArgumentStep::Kind::stuck);
  CHECK(colors(explain(with_tail, 3, {}).solution, with_tail, 3));
}

void by_hand() {
  const Graph square = cycle_graph(4);
  const Coloring begun{0, unpainted, 0, 1};
  const Completion finished = complete(square, 2, begun, {});
  CHECK(finished.solution.coloring == Coloring{0, 1, 0, 1} && finished.blocking.empty());
  const Hint step = next_step(square, 2, {}, begun, finished);
  CHECK(step.kind == Hint::Kind::last_color && step.vertex == 1 && step.color == 1);
  CHECK(step.because.size() == 1);

  const Coloring doomed{0, unpainted, 1, unpainted};
  const Completion blocked = complete(square, 2, doomed, {});
  CHECK(refutes(blocked.solution) && blocked.blocking.size() == 2 && blocked.minimal);
  CHECK(next_step(square, 2, {}, doomed, blocked).kind == Hint::Kind::erase);
  const Faults faults = find_faults(square, 2, {}, {0, 0, 2, unpainted});
  CHECK(faults.conflicts.size() == 1 && faults.violations == std::vector{2});
  CHECK(faults.uncolored == std::vector{3});

  // The 30 colorings of a cycle of five are the renamings of five.
  const Graph cycle = cycle_graph(5);
  Alternatives alternatives(cycle, 3, {});
  alternatives.exclude({0, 1, 0, 1, 2});
  int others = 0;
  while (others < 30 && alternatives.next()) ++others;
  CHECK(others == 4);
}

void check_everything() {
  for (const auto part : {graphs, decompositions, readers, methods, limits, sampler, kappas,
                          chromatic_numbers, orientations, explanations, by_hand}) {
    part();
  }
  std::printf("%d held, %d failed\n", held, failed);
}

}  // namespace

int main() { check_everything(); }
