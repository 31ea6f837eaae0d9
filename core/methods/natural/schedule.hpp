// The steps of the natural DP. Step i colors the i-th vertex of an order, and forgets each vertex
// that has no neighbor left to come. The others that have been colored are open.
#pragma once

#include <vector>

#include "../../decomposition/path_decomposition.hpp"

namespace pathcolor {

class Schedule {
 public:
  // The graph must outlive the schedule.
  Schedule(const Graph& graph, VertexOrder order);

  const Graph& graph() const { return *graph_; }
  int steps() const { return graph_->vertex_count(); }
  Vertex vertex(int step) const { return order_[step]; }
  int opening(Vertex v) const { return intervals_[v].first; }
  int closing(Vertex v) const { return intervals_[v].last; }
  // The most vertices that are open between two steps.
  int width() const { return width_; }

 private:
  const Graph* graph_;
  VertexOrder order_;
  std::vector<Interval> intervals_;
  int width_ = 0;
};

// Throws LimitReached if the natural DP needs more bytes than it may have.
void require_memory(double needed, double allowed, const Schedule& schedule, int step);

}  // namespace pathcolor
