#include "plain_sweep.hpp"

#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <utility>

namespace pathcolor {
namespace {

constexpr std::int64_t exact_limit = std::int64_t{1} << 61;

int position_in(const Window& window, Residue d) {
  const auto found = std::lower_bound(window.begin(), window.end(), d);
  return found != window.end() && *found == d ? static_cast<int>(found - window.begin()) : -1;
}

void count_arc(ArcCounts& earlier, ArcCounts& later, int difference) {
  ++(difference > 0 ? earlier.out : earlier.in);
  --(difference > 0 ? later.out : later.in);
}

}  // namespace

PlainSweep::PlainSweep(const Graph& graph, int k, std::vector<Residue> w, std::int64_t modulus)
    : graph_(graph),
      k_(k),
      w_(std::move(w)),
      modulus_(modulus),
      earlier_(graph.vertex_count()),
      later_(arc_counts(graph)),
      table_{1} {
  // An isolated vertex never enters a bag, and only 0 is its degree difference.
  for (Vertex v = 0; v < graph.vertex_count(); ++v) {
    if (graph.degree(v) == 0 && w_[v] != 0) table_[0] = 0;
  }
}

std::size_t PlainSweep::cells_between(std::size_t first_axis, std::size_t end_axis) const {
  std::size_t cells = 1;
  for (std::size_t i = first_axis; i < end_axis; ++i) cells *= axes_[i].window.size();
  return cells;
}

// A finished vertex's window is {w(v)}, or empty if no subgraph gives it w(v).
void PlainSweep::forget_finished_vertices() {
  std::erase_if(axes_, [&](const Axis& axis) {
    return later_[axis.vertex].in + later_[axis.vertex].out == 0;
  });
  table_.resize(cells_between(0, axes_.size()));
}

PlainSweep::End PlainSweep::advance(Vertex v, int difference) {
  End end;
  while (end.position < axes_.size() && axes_[end.position].vertex != v) ++end.position;
  if (end.position == axes_.size()) axes_.push_back({v, {0}});
  count_arc(earlier_[v], later_[v], difference);
  Window& current = axes_[end.position].window;
  const Window previous = std::exchange(current, window(earlier_[v], later_[v], w_[v], k_));
  end.previous_length = previous.size();
  for (const Residue d : current) {
    end.without_arc.push_back(position_in(previous, d));
    end.with_arc.push_back(position_in(previous, residue(d - difference, k_)));
  }
  return end;
}

PlainSweep::Sources PlainSweep::sources(std::size_t cell) const {
  const auto peel = [&cell](std::size_t length) {
    return std::exchange(cell, cell / length) % length;
  };
  const std::size_t offset = peel(run_);
  const std::size_t j = peel(inner_.with_arc.size());
  const std::size_t middle = peel(between_);
  const std::size_t i = peel(outer_.with_arc.size());
  const auto source = [&](int a, int b) -> std::optional<std::size_t> {
    if (a < 0 || b < 0) return std::nullopt;
    const std::size_t row = (cell * outer_.previous_length + a) * between_ + middle;
    return (row * inner_.previous_length + b) * run_ + offset;
  };
  return {source(outer_.without_arc[i], inner_.without_arc[j]),
          source(outer_.with_arc[i], inner_.with_arc[j])};
}

void PlainSweep::take_arc(Pulse& pulse) {
  forget_finished_vertices();
  const Arc arc = graph_.arcs()[arcs_done_++];
  outer_ = advance(arc.tail, +1);
  inner_ = advance(arc.head, -1);
  if (outer_.position > inner_.position) std::swap(outer_, inner_);
  between_ = cells_between(outer_.position + 1, inner_.position);
  run_ = cells_between(inner_.position + 1, axes_.size());

  std::swap(table_, previous_);
  const std::size_t cells = cells_between(0, axes_.size());
  // Growing in place would hold the old and the new buffer at once.
  if (cells > table_.capacity()) table_ = std::vector<std::int64_t>();
  table_.resize(cells);
  // The axes after both ends are untouched, so runs of cells have runs of sources.
  for (std::size_t cell = 0; cell < cells; cell += run_) {
    const auto [without_arc, with_arc] = sources(cell);
    for (std::size_t i = 0; i < run_; ++i) {
      std::int64_t value = (without_arc ? previous_[*without_arc + i] : 0) -
                           (with_arc ? previous_[*with_arc + i] : 0);
      if (value < 0) value += modulus_;
      if (modulus_ == 0 && std::abs(value) > exact_limit) {
        overflowed_ = true;
        value = 0;
      }
      table_[cell + i] = value;
    }
    pulse.advance(run_);
  }
}

PlainCost plain_cost(const Graph& graph, int k, const std::vector<Residue>& w, int arcs) {
  std::vector<ArcCounts> earlier(graph.vertex_count()), later = arc_counts(graph);
  std::vector<int> lengths(graph.vertex_count(), 1);
  PlainCost cost;
  double cells = 1;
  for (int i = 0; i < arcs && cost.peak_cells < 1e300; ++i) {
    const Arc arc = graph.arcs()[i];
    for (const auto& [v, difference] : {std::pair{arc.tail, +1}, std::pair{arc.head, -1}}) {
      count_arc(earlier[v], later[v], difference);
      const int length = std::max<int>(window(earlier[v], later[v], w[v], k).size(), 1);
      cells = std::round(cells / std::exchange(lengths[v], length)) * length;
    }
    cost.cells.push_back(cells);
    cost.total_cells += cells;
    cost.peak_cells = std::max(cost.peak_cells, cells);
  }
  return cost;
}

}  // namespace pathcolor
