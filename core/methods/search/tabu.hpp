// TabuCol (Hertz and de Werra, 1987), with Galinier and Hao's tenure (1999): keep k colors, recolor
// a vertex in conflict as well as possible, and forbid its old color for a while. It finds
// colorings, and can never show that there is none.
#pragma once

#include <cstdint>
#include <vector>

#include "../../graph/graph.hpp"
#include "../../support/monitor.hpp"
#include "../../support/random.hpp"

namespace pathcolor {

class TabuSearch {
 public:
  // Needs k > 1. In `start`, the colors below k must not conflict; the other vertices get their
  // least conflicting one.
  TabuSearch(const Graph& graph, int k, Coloring start, std::uint64_t seed);

  static double bytes(const Graph& graph, int k) { return (12.0 * k + 12) * graph.vertex_count(); }

  // Goes on for about `steps`. True once the coloring is proper.
  bool run(double steps, Pulse& pulse);

  const Coloring& coloring() const { return coloring_; }
  std::int64_t moves() const { return moves_; }

 private:
  int move();
  void recolor(Vertex v, int color);
  void update_conflict(Vertex v);

  const Graph& graph_;
  int k_;
  Random random_;
  Coloring coloring_;
  std::vector<int> around_;               // [v * k + c]: the neighbors of v with color c
  std::vector<std::int64_t> tabu_until_;  // likewise, in moves
  std::vector<Vertex> conflicted_;
  std::vector<int> place_;  // in conflicted_, or -1
  int conflicts_ = 0;
  int fewest_conflicts_ = 0;
  std::int64_t moves_ = 0;
};

}  // namespace pathcolor
