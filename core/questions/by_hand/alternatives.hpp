// Colorings that are no renamings of one another, which is to say different partitions into
// classes.
//
// Along a fixed order of the vertices, with classes numbered as they first appear, a partition is a
// word, and the known ones form a trie. Any other partition leaves the trie at exactly one node
// (Lawler, 1972). Whether one leaves at a given node is again a coloring problem: merge each class
// so far into one vertex, make those a clique, and keep the next vertex out of the known branches.
#pragma once

#include <optional>
#include <vector>

#include "../../answer/solution.hpp"
#include "../../support/monitor.hpp"

namespace pathcolor {

class Alternatives {
 public:
  // The graph must outlive the object. The lists of the settings hold.
  Alternatives(const Graph& graph, int k, Settings settings);

  // Rules out this coloring and its renamings. Throws InputError if it is no proper list coloring.
  void exclude(const Coloring& coloring);

  // A coloring that is not ruled out, and from now on is. Nothing if it is certain that there are
  // no more. Throws LimitReached.
  std::optional<Coloring> next(const Monitor& monitor = {});

 private:
  // The classes of the first `depth` vertices of the order are those of words_[word].
  struct Node {
    int word;
    int depth;
    int classes;
    int first_child = -1;
    int next_sibling = -1;
  };

  int last_class(int node) const {
    return words_[nodes_[node].word][order_[nodes_[node].depth - 1]];
  }
  std::optional<Coloring> leave_at(const Node& node, const Monitor& monitor) const;
  std::optional<Coloring> extend(const Node& node, const std::vector<int>& avoided,
                                 std::optional<int> joined, const Monitor& monitor) const;
  std::optional<Coloring> color(const Graph& graph, ColorLists lists, const Monitor& monitor) const;

  const Graph& graph_;
  int k_;
  Settings settings_;
  std::vector<Vertex> order_;
  std::vector<int> position_;
  std::vector<std::vector<int>> words_;  // the class of each vertex
  std::vector<Node> nodes_;
  std::vector<int> open_;  // nodes at which a partition may still leave, the deepest last
};

}  // namespace pathcolor
