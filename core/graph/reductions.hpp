// Reductions that keep k-colorability. A vertex with fewer than k neighbors can always be colored
// last. A vertex whose neighbors are all neighbors of another can take that one's color. Blocks can
// be colored apart, and their colors renamed to agree where they meet.
//
// With lists, a vertex needs fewer neighbors than its list has colors, or a list that covers the
// other's. Colors cannot be renamed then, so a component with a list stays in one piece.
#pragma once

#include <vector>

#include "../support/monitor.hpp"
#include "blocks.hpp"
#include "color_lists.hpp"

namespace pathcolor {

class Reduction {
 public:
  // The graph must outlive the reduction. It takes about linear time, and so may miss some
  // dominated vertices of a dense graph.
  Reduction(const Graph& graph, int k, Pulse& pulse, ColorLists lists = {});

  // The graph is k-colorable exactly if all of these are, each with the lists of its vertices.
  const std::vector<Subgraph>& pieces() const { return pieces_; }

  // A coloring of the graph, from one for each piece.
  Coloring lift(const std::vector<Coloring>& colorings) const;

 private:
  struct Removal {
    Vertex vertex;
    Vertex dominator;  // -1 if it had fewer neighbors than colors
  };

  // The graph, or a block of what was left of an earlier part.
  struct Part {
    Subgraph block;  // named as in that earlier part; empty for the graph itself
    int depth = 0;
    ColorLists lists;
    std::vector<Removal> removals;
    int piece = -1;  // if nothing could be done with it
    int first_child = 0;
    int child_count = 0;
  };

  class Remover;

  const Graph& graph_of(int part) const { return part == 0 ? graph_ : parts_[part].block.graph; }

  const Graph& graph_;
  int k_;
  std::vector<Part> parts_;
  std::vector<Subgraph> pieces_;
};

}  // namespace pathcolor
