#include "graph.hpp"

#include <algorithm>
#include <cstdint>
#include <numeric>
#include <string>
#include <utility>

#include "../support/errors.hpp"

namespace pathcolor {
namespace {

// Linear in the input: arcs are bucketed by their lower end, and each bucket marks its higher ends.
std::vector<Arc> first_mentions(int vertex_count, std::vector<Arc> arcs) {
  std::vector<int> first(vertex_count, -1);
  std::vector<int> next(arcs.size());
  for (int i = static_cast<int>(arcs.size()) - 1; i >= 0; --i) {
    next[i] = std::exchange(first[std::min(arcs[i].tail, arcs[i].head)], i);
  }
  std::vector<Vertex> seen_from(vertex_count, -1);
  for (Vertex low = 0; low < vertex_count; ++low) {
    for (int i = first[low]; i >= 0; i = next[i]) {
      const Vertex high = std::max(arcs[i].tail, arcs[i].head);
      if (std::exchange(seen_from[high], low) == low) arcs[i].head = arcs[i].tail;
    }
  }
  std::erase_if(arcs, [](Arc arc) { return arc.tail == arc.head; });
  return arcs;
}

}  // namespace

bool in_column_order(std::span<const Arc> arcs) {
  std::int64_t last = -1;
  for (const auto [tail, head] : arcs) {
    const std::int64_t place = std::int64_t{head} << 32 | tail;
    if (tail >= head || std::exchange(last, place) >= place) return false;
  }
  return true;
}

Graph::Graph(int vertex_count, std::vector<Arc> arcs) {
  if (vertex_count < 0) throw InputError("The number of vertices cannot be negative.");
  for (const auto [tail, head] : arcs) {
    if (std::min(tail, head) < 0 || std::max(tail, head) >= vertex_count) {
      throw InputError("The arc (" + std::to_string(tail) + ", " + std::to_string(head) +
                       ") has an end that is not one of the " + std::to_string(vertex_count) +
                       " vertices.");
    }
  }
  const bool in_order = in_column_order(arcs);
  arcs_ = in_order ? std::move(arcs) : first_mentions(vertex_count, std::move(arcs));
  starts_.assign(vertex_count + 1, 0);
  for (const auto [tail, head] : arcs_) {
    ++starts_[tail];
    ++starts_[head];
  }
  std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
  neighbors_.resize(2 * arcs_.size());
  // From the back, so that arcs in order need no sorting.
  for (auto arc = arcs_.rbegin(); arc != arcs_.rend(); ++arc) {
    neighbors_[--starts_[arc->tail]] = arc->head;
    neighbors_[--starts_[arc->head]] = arc->tail;
  }
  for (Vertex v = 0; v < vertex_count && !in_order; ++v) {
    std::sort(neighbors_.begin() + starts_[v], neighbors_.begin() + starts_[v + 1]);
  }
}

int Graph::max_degree() const {
  int result = 0;
  for (Vertex v = 0; v < vertex_count(); ++v) result = std::max(result, degree(v));
  return result;
}

bool Graph::adjacent(Vertex u, Vertex v) const {
  const auto around = neighbors(u);
  return std::binary_search(around.begin(), around.end(), v);
}

Components components(const Graph& graph) {
  Components result{0, std::vector<int>(graph.vertex_count(), -1)};
  std::vector<Vertex> stack;
  for (Vertex root = 0; root < graph.vertex_count(); ++root) {
    if (result.of_vertex[root] >= 0) continue;
    result.of_vertex[root] = result.count;
    for (stack = {root}; !stack.empty();) {
      const Vertex v = stack.back();
      stack.pop_back();
      for (const Vertex u : graph.neighbors(v)) {
        if (std::exchange(result.of_vertex[u], result.count) < 0) stack.push_back(u);
      }
    }
    ++result.count;
  }
  return result;
}

Graph mapped(const Graph& graph, const std::vector<Vertex>& image, int vertex_count) {
  std::vector<Arc> arcs;
  for (const auto [tail, head] : graph.arcs()) {
    if (image[tail] >= 0 && image[head] >= 0) arcs.push_back({image[tail], image[head]});
  }
  return {vertex_count, std::move(arcs)};
}

Graph induced(const Graph& graph, const std::vector<Vertex>& vertices) {
  std::vector<Vertex> image(graph.vertex_count(), -1);
  int count = 0;
  for (const Vertex v : vertices) image[v] = count++;
  return mapped(graph, image, count);
}

bool is_proper(const Graph& graph, const Coloring& coloring, int k) {
  return coloring.size() == graph.vertex_count() &&
         std::all_of(coloring.begin(), coloring.end(), [k](int c) { return c >= 0 && c < k; }) &&
         std::none_of(graph.arcs().begin(), graph.arcs().end(),
                      [&](Arc arc) { return coloring[arc.tail] == coloring[arc.head]; });
}

}  // namespace pathcolor
