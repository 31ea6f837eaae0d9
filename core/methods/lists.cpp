#include "lists.hpp"

#include <algorithm>
#include <numeric>

#include "../decomposition/pieces.hpp"

namespace pathcolor {

ListProblem list_problem(const Graph& graph, int k, const std::vector<Vertex>& clique) {
  ListProblem problem{graph, {}, std::vector<Vertex>(graph.vertex_count())};
  std::iota(problem.original.begin(), problem.original.end(), 0);
  for (Vertex v = 0; v < graph.vertex_count(); ++v) {
    auto& list = problem.lists.emplace_back(std::min(k, graph.degree(v) + 1));
    std::iota(list.begin(), list.end(), 0);
  }
  for (int i = 0; i < clique.size(); ++i) problem.lists[clique[i]].assign(i < k ? 1 : 0, i);
  return problem;
}

std::optional<ListProblem> propagate(ListProblem problem, Pins& colored) {
  auto& lists = problem.lists;
  std::vector<Vertex> forced;
  for (Vertex v = 0; v < problem.graph.vertex_count(); ++v) {
    if (lists[v].empty()) return std::nullopt;
    if (lists[v].size() == 1) forced.push_back(v);
  }
  if (forced.empty()) return problem;
  for (std::size_t i = 0; i < forced.size(); ++i) {
    const int color = lists[forced[i]][0];
    for (const Vertex u : problem.graph.neighbors(forced[i])) {
      if (std::erase(lists[u], color) == 0) continue;
      if (lists[u].empty()) return std::nullopt;
      if (lists[u].size() == 1) forced.push_back(u);
    }
  }
  ListProblem rest;
  std::vector<Vertex> kept;
  for (Vertex v = 0; v < problem.graph.vertex_count(); ++v) {
    if (lists[v].size() == 1) {
      colored.emplace_back(problem.original[v], lists[v][0]);
    } else {
      kept.push_back(v);
      rest.lists.push_back(std::move(lists[v]));
      rest.original.push_back(problem.original[v]);
    }
  }
  rest.graph = induced(problem.graph, kept);
  return rest;
}

std::vector<ListProblem> split(const ListProblem& problem) {
  std::vector<ListProblem> parts;
  for (Piece& piece : pieces_of(problem.graph, 1)) {
    ListProblem& part = parts.emplace_back();
    part.graph = std::move(piece.graph);
    for (const Vertex v : piece.vertices) {
      part.lists.push_back(problem.lists[v]);
      part.original.push_back(problem.original[v]);
    }
  }
  return parts;
}

}  // namespace pathcolor
