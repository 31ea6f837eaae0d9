// The steps of the natural DP. Step i colors the i-th vertex of an order, and forgets each vertex
// that has no neighbor left to come. The others that have been colored are open.
#pragma once

#include <vector>

#include "../../decomposition/path_decomposition.hpp"
#include "../../support/units.hpp"

namespace pathcolor {

class VertexSchedule {
 public:
  // The graph must outlive the schedule.
  VertexSchedule(const Graph& graph, VertexOrder order);

  const Graph& graph() const { return *graph_; }
  int steps() const { return graph_->vertex_count(); }
  const VertexOrder& order() const { return order_; }
  Vertex vertex(int step) const { return order_[step]; }
  int opening(Vertex v) const { return intervals_[v].first; }
  int closing(Vertex v) const { return intervals_[v].last; }
  // After each step.
  const std::vector<int>& open_counts() const { return open_counts_; }
  int width() const { return width_; }

 private:
  const Graph* graph_;
  VertexOrder order_;
  std::vector<Interval> intervals_;
  std::vector<int> open_counts_;
  int width_ = 0;
};

// By multiplication alone, which rounds alike everywhere. Powers beyond 1e250 count as 1e250.
std::vector<double> powers(double base, const std::vector<int>& exponents);

// WebAssembly has no array of 2 GiB or more.
constexpr double max_table_bytes = 2047 * mebibyte;

// Throws LimitReached if the natural DP needs more bytes than it may have.
void require_memory(double needed, double allowed, const VertexSchedule& schedule, int step);

}  // namespace pathcolor
