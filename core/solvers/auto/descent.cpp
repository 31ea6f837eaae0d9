#include "descent.hpp"

#include <string>
#include <utility>

#include "../../support/sentence.hpp"
#include "../search/dsatur.hpp"
#include "../steps.hpp"

namespace pathcolor {
namespace {

constexpr double slice = 8 * steps_per_pulse;
constexpr double memory_share = 1.0 / 16;  // of the limit, which the other runner may need whole

const ColorLists no_lists;

}  // namespace

Coloring without_gaps(Coloring coloring) {
  std::vector<int> names(color_count(coloring), -1);
  int used = 0;
  for (int& color : coloring) {
    if (names[color] < 0) names[color] = used++;
    color = names[color];
  }
  return coloring;
}

std::string upper_reason(int colors) {
  return sentence({"A coloring with ", counted(colors, "color"), " was found."});
}

Descent::Descent(const Graph& graph, std::optional<int> k, const Settings& settings,
                 Monitor monitor)
    : graph_(graph),
      seed_(mix(settings.seed + 1)),  // The other runner has a local search too.
      memory_bytes_(memory_share * settings.memory_bytes),
      pulse_(std::move(monitor), "searching", 0, steps_per_pulse),
      descending_(!k) {
  aim_at(k ? *k : color_count(dsatur(graph)) - 1);
}

void Descent::aim_at(int k) {
  k_ = k;
  colorings_.clear();
  // DSATUR settles two colors.
  finished_ = k < 3 || LocalSearch::bytes(graph_, k) > memory_bytes_;
  if (!finished_) reduction_.emplace(graph_, k, pulse_);
}

std::optional<Solution> Descent::advance() {
  const std::vector<Subgraph>& pieces = reduction_.value().pieces();
  std::string reason;
  if (colorings_.size() < pieces.size()) {
    const Graph& piece = pieces[colorings_.size()].graph;
    if (!search_) {
      search_ = std::make_unique<LocalSearch>(piece, k_, no_lists, dsatur(piece), seed_);
      pulse_.advance(first_budget(piece));
    }
    std::optional<Solution> solution = search_->advance(slice, pulse_);
    if (!solution) return {};
    search_.reset();
    colorings_.push_back(std::move(solution->coloring.value()));
    if (colorings_.size() < pieces.size()) return {};
    reason = solution->reason;
  }
  Coloring coloring = without_gaps(reduction_.value().lift(colorings_));
  const int colors = color_count(coloring);
  if (descending_) {
    reason = upper_reason(colors);
    aim_at(colors - 1);
  } else {
    finished_ = true;
  }
  return colored(graph_, colors, std::move(coloring), Method::search, reason);
}

}  // namespace pathcolor
