// The colors that each vertex may take. A pin is a list of one, and a vertex without a list is
// free.
#pragma once

#include <optional>
#include <vector>

#include "graph.hpp"

namespace pathcolor {

class ColorLists {
 public:
  // Leaves the vertex only those of its colors that are among these.
  void restrict(Vertex v, std::vector<int> colors);
  void pin(Vertex v, int color) { restrict(v, {color}); }
  // Returns whether the vertex had the color.
  bool strike(Vertex v, int color, int k);

  // Whether some vertex has a list. If none has, the colors are interchangeable.
  bool any() const { return !lists_.empty(); }
  bool is_free(Vertex v) const { return v >= lists_.size() || !lists_[v]; }
  bool allows(Vertex v, int color) const;
  // Whether every vertex has a color of its list.
  bool allow(const Coloring& coloring) const;
  int size(Vertex v, int k) const { return is_free(v) ? k : static_cast<int>(lists_[v]->size()); }
  // In increasing order.
  std::vector<int> colors(Vertex v, int k) const;
  // Whether v may take every color that u may.
  bool covers(Vertex v, Vertex u) const;

  // Vertex i of the result is vertices[i].
  ColorLists induced(const std::vector<Vertex>& vertices) const;
  // With names[c] in place of each color c.
  ColorLists renamed(const std::vector<int>& names) const;

  // Colors that stand in the very same lists are still interchangeable. For each color, the one
  // before it that it can trade places with, or -1.
  std::vector<int> earlier_twins(int k) const;

  // Throws InputError for a vertex or a color that the question does not have.
  void validate(int vertex_count, int k) const;

 private:
  std::vector<std::optional<std::vector<int>>> lists_;  // up to the last vertex that has one
};

}  // namespace pathcolor
