#include "partial_search.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "best_move.hpp"

namespace pathcolor {

PartialColoring::PartialColoring(const Graph& graph, int k, const ColorLists& lists, Coloring start,
                                 Random random)
    : graph_(graph), k_(k), lists_(lists), random_(random), coloring_(std::move(start)) {
  for (Vertex v = 0; v < graph.vertex_count(); ++v) {
    if (coloring_[v] < k && lists.allows(v, coloring_[v])) continue;
    coloring_[v] = k;
    left_out_.push_back(v);
  }
}

template <class Evicted>
void PartialColoring::move(int index, int color, Evicted evicted) {
  const Vertex v = std::exchange(left_out_[index], left_out_.back());
  left_out_.pop_back();
  coloring_[v] = color;
  ++moves_;
  for (const Vertex u : graph_.neighbors(v)) {
    if (coloring_[u] != color) continue;
    coloring_[u] = k_;
    left_out_.push_back(u);
    evicted(u);
  }
}

WeightingSearch::WeightingSearch(const Graph& graph, int k, const ColorLists& lists, Coloring start,
                                 Random random)
    : PartialColoring(graph, k, lists, std::move(start), random),
      weight_(graph.vertex_count(), 1),
      cost_(k + 1) {}

bool WeightingSearch::run(double steps, Pulse& pulse) {
  const double until = pulse.done() + steps;
  while (!left_out_.empty() && pulse.done() < until) pulse.advance(make_move());
  return left_out_.empty();
}

// Returns the steps that it took.
[[gnu::noinline]] int WeightingSearch::make_move() {
  const int index = static_cast<int>(random_.below(left_out_.size()));
  const Vertex v = left_out_[index];
  std::fill(cost_.begin(), cost_.end(), 0);
  for (const Vertex u : graph_.neighbors(v)) cost_[coloring_[u]] += weight_[u];
  BestMove best(random_);
  for (int color = 0; color < k_; ++color) {
    if (cost_[color] <= best.cost && lists_.allows(v, color)) best.offer(cost_[color], v, color);
  }
  move(index, best.color, [&](Vertex u) { ++weight_[u]; });
  return 80 + 3 * (k_ + graph_.degree(v));
}

PartialTabuSearch::PartialTabuSearch(const Graph& graph, int k, const ColorLists& lists,
                                     Coloring start, Random random)
    : PartialColoring(graph, k, lists, std::move(start), random),
      around_(graph.vertex_count() * k),
      tabu_until_(around_.size()) {
  for (Vertex v = 0; v < graph.vertex_count(); ++v) {
    if (coloring_[v] < k) announce(v, coloring_[v], 1);
  }
}

bool PartialTabuSearch::run(double steps, Pulse& pulse) {
  const double until = pulse.done() + steps;
  while (!left_out_.empty() && pulse.done() < until) pulse.advance(make_move());
  return left_out_.empty();
}

[[gnu::noinline]] int PartialTabuSearch::make_move() {
  const int count = candidate_count(left_out_.size());
  const int first = first_candidate(left_out_.size(), random_);
  BestMove best(random_);
  for (int index = first; index < first + count; ++index) {
    const Vertex v = left_out_[index];
    for (int color = 0; color < k_; ++color) {
      const int evictions = around_[v * k_ + color];
      if (evictions > best.cost || (evictions > 0 && tabu_until_[v * k_ + color] > moves_))
        continue;
      if (lists_.allows(v, color)) best.offer(evictions, index, color);
    }
  }
  int work = 60 + count * (10 + 2 * k_);
  if (!best.found()) {  // Every move is forbidden, so time has to pass.
    ++moves_;
    return work;
  }
  // No one tenure suits all graphs, and a short one can circle forever.
  constexpr std::array stretches{1, 4, 1, 2, 1, 16, 1, 8};
  const int stretch = stretches[(moves_ >> 14) % stretches.size()];
  announce(left_out_[best.which], best.color, 1);
  move(best.which, best.color, [&](Vertex u) {
    announce(u, best.color, -1);
    tabu_until_[u * k_ + best.color] = moves_ + tenure(count, stretch, random_);
    work += 5 * graph_.degree(u);
  });
  return work;
}

void PartialTabuSearch::announce(Vertex v, int color, int change) {
  for (const Vertex u : graph_.neighbors(v)) around_[u * k_ + color] += change;
}

}  // namespace pathcolor
