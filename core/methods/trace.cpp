#include "trace.hpp"

#include "../sweep/exact.hpp"

namespace pathcolor {
namespace {

TracedVertex trace_vertex(const PlainSweep& sweep, const PlainSweep::Axis& axis, Residue target,
                          int k) {
  const Vertex v = axis.vertex;
  TracedVertex traced{v, sweep.earlier(v), sweep.later(v), {}, {}, axis.window};
  for (Residue d = 0; d < k; ++d) {
    if (attains(traced.earlier, d, k)) traced.reachable.push_back(d);
    if (attains(traced.later, target - d, k)) traced.completable.push_back(d);
  }
  return traced;
}

std::vector<Residue> residues_of(const PlainSweep& sweep, std::size_t cell) {
  std::vector<Residue> residues(sweep.axes().size());
  for (std::size_t i = residues.size(); i-- > 0;) {
    const Window& window = sweep.axes()[i].window;
    residues[i] = window[cell % window.size()];
    cell /= window.size();
  }
  return residues;
}

}  // namespace

Trace trace(const Graph& graph, int k, const std::vector<Residue>& w, int arcs,
            std::size_t first_row, std::size_t row_count, double memory_bytes,
            const Monitor& monitor) {
  check_residues(graph, k, w);
  Trace result;
  // Three values for each row: its own and those of its two sources.
  const auto read = [&](const PlainSweep& sweep) {
    result = {{}, sweep.table().size(), {}};
    for (const auto& axis : sweep.axes()) {
      result.bag.push_back(trace_vertex(sweep, axis, w[axis.vertex], k));
    }
    std::vector<std::int64_t> values;
    const auto source = [&](std::optional<std::size_t> cell) -> std::optional<TracedSource> {
      values.push_back(cell ? sweep.previous_table()[*cell] : 0);
      if (!cell) return std::nullopt;
      return TracedSource{*cell, 0};
    };
    for (std::size_t cell = first_row; cell < result.cells && cell - first_row < row_count;
         ++cell) {
      values.push_back(sweep.table()[cell]);
      const auto from = arcs > 0 ? sweep.sources(cell) : PlainSweep::Sources{};
      result.rows.push_back(
          {residues_of(sweep, cell), 0, source(from.without_arc), source(from.with_arc)});
    }
    return values;
  };
  const auto values = exact_values(graph, k, w, arcs, read, memory_bytes, monitor);
  for (std::size_t i = 0; i < result.rows.size(); ++i) {
    TracedRow& row = result.rows[i];
    row.value = values[3 * i];
    if (row.without_arc) row.without_arc->value = values[3 * i + 1];
    if (row.with_arc) row.with_arc->value = values[3 * i + 2];
  }
  return result;
}

}  // namespace pathcolor
