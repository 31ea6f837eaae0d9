#include "local_search.hpp"

#include <algorithm>
#include <string>

#include "../../support/sentence.hpp"

namespace pathcolor {
namespace {

// The partial searches succeed early or not at all, so their share falls after a while.
// `npm run bench -- chromatic` shows the effect.
constexpr double early_steps = 5e8;
constexpr double early_share = 1.0 / 3, late_share = 1.0 / 12;

}  // namespace

LocalSearch::LocalSearch(const Graph& graph, int k, const ColorLists& lists, const Coloring& start,
                         std::uint64_t seed)
    : graph_(graph),
      k_(k),
      weighting_(graph, k, lists, start, Random(seed, 0)),
      partial_(graph, k, lists, start, Random(seed, 1)) {
  if (!lists.any()) evolution_.emplace(graph, k, Random(seed, 2));
}

std::optional<Solution> LocalSearch::advance(double steps, Pulse& pulse) {
  const auto found = [&](const auto& search, const std::string& name) {
    return colored(graph_, k_, search.coloring(), Method::search,
                   name + " found a coloring within " + counted(search.moves(), "move") + ".");
  };
  const double share = spent_ < early_steps ? early_share : late_share;
  const double part = evolution_ ? share * steps : steps / 2;
  spent_ += steps;
  if (weighting_.run(part, pulse)) {
    return found(weighting_, "A local search that gives weight to the hard vertices");
  }
  if (partial_.run(part, pulse)) return found(partial_, "A tabu search over partial colorings");
  if (evolution_ && evolution_->run(steps - 2 * part, pulse)) {
    return found(*evolution_, "Crossing two colorings and improving them by tabu search");
  }
  return {};
}

}  // namespace pathcolor
