// Reductions that keep k-colorability. A vertex with fewer than k neighbors can always be colored
// last. A vertex whose neighbors are all neighbors of another can take that one's color. Blocks can
// be colored apart, and their colors renamed to agree where they meet.
#pragma once

#include <vector>

#include "../support/monitor.hpp"
#include "blocks.hpp"

namespace pathcolor {

class Reduction {
 public:
  // The graph must outlive the reduction. It takes about linear time, and so may miss some
  // dominated vertices of a dense graph.
  Reduction(const Graph& graph, int k, Pulse& pulse);

  // The graph is k-colorable exactly if all of these are.
  const std::vector<Subgraph>& pieces() const { return pieces_; }

  // A coloring of the graph, from one for each piece.
  Coloring lift(const std::vector<Coloring>& colorings) const;

 private:
  struct Removal {
    Vertex vertex;
    Vertex dominator;  // -1 if it had fewer than k neighbors
  };

  // The graph, or a block of what was left of an earlier part.
  struct Part {
    Subgraph block;  // named as in that earlier part; empty for the graph itself
    int depth = 0;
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
