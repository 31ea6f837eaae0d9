// Small pieces of a graph in which a reason for "no" may lie. Each is grown from a root, by one of
// three rules. All roots have their turn with each rule before the size doubles.
#pragma once

#include <vector>

#include "../../graph/blocks.hpp"
#include "../../graph/color_lists.hpp"
#include "../../support/monitor.hpp"

namespace pathcolor {

class Neighborhoods {
 public:
  // The graph and the lists must outlive this.
  Neighborhoods(const Graph& graph, int k, const ColorLists& lists, std::vector<Vertex> roots);

  // Begins again at the smallest size.
  void start_from(std::vector<Vertex> roots);

  // An induced subgraph, with its vertices in the order in which they joined.
  Subgraph next(Pulse& pulse);

  // The most vertices that the next one has.
  int size() const { return size_; }
  // Whether they have all been as large as the graph.
  bool exhausted() const { return exhausted_; }

 private:
  // Which vertex joins next.
  enum Rule {
    most_enclosed,     // has the largest share of its neighbors inside: keeps out of a dense part
    most_constrained,  // has the most neighbors inside, for its colors: follows triangles and pins
    nearest,           // was seen first: finds what has neither
    rule_count
  };

  std::vector<Vertex> grow(Vertex root, Rule rule, Pulse& pulse);

  const Graph& graph_;
  int k_;
  const ColorLists& lists_;
  std::vector<Vertex> roots_;
  int size_ = 0;
  std::size_t turn_ = 0;  // at this size
  bool exhausted_ = false;
  std::vector<int> links_;  // to the neighborhood; all 0 between calls
  std::vector<int> place_;  // in the neighborhood; all -1 between calls
};

}  // namespace pathcolor
