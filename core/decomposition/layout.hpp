// The narrowest order of a connected graph so far, improved in rounds of doubling effort. A round
// tries more starts, searches the whole graph if it is small enough, tries to raise the lower
// bound, and then rearranges the stretches around the largest bags, from either end.
#pragma once

#include <vector>

#include "../support/random.hpp"
#include "effort.hpp"
#include "path_decomposition.hpp"
#include "width_beam.hpp"

namespace pathcolor {

class Layout {
 public:
  // Begins with one start. The graph has an arc, and outlives the layout.
  Layout(const Graph& graph, Random& random, Effort effort);

  const VertexOrder& order() const { return order_; }
  int width() const { return width_; }

  void try_start(Random& random, Effort effort);

  // One round, which ends early on success. Unless `lower_bound` is null, it raises that as far as
  // it can prove that this graph is no narrower.
  void improve(int* lower_bound, Random& random, Effort effort);

 private:
  int size() const { return graph_->vertex_count(); }
  void adopt(VertexOrder order, Effort effort);
  void turn_around(Effort effort);
  void raise(int& lower_bound, Random& random, Effort effort);
  void lower_peaks(Random& random, Effort effort);
  bool lower(int peak, Random& random, Effort effort);
  WidthProblem problem(int begin, int end, Effort effort);
  void rearrange(int begin, int end, const VertexOrder& finished);

  const Graph* graph_;
  int width_;
  VertexOrder order_;
  PathDecomposition decomposition_;
  std::vector<int> sizes_;  // of its bags
  std::vector<int> local_;  // for each vertex; all -1 between calls
  int starts_ = 0;
  double round_effort_;
};

}  // namespace pathcolor
