#include "evolution.hpp"

#include <algorithm>
#include <limits>
#include <utility>

#include "best_move.hpp"

namespace pathcolor {
namespace {

// Near the values that Moalic and Gondran use for graphs of a few hundred vertices.
// `npm run bench -- chromatic` shows their effect.
constexpr int least_moves_per_child = 4000, moves_per_vertex = 8;
constexpr int generations_per_cycle = 10;
constexpr double alike_share = 0.99;  // of the vertices

constexpr int most_moves_per_child = 1 << 20;
constexpr double steps_per_move = 500;  // a guess, until a generation has been timed
constexpr int no_best = std::numeric_limits<int>::max();

}  // namespace

Evolution::Evolution(const Graph& graph, int k, Random random)
    : graph_(graph),
      k_(k),
      random_(random),
      moves_per_child_(std::max(least_moves_per_child, moves_per_vertex * graph.vertex_count())),
      generation_steps_(2 * steps_per_move * moves_per_child_) {
  restart();
}

void Evolution::restart() {
  for (Coloring* coloring : {&parents_[0], &parents_[1], &elder_}) {
    coloring->resize(graph_.vertex_count());
    for (int& color : *coloring) color = static_cast<int>(random_.below(k_));
  }
  best_.conflicts = no_best;
  generations_ = 0;
}

bool Evolution::run(double steps, Pulse& pulse) {
  for (savings_ += steps; savings_ >= generation_steps_; savings_ -= generation_steps_) {
    const double before = pulse.done();
    breed(pulse);
    if (best_.conflicts == 0) return true;
    generation_steps_ = pulse.done() - before;
    if (++generations_ % generations_per_cycle == 0) {
      const int replaced = alike(parents_[1], elder_) ? 1 : 0;
      parents_[replaced] = std::exchange(elder_, best_.coloring);
      best_.conflicts = no_best;
    }
    // Parents that have met have nothing left to exchange. Longer searches keep them apart longer.
    if (alike(parents_[0], parents_[1])) {
      moves_per_child_ = std::min(most_moves_per_child, moves_per_child_ * 3 / 2);
      restart();
    }
  }
  return false;
}

void Evolution::breed(Pulse& pulse) {
  parents_ = {crossed(parents_[0], parents_[1]), crossed(parents_[1], parents_[0])};
  for (Coloring& parent : parents_) {
    pulse.advance(2.0 * k_ * graph_.vertex_count());
    const RoughColoring child = tabu_search(graph_, k_, parent, moves_per_child_, random_, pulse);
    moves_ += moves_per_child_;
    parent = child.coloring;
    if (child.conflicts <= best_.conflicts) best_ = child;
    if (child.conflicts == 0) return;
  }
}

// Galinier and Hao's crossover (1999): the parents take turns to pass on their largest class.
Coloring Evolution::crossed(const Coloring& first, const Coloring& second) {
  Coloring child(first.size(), -1);
  for (int color = 0; color < k_; ++color) {
    const Coloring& parent = color % 2 == 0 ? first : second;
    std::vector<int> sizes(k_);
    for (Vertex v = 0; v < child.size(); ++v) sizes[parent[v]] += child[v] < 0;
    BestMove largest(random_);
    for (int each = 0; each < k_; ++each) {
      if (-sizes[each] <= largest.cost) largest.offer(-sizes[each], 0, each);
    }
    for (Vertex v = 0; v < child.size(); ++v) {
      if (child[v] < 0 && parent[v] == largest.color) child[v] = color;
    }
  }
  for (int& color : child) {
    if (color < 0) color = static_cast<int>(random_.below(k_));
  }
  return child;
}

// Whether they are nearly the same partition, whatever the names of their colors.
bool Evolution::alike(const Coloring& first, const Coloring& second) const {
  std::vector<int> shared(k_ * k_);
  for (Vertex v = 0; v < first.size(); ++v) ++shared[first[v] * k_ + second[v]];
  int agreeing = 0;
  for (auto row = shared.begin(); row != shared.end(); row += k_) {
    agreeing += *std::max_element(row, row + k_);
  }
  return agreeing > alike_share * first.size();
}

}  // namespace pathcolor
