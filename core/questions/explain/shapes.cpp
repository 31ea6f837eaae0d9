#include "shapes.hpp"

#include <algorithm>
#include <vector>

#include "../../support/sentence.hpp"

namespace pathcolor {
namespace {

std::vector<Vertex> with_degree(const Graph& graph, int degree) {
  std::vector<Vertex> result;
  for (Vertex v = 0; v < graph.vertex_count(); ++v) {
    if (graph.degree(v) == degree) result.push_back(v);
  }
  return result;
}

bool is_odd_cycle(const Graph& graph) {
  const int n = graph.vertex_count();
  return n % 2 == 1 && with_degree(graph, 2).size() == n && components(graph).count == 1;
}

bool is_odd_wheel(const Graph& graph) {
  const int n = graph.vertex_count();
  const std::vector<Vertex> rim = with_degree(graph, 3);
  return rim.size() == n - 1 && graph.max_degree() == n - 1 && is_odd_cycle(induced(graph, rim));
}

// Two diamonds share a tip, and their other tips are adjacent.
bool is_moser_spindle(const Graph& graph) {
  if (graph.vertex_count() != 7 || graph.arc_count() != 11 || with_degree(graph, 3).size() != 6)
    return false;
  std::vector<Vertex> rest = with_degree(graph, 3);
  const Vertex hub = with_degree(graph, 4)[0];
  std::erase_if(rest, [&](Vertex v) { return graph.adjacent(v, hub); });
  const auto is_far_tip = [&](Vertex tip) {
    std::vector<Vertex> middle(graph.neighbors(tip).begin(), graph.neighbors(tip).end());
    std::erase_if(middle, [&](Vertex v) { return !graph.adjacent(v, hub); });
    return middle.size() == 2 && graph.adjacent(middle[0], middle[1]);
  };
  return std::all_of(rest.begin(), rest.end(), is_far_tip);
}

// The graph over which this is Mycielski's construction with this hub, if it is: the hub's
// neighbors are the shadows, and each has the same other neighbors as one inner vertex.
std::optional<Graph> inner_graph(const Graph& graph, Vertex hub) {
  std::vector<Vertex> inner;
  std::vector<std::vector<Vertex>> of_inner, of_shadows;
  for (Vertex v = 0; v < graph.vertex_count(); ++v) {
    if (v == hub) continue;
    const bool shadow = graph.adjacent(v, hub);
    std::vector<Vertex> around(graph.neighbors(v).begin(), graph.neighbors(v).end());
    std::erase_if(around, [&](Vertex u) { return shadow ? u == hub : graph.adjacent(u, hub); });
    (shadow ? of_shadows : of_inner).push_back(std::move(around));
    if (!shadow) inner.push_back(v);
  }
  std::sort(of_inner.begin(), of_inner.end());
  std::sort(of_shadows.begin(), of_shadows.end());
  if (of_inner != of_shadows) return {};
  return induced(graph, inner);
}

std::optional<Shape> mycielski_shape(const Graph& graph, int k) {
  const int n = graph.vertex_count();
  if (k < 3 || n % 2 == 0) return {};
  for (const Vertex hub : with_degree(graph, n / 2)) {
    const std::optional<Graph> inner = inner_graph(graph, hub);
    const std::optional<Shape> inside = inner ? shape_of(*inner, k - 1) : std::nullopt;
    if (!inside) continue;
    return Shape{
        Shape::Kind::mycielski,
        k == 3 && n == 11 ? "the Grötzsch graph (a Mycielski graph)" : "a Mycielski graph",
        "A hub is adjacent to a shadow of each vertex of " + inside->name +
            ", and a shadow has its vertex's neighbors. A vertex with the hub's color could take "
            "its shadow's, so that inner graph would need only " +
            counted(k - 1, "color") + "."};
  }
  return {};
}

}  // namespace

std::optional<Shape> shape_of(const Graph& graph, int k) {
  using Kind = Shape::Kind;
  const int n = graph.vertex_count();
  if (n == k + 1 && graph.arc_count() == n * k / 2) {
    return Shape{Kind::clique, "a clique of " + grouped(n) + " vertices",
                 "They are all adjacent, so each needs a color of its own."};
  }
  if (k == 2 && is_odd_cycle(graph)) {
    return Shape{Kind::odd_cycle, "an odd cycle of " + grouped(n) + " vertices",
                 "Two colors would have to alternate around it, which takes an even length."};
  }
  if (k == 3 && is_odd_wheel(graph)) {
    return Shape{Kind::odd_wheel, "an odd wheel with " + grouped(n - 1) + " spokes",
                 "The hub takes one color, and the other two cannot alternate around the odd rim."};
  }
  if (k == 3 && is_moser_spindle(graph)) {
    return Shape{
        Kind::moser_spindle, "the Moser spindle",
        "Two triangles on one edge force their tips to share a color. Two such pairs start at "
        "one vertex, and their far tips are adjacent."};
  }
  return mycielski_shape(graph, k);
}

}  // namespace pathcolor
