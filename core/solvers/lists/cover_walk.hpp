// A local search for puzzles such as Latin squares, whose edges lie in cliques with no color to
// spare. Such a puzzle is an exact cover. An option is a vertex with a color; it fills the vertex,
// and that color in each of the vertex's cliques. Every such slot must be filled exactly once.
//
// A move picks an empty slot, takes the option for it that meets the fewest full ones, and evicts
// what filled those. Picking among the colors of cliques too, and not only among vertices, is what
// lets a gap travel. It finds colorings, and can never show that there is none.
#pragma once

#include <cstdint>
#include <vector>

#include "../../graph/color_lists.hpp"
#include "../../support/monitor.hpp"
#include "../../support/random.hpp"

namespace pathcolor {

class CoverWalk {
 public:
  using Cliques = std::vector<std::vector<Vertex>>;

  // Whether the cliques hold every edge, nearly all in tight ones, and each vertex is in only a
  // few.
  static bool suits(const Graph& graph, int k, const ColorLists& lists, const Cliques& cliques);
  static double bytes(const Graph& graph, int k, const ColorLists& lists, const Cliques& cliques);

  // The cliques hold every edge, and no list is empty.
  CoverWalk(const Graph& graph, int k, const ColorLists& lists, const Cliques& cliques,
            std::uint64_t seed);

  // Goes on for about `steps`. True once every vertex has a color.
  bool run(double steps, Pulse& pulse);

  Coloring coloring() const;
  std::int64_t moves() const { return moves_; }

 private:
  template <int known_width>
  void walk();
  void fill(int slot, int option);
  void empty(int slot);

  int vertex_count_;
  int width_;  // the most slots that an option fills
  Random random_;
  std::vector<int> color_of_;  // by option
  std::vector<int> slots_of_;  // [option * width + i]; filled up with slots that are its alone
  // The choices for slot s start at first_choice_[s]. Each is an option and its other slots.
  std::vector<int> first_choice_;
  std::vector<int> choices_;  // none for a color that its clique can do without
  std::vector<int> filler_;   // by slot: an option, or -1. The vertices are the first slots.
  std::vector<int> gaps_;     // the empty slots that have choices
  std::vector<int> place_;    // in gaps_
  double boldness_ = 0;       // the chance to make a move that evicts more than it adds
  std::int64_t moves_ = 0;
};

}  // namespace pathcolor
