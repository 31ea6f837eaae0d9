// Exact DSATUR (Brélaz, 1979): backtracking that branches on the vertex with the fewest colors
// left. A clique's colors are fixed, and of the colors not yet used only one is tried.
#pragma once

#include <cstdint>
#include <vector>

#include "../../answer/solution.hpp"
#include "../../support/monitor.hpp"

namespace pathcolor {

class BranchAndBound {
 public:
  // The clique has at most k vertices, and none if there are lists. The colors from `distinct` on
  // are interchangeable.
  BranchAndBound(const Graph& graph, int k, const std::vector<Vertex>& clique,
                 const ColorLists& lists = {}, int distinct = 0);

  static double bytes(const Graph& graph, int k) { return (4.0 * k + 20) * graph.vertex_count(); }

  // Goes on for about `steps`. The verdict is unknown if they did not suffice.
  Verdict run(double steps, Pulse& pulse);

  // The share of the tree that has been searched, if all subtrees of a node were equally large.
  double share_done() const;

  const Coloring& coloring() const { return coloring_; }
  std::int64_t branches() const { return branches_; }

 private:
  struct Choice {
    Vertex vertex;
    int colors_used;  // before it
    int options;
    int tried = 0;
  };

  bool branch(Pulse& pulse);
  void paint(Vertex v, int color);
  void erase(Vertex v);

  const Graph& graph_;
  int k_;
  Coloring coloring_;
  std::vector<int>
      around_;  // [c * n + v]: the neighbors of v with color c, and 1 if its list lacks c
  // Saturation, then uncolored neighbors; negative for a colored vertex.
  std::vector<int> urgency_;
  std::vector<Choice> choices_;
  int uncolored_;
  int colors_used_;
  std::int64_t branches_ = 0;
};

}  // namespace pathcolor
