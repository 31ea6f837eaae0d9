#include "tabu.hpp"

#include <algorithm>
#include <array>
#include <limits>
#include <utility>

namespace pathcolor {

TabuSearch::TabuSearch(const Graph& graph, int k, Coloring start, std::uint64_t seed)
    : graph_(graph),
      k_(k),
      random_(seed),
      coloring_(std::move(start)),
      around_(graph.vertex_count() * k),
      tabu_until_(around_.size()),
      place_(graph.vertex_count(), -1) {
  const auto announce = [&](Vertex v) {
    for (const Vertex u : graph.neighbors(v)) ++around_[u * k + coloring_[v]];
  };
  for (Vertex v = 0; v < graph.vertex_count(); ++v) {
    if (coloring_[v] < k) announce(v);
  }
  for (Vertex v = 0; v < graph.vertex_count(); ++v) {
    if (coloring_[v] < k) continue;
    const int* const row = &around_[v * k];
    coloring_[v] = static_cast<int>(std::min_element(row, row + k) - row);
    conflicts_ += row[coloring_[v]];
    announce(v);
  }
  for (Vertex v = 0; v < graph.vertex_count(); ++v) update_conflict(v);
  fewest_conflicts_ = conflicts_;
}

bool TabuSearch::run(double steps, Pulse& pulse) {
  const double until = pulse.done() + steps;
  while (conflicts_ > 0 && pulse.done() < until) pulse.advance(move());
  return conflicts_ == 0;
}

// Returns the steps that it took.
[[gnu::noinline]] int TabuSearch::move() {
  // On a large graph a move looks at only some of the conflicts.
  const int count = static_cast<int>(conflicted_.size());
  const int window = std::min(count, 128);
  const int first = count > window ? static_cast<int>(random_.below(count - window + 1)) : 0;
  Vertex chosen = conflicted_[random_.below(count)];
  int color = (coloring_[chosen] + 1 + static_cast<int>(random_.below(k_ - 1))) % k_;
  int best = std::numeric_limits<int>::max();
  int ties = 0;
  for (int i = first; i < first + window; ++i) {
    const Vertex v = conflicted_[i];
    const int* const row = &around_[v * k_];
    const int own = row[coloring_[v]];
    for (int c = 0; c < k_; ++c) {
      const int change = row[c] - own;
      if (change > best || c == coloring_[v]) continue;
      if (tabu_until_[v * k_ + c] > moves_ && conflicts_ + change >= fewest_conflicts_) continue;
      ties = change < best ? 1 : ties + 1;
      best = change;
      if (ties == 1 || random_.below(ties) == 0) {
        chosen = v;
        color = c;
      }
    }
  }
  // No one tenure suits all graphs, and a short one can circle forever.
  constexpr std::array stretches{1, 4, 1, 2, 1, 16, 1, 8};
  const int stretch = stretches[(moves_ >> 13) % stretches.size()];
  tabu_until_[chosen * k_ + coloring_[chosen]] =
      ++moves_ + random_.below(10 * stretch) + window * 3 / 5;
  recolor(chosen, color);
  return 60 + window * (10 + 2 * k_) + 4 * graph_.degree(chosen);
}

void TabuSearch::recolor(Vertex v, int color) {
  const int old = std::exchange(coloring_[v], color);
  conflicts_ += around_[v * k_ + color] - around_[v * k_ + old];
  fewest_conflicts_ = std::min(fewest_conflicts_, conflicts_);
  for (const Vertex u : graph_.neighbors(v)) {
    --around_[u * k_ + old];
    ++around_[u * k_ + color];
    if (coloring_[u] == old || coloring_[u] == color) update_conflict(u);
  }
  update_conflict(v);
}

void TabuSearch::update_conflict(Vertex v) {
  const bool in_conflict = around_[v * k_ + coloring_[v]] > 0;
  if (in_conflict && place_[v] < 0) {
    place_[v] = static_cast<int>(conflicted_.size());
    conflicted_.push_back(v);
  } else if (!in_conflict && place_[v] >= 0) {
    place_[conflicted_.back()] = place_[v];
    conflicted_[place_[v]] = conflicted_.back();
    conflicted_.pop_back();
    place_[v] = -1;
  }
}

}  // namespace pathcolor
