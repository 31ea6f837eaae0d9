#include "orient.hpp"

#include <algorithm>
#include <utility>

#include "../../solvers/search/clique.hpp"

namespace pathcolor {
namespace {

// The degeneracy plus one: the least size at which all vertices peel.
int peeling_size(const Graph& graph) {
  int low = 1;
  int high = graph.max_degree() + 1;
  while (low < high) {
    const int size = (low + high) / 2;
    if (peel(graph, std::vector<int>(graph.vertex_count(), size)).core.empty()) {
      high = size;
    } else {
      low = size + 1;
    }
  }
  return high;
}

class OrientNumber {
 public:
  OrientNumber(const Graph& graph, Settings settings, const Monitor& monitor,
               const OrientListener& listener)
      : graph_(graph), settings_(std::move(settings)), monitor_(monitor), listener_(listener) {}

  OrientBounds run(std::optional<int> k) {
    start();
    if (k) {
      if (bounds_.lower <= *k && *k < bounds_.upper) test(*k);
    } else {
      // Each k between the bounds could be refuted in error, so they share the bound.
      settings_.error /= std::max(1, bounds_.upper - bounds_.lower);
      while (bounds_.is_open() && !obstacle_) test(bounds_.lower);
      // Where the tables do not fit, they may for a larger k, at which more vertices peel.
      const int too_wide = bounds_.lower;
      if (obstacle_ && obstacle_->limit() == Limit::memory) {
        while (bounds_.is_open() && bounds_.upper - 1 > too_wide && test(bounds_.upper - 1))
          continue;
      }
    }
    if (obstacle_ && bounds_.is_open()) bounds_.cut_short(*obstacle_);
    return bounds_;
  }

 private:
  void start() {
    const int n = graph_.vertex_count();
    const int by_density = n == 0 ? 0 : (graph_.arc_count() + n - 1) / n + 1;
    const int clique = static_cast<int>(CliqueSearch(graph_).best().size());
    bounds_.lower = std::max(by_density, clique);
    if (bounds_.lower > 1) {
      bounds_.lower_evidence = clique > by_density
                                   ? clique_reason(clique)
                                   : "The edges are so many that every orientation has an "
                                     "outdegree of at least " +
                                         std::to_string(by_density - 1) + ".";
    }
    // Nothing is left to search at this size, so no limit may end it.
    adopt(orient_for_sizes(graph_, std::vector<int>(n, peeling_size(graph_)), settings_));
  }

  // False if a limit left it open.
  bool test(int k) {
    OrientAnswer answer =
        orient_for_sizes(graph_, std::vector<int>(graph_.vertex_count(), k), settings_, monitor_);
    if (answer.limit) {
      obstacle_.emplace(*answer.limit, answer.reason);
      return false;
    }
    if (answer.orientation) {
      adopt(std::move(answer));
      return true;
    }
    bounds_.lower = k + 1;
    // An exact "no" makes every doubt about smaller k moot.
    bounds_.error_bound = answer.error_bound > 0 ? bounds_.error_bound + answer.error_bound : 0;
    bounds_.lower_evidence = "No orientation with all outdegrees below " + std::to_string(k) +
                             " has a difference other than 0. " + answer.reason;
    announce();
    return true;
  }

  void adopt(OrientAnswer answer) {
    bounds_.orientation = std::move(answer.orientation).value();
    std::vector<int> outdegrees(graph_.vertex_count());
    bounds_.upper = outdegrees.empty() ? 0 : 1;
    for (const Arc arc : bounds_.orientation.arcs) {
      bounds_.upper = std::max(bounds_.upper, ++outdegrees[arc.tail] + 1);
    }
    // Only a randomized "no" can have been wrong, and an orientation is certain.
    bounds_.lower = std::min(bounds_.lower, bounds_.upper);
    bounds_.upper_evidence = "An orientation with all outdegrees below " +
                             std::to_string(bounds_.upper) + " has a difference other than 0. " +
                             answer.reason;
    announce();
  }

  void announce() {
    bounds_.restate();
    if (listener_) listener_(bounds_);
  }

  const Graph& graph_;
  Settings settings_;
  const Monitor& monitor_;
  const OrientListener& listener_;
  OrientBounds bounds_;
  std::optional<LimitReached> obstacle_;
};

}  // namespace

OrientBounds alon_tarsi_number(const Graph& graph, std::optional<int> k, const Settings& settings,
                               const Monitor& monitor, const OrientListener& listener) {
  return OrientNumber(graph, settings, monitor, listener).run(k);
}

}  // namespace pathcolor
