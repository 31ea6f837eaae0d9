#include "path_decomposition.hpp"

#include <algorithm>
#include <cassert>
#include <numeric>

#include "permutation.hpp"

namespace pathcolor {

PathDecomposition decomposition_of(const Graph& graph, const VertexOrder& order) {
  const int n = graph.vertex_count();
  assert(order.size() == n && order == positions(positions(order)));
  PathDecomposition result{n, std::vector<Interval>(n)};
  for (int i = 0; i < n; ++i) result.intervals[order[i]] = {i, i};
  for (const auto [tail, head] : graph.arcs()) {
    Interval& a = result.intervals[tail];
    Interval& b = result.intervals[head];
    a.last = std::max(a.last, b.first);
    b.last = std::max(b.last, a.first);
  }
  return result;
}

VertexOrder order_of(const PathDecomposition& decomposition) {
  VertexOrder order;
  for (const auto [kind, vertex] : nice_form(decomposition)) {
    if (kind == NiceStep::Kind::introduce) order.push_back(vertex);
  }
  return order;
}

std::vector<int> bag_sizes(const PathDecomposition& decomposition) {
  std::vector<int> sizes(decomposition.bag_count + 1);
  for (const auto [first, last] : decomposition.intervals) {
    ++sizes[first];
    --sizes[last + 1];
  }
  sizes.pop_back();
  std::partial_sum(sizes.begin(), sizes.end(), sizes.begin());
  return sizes;
}

int width(const PathDecomposition& decomposition) {
  int largest = 1;
  for (const int size : bag_sizes(decomposition)) largest = std::max(largest, size);
  return largest - 1;
}

std::vector<std::vector<Vertex>> bags(const PathDecomposition& decomposition) {
  std::vector<std::vector<Vertex>> result;
  for (const int size : bag_sizes(decomposition)) result.emplace_back().reserve(size);
  for (Vertex v = 0; v < decomposition.intervals.size(); ++v) {
    const auto [first, last] = decomposition.intervals[v];
    for (int bag = first; bag <= last; ++bag) result[bag].push_back(v);
  }
  return result;
}

std::vector<NiceStep> nice_form(const PathDecomposition& decomposition) {
  std::vector<int> times;
  for (const auto [first, last] : decomposition.intervals) {
    times.insert(times.end(), {2 * first, 2 * last + 1});
  }
  std::vector<NiceStep> steps;
  for (const int event : sorted_by_key(times)) {
    steps.push_back(
        {event % 2 == 0 ? NiceStep::Kind::introduce : NiceStep::Kind::forget, event / 2});
  }
  return steps;
}

}  // namespace pathcolor
