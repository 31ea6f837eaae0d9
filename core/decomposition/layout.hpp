// The narrowest order of a connected graph so far, improved in rounds of doubling length. A round
// tries more starts, searches the whole graph if it is small enough, tries to raise the lower
// bound, and then rearranges the stretches around the largest bags, from either end.
#pragma once

#include <vector>

#include "../support/budget.hpp"
#include "../support/random.hpp"
#include "path_decomposition.hpp"
#include "width_beam.hpp"

namespace pathcolor {

class Layout {
 public:
  // Begins with one start. The graph has an arc, and outlives the layout.
  Layout(const Graph& graph, Random& random, Budget budget);

  const VertexOrder& order() const { return order_; }
  int width() const { return width_; }

  void try_start(Random& random, Budget budget);

  // One round, which ends early on success. Unless `lower_bound` is null, it raises that as far as
  // it can prove that this graph is no narrower.
  void improve(int* lower_bound, Random& random, Budget budget);

 private:
  int size() const { return graph_->vertex_count(); }
  void adopt(VertexOrder order, Budget budget);
  void turn_around(Budget budget);
  void raise(int& lower_bound, Random& random, Budget budget);
  void lower_peaks(Random& random, Budget budget);
  bool lower(int peak, Random& random, Budget budget);
  WidthProblem problem(int begin, int end, Budget budget);
  void rearrange(int begin, int end, const VertexOrder& finished);

  const Graph* graph_;
  int width_;
  VertexOrder order_;
  PathDecomposition decomposition_;
  std::vector<int> sizes_;  // of its bags
  std::vector<int> local_;  // for each vertex; all -1 between calls
  int starts_ = 0;
  double round_steps_;
};

}  // namespace pathcolor
