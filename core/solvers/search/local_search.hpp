// The local searches, taking turns. Each wins on its own kind of graph by a wide margin.
#pragma once

#include <optional>

#include "../../answer/solution.hpp"
#include "evolution.hpp"
#include "partial_search.hpp"

namespace pathcolor {

class LocalSearch {
 public:
  // `start` is proper, with any number of colors. No list is empty, and the graph and the lists
  // must outlive the search.
  LocalSearch(const Graph& graph, int k, const ColorLists& lists, const Coloring& start,
              std::uint64_t seed);

  static double bytes(const Graph& graph, int k) { return (20.0 * k + 80) * graph.vertex_count(); }

  // Goes on for about `steps`. The only verdict that it can reach is `colorable`.
  std::optional<Solution> advance(double steps, Pulse& pulse);

 private:
  const Graph& graph_;
  int k_;
  double spent_ = 0;
  WeightingSearch weighting_;
  PartialTabuSearch partial_;
  std::optional<Evolution> evolution_;
};

}  // namespace pathcolor
