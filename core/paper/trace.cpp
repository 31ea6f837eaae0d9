#include "trace.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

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

// The first and the last step to read. Going on may at most double the work, or add a few
// milliseconds, so that the step that was asked for does not wait for the large tables after it.
std::pair<int, int> cheap_steps(const Graph& graph, int k, const std::vector<Residue>& w,
                                const TraceRequest& request, double memory_bytes) {
  const int step = request.step;
  const int reach = std::min(request.around, graph.arc_count());
  const std::vector<double> cells =
      plain_cost(graph, k, w, std::min(step + reach, graph.arc_count())).cells;
  const int known = static_cast<int>(cells.size());
  if (step >= known) return {step, step};
  double spare_cells = std::accumulate(cells.begin(), cells.begin() + step, 1e6);
  double spare_rows = 8192;
  const auto listed = [&](int other) {
    spare_rows -= std::min<double>(cells[other], request.row_count);
    return spare_rows >= 0;
  };
  const auto swept = [&](int other) {
    spare_cells -= cells[other];
    return spare_cells >= 0 && PlainCost{0, cells[other]}.bytes() <= memory_bytes;
  };
  int first = step, last = step;
  for (int i = 0; i < reach; ++i) {
    if (last == step + i && last + 1 < known && swept(last + 1) && listed(last + 1)) ++last;
    if (first > 0 && listed(first - 1)) --first;
  }
  return {first, last};
}

}  // namespace

std::vector<Trace> trace(const Graph& graph, int k, const std::vector<Residue>& w,
                         const TraceRequest& request, double memory_bytes, const Monitor& monitor) {
  check_residues(graph, k, w);
  const auto [first, last] = cheap_steps(graph, k, w, request, memory_bytes);
  std::vector<Trace> moments(last - first + 1);
  // Three values for each row: its own and those of its two sources.
  const auto read = [&, first = first](const PlainSweep& sweep) {
    const int step = sweep.arcs_done();
    Trace& moment = moments[step - first] = {step, {}, sweep.table().size(), {}};
    for (const auto& axis : sweep.axes()) {
      moment.bag.push_back(trace_vertex(sweep, axis, w[axis.vertex], k));
    }
    std::vector<std::int64_t> values;
    const auto source = [&](std::optional<std::size_t> cell) -> std::optional<TracedSource> {
      values.push_back(cell ? sweep.previous_table()[*cell] : 0);
      if (!cell) return std::nullopt;
      return TracedSource{*cell, 0};
    };
    // The last table has at most one cell, and κ needs it whichever rows are asked for.
    const std::size_t start = step == graph.arc_count() ? 0 : request.first_row;
    for (std::size_t cell = start; cell < moment.cells && cell - start < request.row_count;
         ++cell) {
      values.push_back(sweep.table()[cell]);
      const auto from = step > 0 ? sweep.sources(cell) : PlainSweep::Sources{};
      moment.rows.push_back(
          {residues_of(sweep, cell), 0, source(from.without_arc), source(from.with_arc)});
    }
    return values;
  };
  const auto values = exact_values(graph, k, w, last, read, memory_bytes, monitor, last - first);
  auto value = values.begin();
  for (Trace& moment : moments) {
    for (TracedRow& row : moment.rows) {
      row.value = value[0];
      if (row.without_arc) row.without_arc->value = value[1];
      if (row.with_arc) row.with_arc->value = value[2];
      value += 3;
    }
  }
  return moments;
}

}  // namespace pathcolor
