#include "edge_painter.hpp"

#include <algorithm>
#include <unordered_map>
#include <utility>
#include <vector>

#include "../../graph/incidence.hpp"
#include "../../solvers/natural/partition_run.hpp"
#include "../../support/random.hpp"

namespace pathcolor {
namespace {

constexpr int none = -1;
constexpr double steps_per_lookup = 30;
// Chains for one edge before the search takes over. `npm run bench -- questions` has graphs that
// need them.
constexpr int max_chains = 400;

class EdgePainter {
 public:
  EdgePainter(const Graph& graph, int k, std::uint64_t seed, const Monitor& monitor)
      : arcs_(graph.arcs()),
        k_(k),
        random_(seed),
        pulse_(vertex_pulse(monitor, "coloring", next_, graph.arc_count())),
        colors_(arcs_.size(), none),
        in_fan_of_(arcs_.size(), none) {}

  std::optional<Coloring> paint_all(bool (EdgePainter::*insert)(int edge)) {
    for (; next_ < arcs_.size(); ++next_) {
      if (!paint_directly(next_) && !(this->*insert)(next_)) return std::nullopt;
    }
    return colors_;
  }

  // The fan is a row of the hub's edges, each of which could take the color of the next. It grows
  // until its last edge can be colored, or until it runs into itself, which one chain resolves.
  bool insert_by_fan(int edge) {
    const Vertex hub = arcs_[edge].tail;
    const auto rim = [&](int spoke) { return other_end(arcs_[spoke], hub); };
    std::vector<int> fan;
    int color = none;
    for (int spoke = edge; spoke != none && in_fan_of_[spoke] != edge;
         spoke = edge_at(hub, color)) {
      fan.push_back(spoke);
      in_fan_of_[spoke] = edge;
      color = free_color(rim(spoke));
    }
    swap_chain(hub, color, free_color(hub));
    for (std::size_t i = 0;; ++i) {
      if (edge_at(rim(fan[i]), color) == none) {
        paint(fan[i], color);
        return true;
      }
      paint(fan[i], erase(fan[i + 1]));
    }
  }

  bool insert_by_chains(int edge) {
    for (int chain = 0; chain < max_chains; ++chain) {
      auto [u, v] = arcs_[edge];
      if (random_.below(2) == 0) std::swap(u, v);
      const int color = free_color(u);
      swap_chain(v, color, free_color(v));
      if (edge_at(u, color) == none) {
        paint(edge, color);
        return true;
      }
      // The chain came round an odd cycle to u. Leave another edge open, and change what u lacks.
      const int displaced = edge_at(u, color);
      paint(edge, erase(displaced));
      edge = displaced;
      swap_chain(u, static_cast<int>(random_.below(k_)), free_color(u));
    }
    return false;
  }

 private:
  std::int64_t key(Vertex v, int color) const { return std::int64_t{v} * k_ + color; }

  int edge_at(Vertex v, int color) {
    pulse_.advance(steps_per_lookup);
    const auto found = edges_.find(key(v, color));
    return found == edges_.end() ? none : found->second;
  }

  // The first color from a random one on that is free at both vertices.
  int free_color(Vertex u, Vertex v) {
    const int start = static_cast<int>(random_.below(k_));
    for (int i = 0; i < k_; ++i) {
      const int color = (start + i) % k_;
      if (edge_at(u, color) == none && (u == v || edge_at(v, color) == none)) return color;
    }
    return none;
  }
  int free_color(Vertex v) { return free_color(v, v); }

  bool paint_directly(int edge) {
    const int color = free_color(arcs_[edge].tail, arcs_[edge].head);
    if (color != none) paint(edge, color);
    return color != none;
  }

  void paint(int edge, int color) {
    colors_[edge] = color;
    for (const Vertex v : {arcs_[edge].tail, arcs_[edge].head}) edges_[key(v, color)] = edge;
  }

  // Returns the color that the edge had.
  int erase(int edge) {
    for (const Vertex v : {arcs_[edge].tail, arcs_[edge].head})
      edges_[key(v, colors_[edge])] = none;
    return std::exchange(colors_[edge], none);
  }

  // Frees `wanted` at v, where `spare` is free.
  void swap_chain(Vertex v, int wanted, int spare) {
    for (int arriving = none;; std::swap(wanted, spare)) {
      const int leaving = edge_at(v, wanted);
      edges_[key(v, wanted)] = arriving;
      edges_[key(v, spare)] = leaving;
      if (leaving == none) return;
      colors_[leaving] = spare;
      v = other_end(arcs_[leaving], v);
      arriving = leaving;
    }
  }

  const std::vector<Arc>& arcs_;
  int k_;
  Random random_;
  int next_ = 0;
  Pulse pulse_;
  Coloring colors_;
  std::vector<int> in_fan_of_;
  // By vertex and color. An array would have n·Δ entries, however few vertices have that degree.
  std::unordered_map<std::int64_t, int> edges_;
};

}  // namespace

Coloring vizing_coloring(const Graph& graph, const Monitor& monitor) {
  EdgePainter painter(graph, graph.max_degree() + 1, 0, monitor);
  return painter.paint_all(&EdgePainter::insert_by_fan).value();
}

std::optional<Coloring> kempe_coloring(const Graph& graph, std::uint64_t seed,
                                       const Monitor& monitor) {
  return EdgePainter(graph, graph.max_degree(), seed, monitor)
      .paint_all(&EdgePainter::insert_by_chains);
}

}  // namespace pathcolor
