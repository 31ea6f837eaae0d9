#include "generators.hpp"

#include <numeric>

namespace pathcolor {

Graph complete_graph(int n) {
  std::vector<Arc> arcs;
  for (Vertex v = 0; v < n; ++v) {
    for (Vertex u = 0; u < v; ++u) arcs.push_back({u, v});
  }
  return {n, arcs};
}

Graph cycle_graph(int n) {
  std::vector<Arc> arcs(n);
  for (Vertex v = 0; v < n; ++v) arcs[v] = {v, (v + 1) % n};
  return {n, arcs};
}

Graph grid_graph(int rows, int columns) {
  std::vector<Arc> arcs;
  for (Vertex v = 0; v < rows * columns; ++v) {
    if (v >= rows) arcs.push_back({v - rows, v});
    if (v % rows > 0) arcs.push_back({v - 1, v});
  }
  return {rows * columns, arcs};
}

Graph triangles(int count) {
  std::vector<Arc> arcs(3 * count);
  for (Vertex v = 0; v < 3 * count; ++v) arcs[v] = {v, v % 3 == 2 ? v - 2 : v + 1};
  return {3 * count, arcs};
}

Graph random_graph(int n, double density, Random& random) {
  std::vector<Arc> arcs;
  for (Vertex v = 0; v < n; ++v) {
    for (Vertex u = 0; u < v; ++u) {
      if (random.unit() < density) arcs.push_back(random.below(2) == 0 ? Arc{u, v} : Arc{v, u});
    }
  }
  random.shuffle(arcs);
  return {n, arcs};
}

Graph relabeled(const Graph& graph, Random& random) {
  std::vector<Vertex> image(graph.vertex_count());
  std::iota(image.begin(), image.end(), 0);
  random.shuffle(image);
  std::vector<Arc> arcs = mapped(graph, image, graph.vertex_count()).arcs();
  random.shuffle(arcs);
  return {graph.vertex_count(), arcs};
}

}  // namespace pathcolor
