// Lists as plain coloring. The DP's tables know which vertices share a color, but not which color
// it is. So each color that some list lacks becomes a vertex; these form a clique, and each is
// adjacent to the vertices that may not take it. They come first in the order, and tell the classes
// of a partition apart. The colors that no list lacks stay interchangeable.
#pragma once

#include <vector>

#include "../../decomposition/path_decomposition.hpp"
#include "../../graph/color_lists.hpp"

namespace pathcolor {

class Palette {
 public:
  // The graph must outlive the palette. Throws LimitReached if the edges take over `memory` bytes.
  Palette(const Graph& graph, int k, const ColorLists& lists, double memory);

  // 0 without lists.
  int size() const { return static_cast<int>(colors_.size()); }
  // The given graph, and after its vertices the palette's.
  const Graph& graph() const { return colors_.empty() ? given_ : extended_; }
  // From an order of the given graph to one of graph().
  VertexOrder leading(const VertexOrder& order) const;
  // From a coloring of graph() to a list coloring of the given graph.
  Coloring translate(Coloring coloring) const;

 private:
  const Graph& given_;
  int k_;
  std::vector<int> colors_;
  Graph extended_;
};

}  // namespace pathcolor
