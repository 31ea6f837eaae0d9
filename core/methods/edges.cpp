#include "edges.hpp"

#include <stdexcept>
#include <utility>

#include "../graph/blocks.hpp"
#include "../graph/incidence.hpp"
#include "../graph/pieces.hpp"
#include "auto.hpp"
#include "edges/edge_painter.hpp"
#include "natural.hpp"
#include "refuse_lists.hpp"
#include "search/dsatur.hpp"
#include "wording.hpp"

namespace pathcolor {
namespace {

void refuse_vertex_settings(const Settings& settings) {
  refuse_lists(settings, "Edge coloring");
  if (settings.decomposition) throw InputError("Edge coloring takes no decomposition.");
}

// The edges of one color pair vertices off, so an odd number of vertices always leaves one out.
std::optional<std::string> overfull_reason(const Graph& part, int k) {
  const int pairs = part.vertex_count() / 2;
  if (part.arc_count() <= std::int64_t{k} * pairs) return std::nullopt;
  return "Among " + grouped(part.vertex_count()) + " vertices, one color can take at most " +
         counted(pairs, "edge") + ", and there are " + grouped(part.arc_count()) +
         " (an overfull graph).";
}

std::optional<std::string> why_too_few(const Graph& graph, int k) {
  if (k < graph.max_degree()) return grouped(graph.max_degree()) + " edges meet at one vertex.";
  for (const Piece& piece : pieces_of(graph)) {
    if (auto reason = overfull_reason(piece.graph, k)) return reason;
  }
  for (const Subgraph& block : blocks(graph)) {
    if (auto reason = overfull_reason(block.graph, k)) return reason;
  }
  return std::nullopt;
}

// Checked at each vertex, which needs no line graph.
Solution edges_colored(const Graph& graph, int k, Coloring coloring, std::string reason) {
  std::vector<Vertex> seen_at(k, -1);
  const auto stars = incident_arcs(graph);
  for (Vertex v = 0; v < stars.size(); ++v) {
    for (const int arc : stars[v]) {
      const int color = coloring[arc];
      if (color < 0 || color >= k || std::exchange(seen_at[color], v) == v) {
        throw std::logic_error("An edge coloring failed its check. This is a fault in pathcolor.");
      }
    }
  }
  return {Verdict::colorable, Method::automatic, std::move(coloring), 0.0, {}, std::move(reason)};
}

Solution colored_by_vizing(const Graph& graph, const Monitor& monitor) {
  return edges_colored(graph, graph.max_degree() + 1, vizing_coloring(graph, monitor),
                       "One color more than the largest degree is always enough (Vizing).");
}

}  // namespace

Solution solve_edges(const Graph& graph, int k, const Settings& settings, const Monitor& monitor) {
  refuse_vertex_settings(settings);
  if (auto reason = why_too_few(graph, k)) return refuted(Method::automatic, 0, std::move(*reason));
  try {
    if (k > graph.max_degree()) return colored_by_vizing(graph, monitor);
    if (auto coloring = kempe_coloring(graph, settings.seed, monitor)) {
      return edges_colored(
          graph, k, std::move(*coloring),
          color_count(dsatur(graph)) <= 2
              ? "A bipartite graph needs no more colors than its largest degree (Kőnig)."
              : "Swapping pairs of colors along paths made room for every edge.");
    }
  } catch (const LimitReached& limit) {
    return undecided(Method::automatic, limit);
  }
  Solution solution = solve_auto(line_graph(graph), k, settings, monitor);
  solution.reason = "The line graph has a vertex for each edge. " + solution.reason;
  return solution;
}

BigInteger count_edge_colorings(const Graph& graph, int k, const Settings& settings,
                                const Monitor& monitor) {
  refuse_vertex_settings(settings);
  return why_too_few(graph, k) ? 0 : count_colorings(line_graph(graph), k, settings, monitor);
}

ChromaticBounds chromatic_index(const Graph& graph, const Settings& settings,
                                const Monitor& monitor, const BoundsListener& listener) {
  refuse_vertex_settings(settings);
  const int degree = graph.max_degree();
  const Solution first = colored_by_vizing(graph, monitor);
  const std::string floor = degree > 1 ? " " + why_too_few(graph, degree - 1).value() : "";
  ChromaticBounds bounds{
      degree, color_count(first.coloring.value()), 0, first.coloring.value(), first.reason + floor,
      {}};
  if (bounds.upper == degree) {
    bounds.reason = "A coloring with " + counted(degree, "color") + " was found." + floor;
  }
  if (listener) listener(bounds);
  if (bounds.upper == degree) return bounds;

  Solution fewer;
  try {
    fewer = solve_edges(graph, degree, settings, monitor);
  } catch (const InputError& too_large) {
    fewer = undecided(Method::automatic, {Limit::work, too_large.what()});
  }
  if (fewer.coloring) {
    bounds = {degree, degree, 0, *fewer.coloring, fewer.reason + floor, {}};
  } else if (fewer.verdict == Verdict::not_colorable) {
    bounds.lower = bounds.upper;
    bounds.error_bound = fewer.error_bound.value();
    bounds.reason = first.reason + " " + grouped(degree) + " colors are too few. " + fewer.reason;
  } else {
    bounds.limit = fewer.limit;
    bounds.reason += " " + fewer.reason;
  }
  if (listener) listener(bounds);
  return bounds;
}

}  // namespace pathcolor
