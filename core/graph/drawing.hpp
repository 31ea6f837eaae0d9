// Places the vertices in the plane. Drawn distances are fitted to graph distances by stochastic
// gradient descent, one pair of vertices at a time (Zheng, Pawar and Goodman, 2018). That unfolds
// long, narrow graphs which force layouts leave tangled. We then push crowded vertices apart, and
// stand the components on shelves. The seed is fixed, so a link always opens as the same picture.
#pragma once

#include <optional>
#include <vector>

#include "graph.hpp"

namespace pathcolor {

// In edge lengths, with y pointing down.
struct Point {
  double x = 0;
  double y = 0;
};

// Time and memory are quadratic in the size of a component.
constexpr int max_drawn_vertices = 5'000;

// A point for each vertex, or nothing if there are more than max_drawn_vertices.
std::optional<std::vector<Point>> draw_graph(const Graph& graph);

// Makes a drawing over for vertices that carry names: each gets an ellipse of this width and height
// to itself. They are pushed apart within a square that slowly grows, so that the whole is compact
// and can be shown large.
std::vector<Point> make_room(std::vector<Point> points, Point room);

}  // namespace pathcolor
