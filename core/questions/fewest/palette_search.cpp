#include "palette_search.hpp"

#include <algorithm>
#include <utility>

#include "../../solvers/lists/forced.hpp"
#include "../../solvers/steps.hpp"
#include "lowest_colors.hpp"

namespace pathcolor {

PaletteSearch::PaletteSearch(const Graph& graph, int k, Settings settings, const Monitor& monitor)
    : graph_(graph),
      k_(k),
      settings_(std::move(settings)),
      monitor_(monitor),
      pulse_(monitor, "searching", 0, steps_per_pulse),
      holders_(max_colors),
      open_(1) {
  std::vector<bool> pinned(max_colors);
  for (Vertex v = 0; v < graph.vertex_count(); ++v) {
    if (settings_.lists.is_free(v)) continue;
    const std::vector<int> list = settings_.lists.colors(v, max_colors);
    for (const int color : list) holders_[color].push_back(v);
    if (list.size() == 1) pinned[list[0]] = true;
  }
  for (int color = 0; color < max_colors; ++color) {
    if (holders_[color].empty()) continue;
    (pinned[color] ? open_[0].taken : open_[0].undecided).push_back(color);
  }
}

std::optional<Solution> PaletteSearch::advance(double memory) {
  if (open_.empty()) {
    return refuted(Method::automatic, 0, "Every choice of that many was ruled out.");
  }
  if (!solver_) start(open_.back());
  if (solver_) {
    const double steps = solver_->next_steps();
    std::optional<Solution> solution = solver_->advance(memory);
    if (!solution || solution->limit) return solution;
    solver_.reset();
    pulse_.advance(steps);
    if (const auto& relaxed = solution->coloring) {
      if (with_lowest_colors(*relaxed, settings_.lists)) return solution;
      Branch branch = std::move(open_.back());
      open_.pop_back();
      split(std::move(branch), *relaxed);
      return {};
    }
  }
  open_.pop_back();
  return {};
}

// Leaves no solver if the branch is plainly dead. The solver's color i is taken[i], or a joker.
void PaletteSearch::start(Branch& branch) {
  pulse_.advance(first_budget(graph_));
  auto& [taken, undecided] = branch;
  if (taken.size() > k_) return;
  if (taken.size() + undecided.size() <= k_) {
    taken.insert(taken.end(), undecided.begin(), undecided.end());
    undecided.clear();
  }
  Settings relaxed{settings_.seed, settings_.memory_bytes, 0, {}};
  for (Vertex v = 0; v < graph_.vertex_count(); ++v) {
    if (settings_.lists.is_free(v)) continue;
    const bool takes_jokers = !allowed_of(v, undecided).empty();
    std::vector<int> list;
    for (int i = 0; i < k_; ++i) {
      if (i < taken.size() ? settings_.lists.allows(v, taken[i]) : takes_jokers) list.push_back(i);
    }
    if (list.size() < k_) relaxed.lists.restrict(v, std::move(list));
  }
  if (strike_forced(graph_, k_, relaxed.lists)) return;
  solver_ = std::make_unique<AutoSolver>(graph_, k_, std::move(relaxed), monitor_);
}

void PaletteSearch::split(Branch branch, const Coloring& relaxed) {
  // Of the vertices on jokers, the one with the fewest taken colors, and then undecided ones.
  std::vector<int> choices;
  std::pair<std::size_t, std::size_t> fewest;
  for (Vertex v = 0; v < graph_.vertex_count(); ++v) {
    if (settings_.lists.is_free(v) || relaxed[v] < branch.taken.size()) continue;
    std::vector<int> own = allowed_of(v, branch.undecided);
    const std::pair counts{allowed_of(v, branch.taken).size(), own.size()};
    if (!choices.empty() && counts >= fewest) continue;
    fewest = counts;
    choices = std::move(own);
  }
  const int color = *std::max_element(choices.begin(), choices.end(), [&](int a, int b) {
    return holders_[a].size() < holders_[b].size();
  });
  // A color that stands in no other lists than this one could be replaced by it.
  Branch without = branch;
  std::erase_if(without.undecided, [&](int other) {
    return std::includes(holders_[color].begin(), holders_[color].end(), holders_[other].begin(),
                         holders_[other].end());
  });
  open_.push_back(std::move(without));
  std::erase(branch.undecided, color);
  branch.taken.push_back(color);
  open_.push_back(std::move(branch));
}

std::vector<int> PaletteSearch::allowed_of(Vertex v, std::vector<int> colors) const {
  std::erase_if(colors, [&](int color) { return !settings_.lists.allows(v, color); });
  return colors;
}

}  // namespace pathcolor
