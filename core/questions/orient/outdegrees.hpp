// An orientation whose outdegrees are moved into given ranges. Reversing a directed path takes one
// from the outdegree of its start and gives it to its end, and if no path helps, no orientation
// does (Hakimi, 1965).
#pragma once

#include <optional>
#include <vector>

#include "../../graph/graph.hpp"
#include "../../support/monitor.hpp"

namespace pathcolor {

class Outdegrees {
 public:
  // Vertices with more edges among them than their outdegrees may add up to.
  struct Crowd {
    int vertices = 0;
    int edges = 0;
  };

  // Each outdegree is to stay below the vertex's size.
  Outdegrees(const Graph& graph, const std::vector<int>& sizes);

  // Brings all outdegrees below the sizes, or returns the obstacle.
  std::optional<Crowd> balance(Pulse& pulse);

  // Gives v this outdegree and keeps it there, while all others stay in their ranges. False if no
  // orientation allows that; v must then be fixed again.
  bool fix(Vertex v, int outdegree, Pulse& pulse);

  int of(Vertex v) const { return out_[v]; }
  // In the order of the graph's arcs.
  const std::vector<Arc>& arcs() const { return arcs_; }

 private:
  bool shift(Vertex start, int change, Pulse& pulse);

  std::vector<Arc> arcs_;
  std::vector<std::vector<int>> incident_;
  std::vector<int> out_, least_, most_;
  std::vector<Vertex> reached_;  // by the latest search
  std::vector<int> reached_by_;  // the arc; -1 for a vertex that it did not reach
};

}  // namespace pathcolor
