#include "edges.hpp"

#include <stdexcept>
#include <utility>

#include "../../answer/solution.hpp"
#include "../../graph/blocks.hpp"
#include "../../graph/incidence.hpp"
#include "../../graph/pieces.hpp"
#include "../../solvers/auto/auto.hpp"
#include "../../solvers/auto/descent.hpp"
#include "../../solvers/search/dsatur.hpp"
#include "../../support/sentence.hpp"
#include "../count.hpp"
#include "edge_painter.hpp"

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
  return concluded(Verdict::colorable, Method::automatic, 0.0, std::move(reason),
                   std::move(coloring));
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
  return prefaced("The line graph has a vertex for each edge.",
                  solve_auto(line_graph(graph), k, settings, monitor));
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
  Solution first = colored_by_vizing(graph, monitor);
  ChromaticBounds bounds;
  bounds.coloring = std::move(first.coloring).value();
  bounds.lower = degree;
  bounds.upper = color_count(bounds.coloring);
  bounds.upper_evidence = bounds.is_open() ? first.evidence : upper_reason(degree);
  if (degree > 1) bounds.lower_evidence = why_too_few(graph, degree - 1).value();
  bounds.restate();
  if (listener) listener(bounds);
  if (!bounds.is_open()) return bounds;

  Solution fewer;
  try {
    fewer = solve_edges(graph, degree, settings, monitor);
  } catch (const InputError& too_large) {
    fewer = undecided(Method::automatic, {Limit::work, too_large.what()});
  }
  if (fewer.coloring) {
    bounds.upper = degree;
    bounds.coloring = *fewer.coloring;
    bounds.upper_evidence = fewer.evidence;
  } else if (fewer.verdict == Verdict::not_colorable) {
    bounds.lower = bounds.upper;
    bounds.error_bound = fewer.error_bound.value();
    bounds.lower_evidence = grouped(degree) + " colors are too few. " + fewer.evidence;
  } else {
    bounds.limit = fewer.limit;
    bounds.lower_evidence = joined({bounds.lower_evidence, fewer.evidence});
    bounds.obstacle = fewer.obstacle;
  }
  bounds.restate();
  if (listener) listener(bounds);
  return bounds;
}

}  // namespace pathcolor
