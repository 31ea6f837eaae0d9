// κ(w) as section 3.1 of the paper computes it: one arc at a time, s'(d) = s(d) − s(d − arc), over
// the product of the open vertices' windows. The arcs are taken as the graph lists them.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include "../support/monitor.hpp"
#include "window.hpp"

namespace pathcolor {

class PlainSweep {
 public:
  struct Axis {
    Vertex vertex;
    Window window;
  };
  // The cells of the previous table that make a cell. One that is outside a window counts as 0.
  struct Sources {
    std::optional<std::size_t> without_arc;
    std::optional<std::size_t> with_arc;
  };

  // With modulus 0 the values are exact until overflowed(). The graph must outlive the sweep.
  PlainSweep(const Graph& graph, int k, std::vector<Residue> w, std::int64_t modulus = 0);

  void take_arc(Pulse& pulse);

  int arcs_done() const { return arcs_done_; }
  bool overflowed() const { return overflowed_; }
  // The bag: the open vertices and both ends of the latest arc. Cells are in lexicographic order.
  const std::vector<Axis>& axes() const { return axes_; }
  const std::vector<std::int64_t>& table() const { return table_; }
  const std::vector<std::int64_t>& previous_table() const { return previous_; }
  Sources sources(std::size_t cell) const;
  ArcCounts earlier(Vertex v) const { return earlier_[v]; }
  ArcCounts later(Vertex v) const { return later_[v]; }
  // Once all arcs are taken.
  std::int64_t kappa() const { return table_.empty() ? 0 : table_[0]; }

 private:
  // One end of the latest arc: where each member of its window lay in the previous one, or -1.
  struct End {
    std::size_t position = 0;
    std::size_t previous_length = 1;
    std::vector<int> without_arc;
    std::vector<int> with_arc;
  };

  void forget_finished_vertices();
  End advance(Vertex v, int difference);
  std::size_t cells_between(std::size_t first_axis, std::size_t end_axis) const;

  const Graph& graph_;
  int k_;
  std::vector<Residue> w_;
  std::int64_t modulus_;
  std::vector<ArcCounts> earlier_, later_;
  std::vector<Axis> axes_;
  std::vector<std::int64_t> table_, previous_;
  End outer_, inner_;
  std::size_t between_ = 1, run_ = 1;
  int arcs_done_ = 0;
  bool overflowed_ = false;
};

struct PlainCost {
  double total_cells = 0;
  double peak_cells = 1;
  std::vector<double> cells{1};  // after 0, 1, 2, … arcs
  double bytes() const { return 2 * sizeof(std::int64_t) * peak_cells; }
};

// The exact sizes of the tables over the first `arcs` arcs, found without allocating one.
PlainCost plain_cost(const Graph& graph, int k, const std::vector<Residue>& w, int arcs);

}  // namespace pathcolor
