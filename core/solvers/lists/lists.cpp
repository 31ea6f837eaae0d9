#include "lists.hpp"

#include <algorithm>
#include <numeric>

#include "../../graph/pieces.hpp"
#include "forced.hpp"

namespace pathcolor {

namespace {

ListProblem part_of(const ListProblem& problem, Graph graph, const std::vector<Vertex>& vertices) {
  ListProblem part{std::move(graph), problem.k, problem.lists.induced(vertices), {}};
  for (const Vertex v : vertices) part.original.push_back(problem.original[v]);
  return part;
}

}  // namespace

ListProblem list_problem(const Graph& graph, int k, const ColorLists& lists) {
  ListProblem problem{graph, k, {}, std::vector<Vertex>(graph.vertex_count())};
  std::iota(problem.original.begin(), problem.original.end(), 0);
  for (Vertex v = 0; v < graph.vertex_count(); ++v) {
    const std::vector<int> colors = lists.colors(v, k);
    const int kept = std::min(lists.size(v, k), graph.degree(v) + 1);
    problem.lists.restrict(v, {colors.begin(), colors.begin() + kept});
  }
  return problem;
}

std::optional<ListProblem> propagate(ListProblem problem, Pins& colored) {
  auto& [graph, k, lists, original] = problem;
  if (strike_forced(graph, k, lists)) return std::nullopt;
  const std::vector<Vertex> rest = unforced(graph, k, lists);
  if (rest.size() == graph.vertex_count()) return problem;
  for (Vertex v = 0; v < graph.vertex_count(); ++v) {
    if (lists.size(v, k) == 1) colored.emplace_back(original[v], lists.colors(v, k)[0]);
  }
  return part_of(problem, induced(graph, rest), rest);
}

std::vector<ListProblem> split(const ListProblem& problem) {
  std::vector<ListProblem> parts;
  for (Piece& piece : pieces_of(problem.graph, 1)) {
    parts.push_back(part_of(problem, std::move(piece.graph), piece.vertices));
  }
  return parts;
}

}  // namespace pathcolor
