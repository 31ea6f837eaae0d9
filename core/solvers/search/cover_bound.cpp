#include "cover_bound.hpp"

#include <algorithm>
#include <cstdint>
#include <numeric>
#include <utility>
#include <vector>

#include "../../support/sentence.hpp"

namespace pathcolor {
namespace {

// With more sets than this, the weights do not settle within seconds.
constexpr std::size_t max_sets = 50'000;
// A graph that is sparser has too many.
constexpr double min_density = 0.5;
// Branch and bound settles a smaller graph sooner.
constexpr int min_vertices = 32;

using Sets = std::vector<std::vector<Vertex>>;

// Bron and Kerbosch's listing (1973), with a pivot.
class SetLister {
 public:
  SetLister(const Graph& graph, double steps, Pulse& pulse)
      : graph_(graph), until_(pulse.done() + steps), pulse_(pulse) {}

  // Lists the maximal sets that extend the current one by `open` vertices and could not take a
  // `closed` one. False if there are too many, or the steps ran out.
  bool extend(std::vector<Vertex> open, std::vector<Vertex> closed) {
    if (open.empty()) {
      if (closed.empty()) sets.push_back(current_);
      return sets.size() <= max_sets;
    }
    // Every maximal set holds the pivot or one of its neighbors.
    const Vertex pivot = closed.empty() ? open[0] : closed[0];
    for (const Vertex v : std::vector(open)) {
      if (v != pivot && !graph_.adjacent(v, pivot)) continue;
      pulse_.advance(100 + 20.0 * (open.size() + closed.size()));
      std::erase(open, v);
      current_.push_back(v);
      if (pulse_.done() > until_ || !extend(apart(open, v), apart(closed, v))) return false;
      current_.pop_back();
      closed.push_back(v);
    }
    return true;
  }

  Sets sets;

 private:
  std::vector<Vertex> apart(std::vector<Vertex> vertices, Vertex v) const {
    std::erase_if(vertices, [&](Vertex u) { return graph_.adjacent(u, v); });
    return vertices;
  }

  const Graph& graph_;
  double until_;
  Pulse& pulse_;
  std::vector<Vertex> current_;
};

class Weighing {
 public:
  Weighing(const Sets& sets, int vertices)
      : sets_(sets), holding_(vertices), weights_(vertices), loads_(sets.size()) {
    for (int set = 0; set < sets.size(); ++set) {
      for (const Vertex v : sets[set]) holding_[v].push_back(set);
    }
    for (Vertex v = 0; v < vertices; ++v) add(v, unit);
  }

  // Takes a share of 2^-shift off the heaviest set, and returns the bound from before that.
  int lighten(int shift, Pulse& pulse) {
    const auto heaviest = std::max_element(loads_.begin(), loads_.end());
    const auto bound = static_cast<int>((total_ + *heaviest - 1) / *heaviest);
    for (const Vertex v : sets_[heaviest - loads_.begin()]) add(v, -(weights_[v] >> shift));
    if (total_ < unit) {
      for (Vertex v = 0; v < weights_.size(); ++v) add(v, weights_[v]);
    }
    pulse.advance(std::exchange(work_, 0) + loads_.size());
    return bound;
  }

 private:
  static constexpr std::int64_t unit = std::int64_t{1} << 40;

  void add(Vertex v, std::int64_t change) {
    weights_[v] += change;
    total_ += change;
    for (const int set : holding_[v]) loads_[set] += change;
    work_ += 10 + holding_[v].size();
  }

  const Sets& sets_;
  std::vector<std::vector<int>> holding_;
  std::vector<std::int64_t> weights_;
  std::vector<std::int64_t> loads_;  // the weight of each set
  std::int64_t total_ = 0;
  double work_ = 0;
};

}  // namespace

int cover_bound(const Graph& graph, double steps, Pulse& pulse) {
  const int n = graph.vertex_count();
  if (n < min_vertices || graph.arc_count() < min_density * n * (n - 1) / 2) return 0;
  const double until = pulse.done() + steps;
  std::vector<Vertex> all(n);
  std::iota(all.begin(), all.end(), 0);
  SetLister lister(graph, steps, pulse);
  if (!lister.extend(all, {})) return 0;
  Weighing weighing(lister.sets, n);
  int best = 0;
  // Large changes find the vertices that matter, and ever smaller ones their weights.
  constexpr int finest_shift = 12;
  for (int shift = 3; shift <= finest_shift; ++shift) {
    for (int rounds = 2 * n << shift; rounds > 0; --rounds) {
      if (pulse.done() > until) return best;
      best = std::max(best, weighing.lighten(shift, pulse));
    }
  }
  return best;
}

std::string cover_reason(int colors) {
  return "The vertices can be weighted so that " + grouped(colors - 1) +
         " of the heaviest independent set weigh less than the graph, so it needs " +
         counted(colors, "color") + ".";
}

}  // namespace pathcolor
