// Two local searches over proper colorings that leave some vertices out. A move colors one of those
// and uncolors its neighbors of that color. They find colorings, and can never show that there is
// none.
#pragma once

#include <cstdint>
#include <vector>

#include "../../graph/color_lists.hpp"
#include "../../support/monitor.hpp"
#include "../../support/random.hpp"

namespace pathcolor {

class PartialColoring {
 public:
  const Coloring& coloring() const { return coloring_; }
  std::int64_t moves() const { return moves_; }

 protected:
  // `start` is proper. Its vertices with a color from k on, or off their lists, are left out. No
  // list is empty, and the graph and the lists must outlive the search.
  PartialColoring(const Graph& graph, int k, const ColorLists& lists, Coloring start,
                  Random random);

  // Colors left_out_[index], and calls `evicted` for each neighbor that loses its color.
  template <class Evicted>
  void move(int index, int color, Evicted evicted);

  const Graph& graph_;
  int k_;
  const ColorLists& lists_;
  Random random_;
  Coloring coloring_;  // k for a vertex that is left out
  std::vector<Vertex> left_out_;
  std::int64_t moves_ = 0;
};

// A vertex gains weight each time it is uncolored, and a move uncolors the least weight, so the
// hard vertices end up staying put (the conflict optimizer of Crombez and others, 2023). It suits
// graphs with structure: geometric ones, timetables and those with large cliques.
class WeightingSearch : public PartialColoring {
 public:
  WeightingSearch(const Graph& graph, int k, const ColorLists& lists, Coloring start,
                  Random random);

  // Goes on for about `steps`. True once every vertex has a color.
  bool run(double steps, Pulse& pulse);

 private:
  int make_move();

  std::vector<std::int64_t> weight_;
  std::vector<std::int64_t> cost_;  // of each color, for the vertex at hand
};

// PartialCol (Blöchliger and Zufferey, 2008): a move uncolors the fewest vertices, and they may not
// take that color back for a while. It suits graphs with a planted coloring.
class PartialTabuSearch : public PartialColoring {
 public:
  PartialTabuSearch(const Graph& graph, int k, const ColorLists& lists, Coloring start,
                    Random random);

  bool run(double steps, Pulse& pulse);

 private:
  int make_move();
  void announce(Vertex v, int color, int change);

  std::vector<int> around_;               // [v * k + c]: the neighbors of v with color c
  std::vector<std::int64_t> tabu_until_;  // likewise, in moves
};

}  // namespace pathcolor
