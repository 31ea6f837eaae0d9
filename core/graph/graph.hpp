// A simple graph with an orientation. κ depends on the orientation; colorability does not.
#pragma once

#include <span>
#include <vector>

namespace pathcolor {

using Vertex = int;

struct Arc {
  Vertex tail;
  Vertex head;
  bool operator==(const Arc&) const = default;
};

constexpr int max_vertices = 100'000;
constexpr int max_edges = 1'000'000;
constexpr int max_colors = 1'000;

// A quick proof that there is no loop or repeat: each arc rises, and they are sorted by head and
// then by tail. graph6 lists them so.
bool in_column_order(std::span<const Arc> arcs);

class Graph {
 public:
  Graph() = default;
  // Keeps the first mention of each edge, with its direction and in the given order, and drops
  // loops. Throws InputError for an end that is not a vertex.
  Graph(int vertex_count, std::vector<Arc> arcs);

  int vertex_count() const { return static_cast<int>(starts_.size()) - 1; }
  int arc_count() const { return static_cast<int>(arcs_.size()); }
  const std::vector<Arc>& arcs() const { return arcs_; }

  // In increasing order.
  std::span<const Vertex> neighbors(Vertex v) const {
    return {neighbors_.data() + starts_[v], neighbors_.data() + starts_[v + 1]};
  }
  int degree(Vertex v) const { return starts_[v + 1] - starts_[v]; }
  int max_degree() const;
  bool adjacent(Vertex u, Vertex v) const;

 private:
  std::vector<Arc> arcs_;
  std::vector<int> starts_{0};
  std::vector<Vertex> neighbors_;
};

struct Components {
  int count = 0;
  std::vector<int> of_vertex;  // numbered in the order of their lowest vertices
};

Components components(const Graph& graph);

// Renames each vertex v to image[v]; vertices with one image merge, and those with -1 vanish.
// The arcs that remain keep their order.
Graph mapped(const Graph& graph, const std::vector<Vertex>& image, int vertex_count);

// Vertex i of the result is vertices[i]. The arcs keep their order.
Graph induced(const Graph& graph, const std::vector<Vertex>& vertices);

// A color in 0..k-1 for each vertex.
using Coloring = std::vector<int>;

bool is_proper(const Graph& graph, const Coloring& coloring, int k);

}  // namespace pathcolor
