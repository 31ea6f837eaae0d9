#include "validate.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "../support/errors.hpp"

namespace pathcolor {
namespace {

std::string number(int index) { return std::to_string(index + 1LL); }

std::string named(const VertexName& name, Vertex v) { return name ? name(v) : number(v); }

void check_is_vertex(const Graph& graph, Vertex v, int line) {
  if (v >= 0 && v < graph.vertex_count()) return;
  throw InputError("There is no vertex " + number(v) + ": the graph has " +
                       std::to_string(graph.vertex_count()) + ".",
                   line);
}

void check_is_tree(const TreeDecomposition& tree) {
  const int count = static_cast<int>(tree.bags.size());
  std::vector<int> parent(count);
  std::iota(parent.begin(), parent.end(), 0);
  const auto root = [&](int bag) {
    for (; parent[bag] != bag; bag = parent[bag]) parent[bag] = parent[parent[bag]];
    return bag;
  };
  for (const auto [from, to, line] : tree.edges) {
    for (const int bag : {from, to}) {
      if (bag < 0 || bag >= count) throw InputError("There is no bag " + number(bag) + ".", line);
    }
    if (root(from) == root(to)) {
      throw InputError("The edge between bags " + number(from) + " and " + number(to) +
                           " closes a cycle, so the bags do not form a tree.",
                       line);
    }
    parent[root(from)] = root(to);
  }
  for (int bag = 1; bag < count; ++bag) {
    if (root(bag) == root(0)) continue;
    throw InputError(
        "No edges lead from bag 1 to bag " + number(bag) + ", so the bags do not form a tree.",
        tree.bags[bag].line);
  }
}

// The bags of a tree from one end to the other.
std::vector<int> walk(const TreeDecomposition& tree) {
  if (tree.bags.empty()) return {};
  std::vector<int> degree(tree.bags.size());
  std::vector<int> neighbors(tree.bags.size());  // their exclusive or
  for (const auto [from, to, line] : tree.edges) {
    for (const int bag : {from, to}) {
      if (++degree[bag] <= 2) continue;
      throw InputError("The tree branches at bag " + number(bag) +
                           ", so it is not a path. A path decomposition is needed.",
                       line);
    }
    neighbors[from] ^= to;
    neighbors[to] ^= from;
  }
  int bag = 0;
  while (degree[bag] == 2) ++bag;
  std::vector<int> path;
  for (int previous = 0; path.size() < tree.bags.size();) {
    path.push_back(bag);
    previous = std::exchange(bag, neighbors[bag] ^ previous);
  }
  return path;
}

}  // namespace

PathDecomposition validated(const Graph& graph, const TreeDecomposition& tree,
                            const VertexName& name) {
  if (tree.vertex_count != graph.vertex_count()) {
    throw InputError("The decomposition is for a graph of " + std::to_string(tree.vertex_count) +
                         " vertices, but this graph has " + std::to_string(graph.vertex_count()) +
                         ".",
                     tree.line);
  }
  check_is_tree(tree);
  const std::vector<int> path = walk(tree);
  PathDecomposition result{static_cast<int>(path.size()),
                           std::vector<Interval>(graph.vertex_count(), {-1, -1})};
  for (int i = 0; i < path.size(); ++i) {
    const auto& [vertices, line] = tree.bags[path[i]];
    for (const Vertex v : vertices) {
      check_is_vertex(graph, v, line);
      auto& [first, last] = result.intervals[v];
      if (first < 0) {
        first = i;
      } else if (last == i) {
        throw InputError("Vertex " + named(name, v) + " is in bag " + number(path[i]) + " twice.",
                         line);
      } else if (last < i - 1) {
        throw InputError("Vertex " + named(name, v) + " is in bags " + number(path[last]) +
                             " and " + number(path[i]) + ", but not in bag " +
                             number(path[last + 1]) + " between them.",
                         line);
      }
      last = i;
    }
  }
  for (Vertex v = 0; v < graph.vertex_count(); ++v) {
    if (result.intervals[v].first >= 0) continue;
    throw InputError("Vertex " + named(name, v) + " is in no bag.");
  }
  for (const auto [tail, head] : graph.arcs()) {
    const Interval a = result.intervals[tail];
    const Interval b = result.intervals[head];
    if (std::max(a.first, b.first) <= std::min(a.last, b.last)) continue;
    throw InputError("No bag holds both ends of the edge between " + named(name, tail) + " and " +
                     named(name, head) + ".");
  }
  return result;
}

PathDecomposition validated_bags(const Graph& graph, std::vector<Bag> bags,
                                 const VertexName& name) {
  TreeDecomposition tree{graph.vertex_count(), 0, std::move(bags), {}};
  for (int bag = 1; bag < tree.bags.size(); ++bag) tree.edges.push_back({bag - 1, bag});
  return validated(graph, tree, name);
}

PathDecomposition validated_order(const Graph& graph, const VertexOrder& order,
                                  const VertexName& name) {
  std::vector<bool> seen(graph.vertex_count());
  for (const Vertex v : order) {
    check_is_vertex(graph, v, 0);
    if (seen[v]) throw InputError("Vertex " + named(name, v) + " is in the order twice.");
    seen[v] = true;
  }
  for (Vertex v = 0; v < graph.vertex_count(); ++v) {
    if (!seen[v]) throw InputError("Vertex " + named(name, v) + " is missing from the order.");
  }
  return decomposition_of(graph, order);
}

}  // namespace pathcolor
