// Graphs for the tests of the methods.
#pragma once

#include <cstdint>
#include <set>
#include <utility>
#include <vector>

#include "core/graph/generators.hpp"

namespace pathcolor {

// A budget of steps or bytes that no test exhausts.
constexpr double plenty = 1e18;

// Equal for isomorphic graphs: colors are refined from each vertex in turn.
inline std::uint64_t fingerprint(const Graph& graph) {
  const int n = graph.vertex_count();
  std::uint64_t sum = 0;
  std::vector<std::uint64_t> colors;
  std::vector<std::uint64_t> next(n);
  for (Vertex root = 0; root < n; ++root) {
    colors.assign(n, 1);
    colors[root] = 2;
    for (int round = 0; round < 3; ++round, colors.swap(next)) {
      for (Vertex v = 0; v < n; ++v) {
        next[v] = colors[v];
        for (const Vertex u : graph.neighbors(v)) next[v] += mix(colors[u]);
      }
    }
    for (const std::uint64_t color : colors) sum += mix(color);
  }
  return sum;
}

// Element n holds one graph of n vertices for each fingerprint.
inline std::vector<std::vector<Graph>> small_graphs(int max_size) {
  std::vector<std::vector<Graph>> result{{Graph()}};
  for (Vertex v = 0; v < max_size; ++v) {
    std::vector<Graph> larger;
    std::set<std::uint64_t> seen;
    for (const Graph& graph : result.back()) {
      for (int neighbors = 0; neighbors < 1 << v; ++neighbors) {
        std::vector<Arc> arcs = graph.arcs();
        for (Vertex u = 0; u < v; ++u) {
          if ((neighbors >> u & 1) != 0) arcs.push_back({u, v});
        }
        Graph candidate(v + 1, std::move(arcs));
        if (seen.insert(fingerprint(candidate)).second) larger.push_back(std::move(candidate));
      }
    }
    result.push_back(std::move(larger));
  }
  return result;
}

// Mycielski's construction with any number of layers. With 2 it adds one to the chromatic number,
// and over an odd cycle it needs 4 colors with any number (Stiebitz, 1985).
inline Graph cone(const Graph& base, int layers) {
  const int n = base.vertex_count();
  std::vector<Arc> arcs = base.arcs();
  for (int at = n; at < layers * n; at += n) {
    for (const auto [u, v] : base.arcs()) {
      arcs.insert(arcs.end(), {{at - n + u, at + v}, {at - n + v, at + u}});
    }
  }
  for (Vertex v = 0; v < n; ++v) arcs.push_back({(layers - 1) * n + v, layers * n});
  return {layers * n + 1, std::move(arcs)};
}

// Vertices on a circle are adjacent within `reach`. An independent set has at most
// n / (reach + 1) vertices, rounded down, and that bound gives the chromatic number.
inline Graph cycle_power(int n, int reach) {
  std::vector<Arc> arcs;
  for (Vertex v = 0; v < n; ++v) {
    for (int step = 1; step <= reach; ++step) arcs.push_back({v, (v + step) % n});
  }
  return {n, std::move(arcs)};
}

// Random edges between k hidden color classes.
inline Graph planted(int n, int k, int edges, Random& random) {
  std::vector<Arc> arcs;
  while (arcs.size() < edges) {
    const Arc arc{static_cast<Vertex>(random.below(n)), static_cast<Vertex>(random.below(n))};
    if (arc.tail % k != arc.head % k) arcs.push_back(arc);
  }
  return relabeled({n, std::move(arcs)}, random);
}

// The two graphs side by side, or sharing one vertex.
inline Graph joined(const Graph& a, const Graph& b, bool share_vertex) {
  const int offset = a.vertex_count() - (share_vertex ? 1 : 0);
  std::vector<Arc> arcs = a.arcs();
  for (const auto [u, v] : b.arcs()) arcs.push_back({offset + u, offset + v});
  return {offset + b.vertex_count(), std::move(arcs)};
}

}  // namespace pathcolor
