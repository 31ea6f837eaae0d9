#include "auto.hpp"

#include <algorithm>
#include <numeric>
#include <string>
#include <utility>

#include "../../support/sentence.hpp"
#include "../steps.hpp"
#include "portfolio.hpp"

namespace pathcolor {

Solution solve_auto(const Graph& graph, int k, const Settings& settings, const Monitor& monitor) {
  try {
    for (AutoSolver solver(graph, k, settings, monitor);;) {
      if (auto solution = solver.advance(settings.memory_bytes)) return *solution;
    }
  } catch (const LimitReached& limit) {
    return undecided(Method::automatic, limit);
  }
}

AutoSolver::AutoSolver(const Graph& graph, int k, Settings settings, const Monitor& monitor)
    : graph_(graph),
      k_(k),
      settings_(std::move(settings)),
      monitor_(monitor),
      pulse_(monitor, "searching", 0, steps_per_pulse),
      reduction_(graph, k, pulse_, settings_.lists),
      portfolios_(reduction_.pieces().size()),
      solutions_(portfolios_.size()),
      open_(portfolios_.size()) {
  std::iota(open_.begin(), open_.end(), 0);
}

AutoSolver::~AutoSolver() = default;

std::optional<Solution> AutoSolver::advance(double memory) {
  try {
    return take_turns(memory);
  } catch (const LimitReached& limit) {
    return proof().value_or(undecided(Method::automatic, limit));
  }
}

std::optional<Solution> AutoSolver::take_turns(double memory) {
  double held = bytes();
  std::optional<LimitReached> overflow;
  int stuck = 0;
  for (const int i : open_) {
    const Subgraph& piece = reduction_.pieces()[i];
    auto& portfolio = portfolios_[i];
    if (!portfolio) portfolio = std::make_unique<Portfolio>(piece.graph, k_, settings_for(i));
    held -= portfolio->bytes();
    try {
      if (auto solution = portfolio->advance(memory - held, pulse_, monitor_)) {
        if (solution->verdict == Verdict::not_colorable) return explained(*solution, i);
        record(i, std::move(*solution));
        if (solutions_[i].limit == Limit::monitor)
          throw LimitReached(Limit::monitor, "The run was stopped.");
      }
    } catch (const LimitReached& limit) {
      if (limit.limit() != Limit::memory) throw;
      overflow = limit;  // Another piece may yet refute the graph, or free its memory.
      ++stuck;
    }
    if (solutions_[i].coloring) {
      portfolio.reset();
      hardest_ = i;
    } else {
      held += portfolio->bytes();
    }
  }
  if (overflow && stuck == open_.size()) throw LimitReached(*overflow);
  std::erase_if(open_, [&](int i) { return solutions_[i].coloring.has_value(); });
  if (!open_.empty()) return {};
  return assemble();
}

double AutoSolver::next_steps() const {
  double steps = 0;
  for (const int i : open_) steps += portfolios_[i] ? portfolios_[i]->next_steps() : 0;
  return steps;
}

double AutoSolver::bytes() const {
  double sum = 0;
  for (const int i : open_) sum += portfolios_[i] ? portfolios_[i]->bytes() : 0;
  return sum;
}

Settings AutoSolver::settings_for(int piece) {
  Settings result = settings_for_part(settings_, reduction_.pieces()[piece].origin);
  // Any piece could be refuted in error, so they share the bound.
  result.error /= solutions_.size();
  result.on_proof = [this, piece](const Solution& solution) { record(piece, solution); };
  return result;
}

// The piece is colorable.
void AutoSolver::record(int piece, Solution solution) {
  proved_ += solutions_[piece].verdict != Verdict::colorable;
  solutions_[piece] = std::move(solution);
  if (const auto whole = proof()) settings_.on_proof(*whole);
}

// Present while every piece is proved colorable and one still lacks its coloring.
std::optional<Solution> AutoSolver::proof() const {
  if (proved_ < solutions_.size()) return {};
  for (const int i : open_) {
    if (!solutions_[i].coloring) return explained(solutions_[i], i);
  }
  return {};
}

Solution AutoSolver::assemble() const {
  std::vector<Coloring> colorings;
  for (const Solution& solution : solutions_) colorings.push_back(solution.coloring.value());
  if (solutions_.empty()) {
    const std::string few = settings_.lists.any() ? "fewer neighbors than colors"
                                                  : "fewer than " + counted(k_, "neighbor");
    return colored(graph_, k_, reduction_.lift(colorings), Method::automatic,
                   "No search was needed. One by one, every vertex could be set aside because it "
                   "had " +
                       few + " left or could copy another's color.");
  }
  const Solution& hardest = solutions_[hardest_];
  return explained(
      colored(graph_, k_, reduction_.lift(colorings), hardest.method, hardest.evidence), hardest_);
}

// Turns what is known of one piece into a statement about the graph.
Solution AutoSolver::explained(Solution solution, int piece) const {
  const int size = reduction_.pieces()[piece].graph.vertex_count();
  const int pieces = static_cast<int>(solutions_.size());
  if (solution.error_bound) {
    solution.error_bound =
        supported_error(std::min(settings_.error, *solution.error_bound * pieces));
  }
  if (size == graph_.vertex_count()) return solution;
  const std::string vertices = counted(size, "vertex", "vertices");
  const char* const role = solution.verdict == Verdict::colorable ? "the hardest" : "one";
  return prefaced(pieces == 1 ? "Reductions left " + vertices + "."
                              : "Reductions left " + counted(pieces, "piece") + ", " + role +
                                    " with " + vertices + ".",
                  std::move(solution));
}

}  // namespace pathcolor
