#include "layout.hpp"

#include <algorithm>
#include <cassert>
#include <utility>

#include "permutation.hpp"
#include "starts.hpp"

namespace pathcolor {
namespace {

// A prefix is copied at each move, so a search is quadratic in the length of its stretch.
constexpr int max_stretch = 2000;
constexpr double max_beam_bytes = 200e6;

// The capacity with which a search of this many vertices takes about so many steps.
int capacity_for(int vertices, double steps) {
  // A prefix takes a link on each level, two rows and a few children.
  const double fitting = max_beam_bytes / (20.0 * vertices + 300);
  return std::max(1,
                  static_cast<int>(std::min(fitting, steps / (vertices * (150 + vertices / 2.0)))));
}

}  // namespace

Layout::Layout(const Graph& graph, Random& random, Budget budget)
    : graph_(&graph),
      width_(size()),
      local_(size(), -1),
      round_steps_(std::max(1e5, start_steps(graph))) {
  try_start(random, budget);
}

void Layout::try_start(Random& random, Budget budget) {
  const VertexOrder order = start_order(*graph_, starts_++, random);
  budget.spend(start_steps(*graph_));
  // A start of equal width is a welcome change, unless it undoes the work on many stretches.
  const int found = pathcolor::width(decomposition_of(*graph_, order));
  if (found < width_ || (found == width_ && size() <= max_stretch)) adopt(order, budget);
}

void Layout::improve(int* lower_bound, Random& random, Budget budget) {
  const int before = width_;
  const auto open = [&](Budget part) {
    return width_ == before && width_ > (lower_bound ? *lower_bound : 1) && part.left() > 0;
  };
  for (const Budget part = budget.part(round_steps_ / 10); open(part);) try_start(random, budget);
  if (open(budget) && size() <= max_stretch) {
    const int capacity = capacity_for(size(), round_steps_);
    const WidthOutcome outcome =
        search_width(problem(0, size(), budget), width_ - 1, capacity, Goal::order, random, budget);
    if (outcome.impossible && lower_bound) *lower_bound = width_;
    if (!outcome.finished.empty()) {
      rearrange(0, size(), outcome.finished);
      width_ = pathcolor::width(decomposition_);
      assert(width_ < before);
    }
  }
  if (open(budget) && lower_bound) raise(*lower_bound, random, budget);
  for (const Budget part = budget.part(round_steps_ / 2); open(part);) {
    lower_peaks(random, budget);
  }
  if (open(budget)) round_steps_ = std::min(2 * round_steps_, 1e11);
}

void Layout::adopt(VertexOrder order, Budget budget) {
  order_ = std::move(order);
  decomposition_ = decomposition_of(*graph_, order_);
  sizes_ = bag_sizes(decomposition_);
  const int width = *std::max_element(sizes_.begin(), sizes_.end()) - 1;
  assert(width <= width_);
  width_ = width;
  budget.spend(500 + 30.0 * size() + 5.0 * graph_->arc_count());
}

// Reads the path from its other end, which makes it no wider.
void Layout::turn_around(Budget budget) {
  std::vector<int> keys;
  for (const Interval interval : decomposition_.intervals) keys.push_back(size() - interval.last);
  adopt(sorted_by_key(keys), budget);
}

// A subgraph is no wider than its graph, and a short stretch around a largest bag has far fewer
// prefixes to rule out than a long graph.
void Layout::raise(int& lower_bound, Random& random, Budget budget) {
  const int length =
      std::min({size(), max_stretch, (8 + static_cast<int>(random.below(24))) * (width_ + 1)});
  int peak = static_cast<int>(random.below(size()));
  while (sizes_[peak] <= width_) peak = (peak + 1) % size();
  const auto begin = order_.begin() + std::clamp(peak - length / 2, 0, size() - length);
  const Graph part = induced(*graph_, {begin, begin + length});
  WidthProblem whole{length, 0, {}};
  for (Vertex v = 0; v < length; ++v) {
    whole.needs.emplace_back(part.neighbors(v).begin(), part.neighbors(v).end()).push_back(v);
  }
  budget.spend(2000 + 2.0 * size() + 3.0 * graph_->arc_count() + 200.0 * length +
               60.0 * part.arc_count());
  const int capacity = capacity_for(length, round_steps_ / 2);
  while (lower_bound < width_ &&
         search_width(whole, lower_bound, capacity, Goal::proof, random, budget).impossible) {
    ++lower_bound;
  }
}

// Goes along the order until it meets a largest bag that it cannot shrink.
void Layout::lower_peaks(Random& random, Budget budget) {
  turn_around(budget);
  for (int peak = size() - 1; peak >= 0; --peak) {
    if (sizes_[peak] > width_ && !lower(peak, random, budget)) return;
  }
  const int width = *std::max_element(sizes_.begin(), sizes_.end()) - 1;
  assert(width <= width_);
  width_ = width;
}

// Keeps a random part of the order before the peak and searches the rest. A long graph has many
// peaks, most of them easy, so there the search begins short and narrow.
bool Layout::lower(int peak, Random& random, Budget budget) {
  const auto up_to = [&](int bound) { return static_cast<int>(random.below(bound)); };
  const auto search = [&](int begin, int end, int capacity) {
    if (end - begin + width_ >= WidthProblem::max_vertices) return false;
    const WidthOutcome outcome = search_width(problem(begin, end, budget), width_ - 1, capacity,
                                              Goal::order, random, budget);
    if (!outcome.finished.empty()) rearrange(begin, end, outcome.finished);
    return !outcome.finished.empty();
  };
  if (size() <= max_stretch) {
    return search(0, peak + 1 + up_to(size() - peak), capacity_for(size(), round_steps_ / 4));
  }
  for (int attempt = 1; budget.left() > 0; ++attempt) {
    const int reach = std::min(max_stretch / 2, 2 * (width_ + 1) * (1 + attempt));
    const int capacity = 1 << attempt;
    if (attempt > 1 && capacity > capacity_for(2 * reach, round_steps_ / 2)) break;
    const int begin = std::max(0, peak - reach / 2 - up_to(reach / 2));
    if (search(begin, std::min(size(), peak + 1 + up_to(reach)), capacity)) return true;
  }
  return false;
}

// The beam finishes the vertices of a stretch from its last position to its first.
WidthProblem Layout::problem(int begin, int end, Budget budget) {
  WidthProblem result{end - begin, sizes_[end - 1], {}};
  VertexOrder earlier;
  double work = 1000;
  for (int i = begin; i < end; ++i) {
    std::vector<Vertex>& needs = result.needs.emplace_back();
    needs.reserve(graph_->degree(order_[i]) + 1);
    const auto need = [&](Vertex v) {
      const auto [first, last] = decomposition_.intervals[v];
      if (last >= end) return;
      if (first < begin && local_[v] < 0) {
        local_[v] = result.vertex_count++;
        earlier.push_back(v);
      }
      needs.push_back(first < begin ? local_[v] : first - begin);
    };
    need(order_[i]);
    for (const Vertex u : graph_->neighbors(order_[i])) need(u);
    work += 60 + 5 * graph_->degree(order_[i]);
  }
  for (const Vertex v : earlier) local_[v] = -1;
  result.bag_size -= static_cast<int>(result.needs.back().size());
  budget.spend(work);
  return result;
}

// Touches only the stretch and its neighbors, so that many stretches cost no more than the graph.
void Layout::rearrange(int begin, int end, const VertexOrder& finished) {
  std::vector<Interval>& intervals = decomposition_.intervals;
  const VertexOrder old(order_.begin() + begin, order_.begin() + end);
  const auto for_closed_neighbors = [&](Vertex v, const auto& visit) {
    visit(intervals[v].last);
    for (const Vertex u : graph_->neighbors(v)) visit(intervals[u].last);
  };
  int bag_size = sizes_[end - 1];
  for (int i = end - 1; i >= begin; --i) {
    for_closed_neighbors(order_[i], [&](int& last) {
      if (last >= end || last < 0) return;
      bag_size -= last == end - 1;
      last = -1;
    });
  }
  for (int i = end - 1; i >= begin; --i) {
    order_[i] = old[finished[end - 1 - i]];
    intervals[order_[i]].first = i;
    for_closed_neighbors(order_[i], [&](int& last) {
      if (last >= 0) return;
      ++bag_size;
      last = i;
    });
    sizes_[i] = bag_size--;
  }
}

}  // namespace pathcolor
