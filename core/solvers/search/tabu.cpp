#include "tabu.hpp"

#include <utility>
#include <vector>

#include "best_move.hpp"

namespace pathcolor {
namespace {

class TabuCol {
 public:
  TabuCol(const Graph& graph, int k, Coloring start, Random& random)
      : graph_(graph),
        k_(k),
        random_(random),
        coloring_(std::move(start)),
        around_(graph.vertex_count() * k),
        tabu_until_(around_.size()),
        place_(graph.vertex_count(), -1) {
    for (const auto [u, v] : graph.arcs()) {
      ++around_[u * k + coloring_[v]];
      ++around_[v * k + coloring_[u]];
      conflicts_ += coloring_[u] == coloring_[v];
    }
    for (Vertex v = 0; v < graph.vertex_count(); ++v) update_conflict(v);
    fewest_conflicts_ = conflicts_;
  }

  RoughColoring run(int moves, Pulse& pulse) && {
    pulse.advance(4.0 * graph_.arc_count() + around_.size());
    for (int now = 0; now < moves && conflicts_ > 0; ++now) pulse.advance(move(now));
    for (; !since_best_.empty(); since_best_.pop_back()) {
      coloring_[since_best_.back().first] = since_best_.back().second;
    }
    return {std::move(coloring_), fewest_conflicts_};
  }

 private:
  // Returns the steps that it took.
  [[gnu::noinline]] int move(int now) {
    const int count = candidate_count(conflicted_.size());
    const int first = first_candidate(conflicted_.size(), random_);
    BestMove best(random_);
    for (int i = first; i < first + count; ++i) {
      const Vertex v = conflicted_[i];
      const int* const row = &around_[v * k_];
      const int own = coloring_[v];
      for (int color = 0; color < k_; ++color) {
        const int change = row[color] - row[own];
        if (change > best.cost || color == own) continue;
        const bool record = conflicts_ + change < fewest_conflicts_;
        if (record || tabu_until_[v * k_ + color] <= now) best.offer(change, v, color);
      }
    }
    const int work = 60 + count * (10 + k_);
    if (!best.found()) return work;
    tabu_until_[best.which * k_ + coloring_[best.which]] = now + 1 + tenure(count, 1, random_);
    recolor(best.which, best.color);
    return work + 3 * graph_.degree(best.which);
  }

  void recolor(Vertex v, int color) {
    const int old = std::exchange(coloring_[v], color);
    conflicts_ += around_[v * k_ + color] - around_[v * k_ + old];
    since_best_.emplace_back(v, old);
    if (conflicts_ <= fewest_conflicts_) {
      fewest_conflicts_ = conflicts_;
      since_best_.clear();
    }
    for (const Vertex u : graph_.neighbors(v)) {
      --around_[u * k_ + old];
      ++around_[u * k_ + color];
      if (coloring_[u] == old || coloring_[u] == color) update_conflict(u);
    }
    update_conflict(v);
  }

  void update_conflict(Vertex v) {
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

  const Graph& graph_;
  int k_;
  Random& random_;
  Coloring coloring_;
  std::vector<int> around_;      // [v * k + c]: the neighbors of v with color c
  std::vector<int> tabu_until_;  // likewise, in moves
  std::vector<Vertex> conflicted_;
  std::vector<int> place_;                          // in conflicted_, or -1
  std::vector<std::pair<Vertex, int>> since_best_;  // each move's vertex and old color
  int conflicts_ = 0;
  int fewest_conflicts_ = 0;
};

}  // namespace

RoughColoring tabu_search(const Graph& graph, int k, Coloring start, int moves, Random& random,
                          Pulse& pulse) {
  return TabuCol(graph, k, std::move(start), random).run(moves, pulse);
}

}  // namespace pathcolor
