#include "separator_witness.hpp"

#include <algorithm>

#include "../../sweep/plan.hpp"

namespace pathcolor {
namespace {

// The original names of the vertices in the bag where half of the sweep's cells are behind it.
std::vector<Vertex> middle_bag(const ListProblem& problem, int k) {
  const Graph& graph = problem.graph;
  const Plan plan = make_plan(graph, k);
  std::vector<int> done(graph.vertex_count());
  double cells = 0;
  Arc last{0, 0};
  for (int i = 0; i < graph.arc_count() && 2 * cells < plan.cost.total_cells; ++i) {
    last = graph.arcs()[i];
    ++done[last.tail];
    ++done[last.head];
    cells += plan.cells[i];
  }
  std::vector<Vertex> bag;
  for (Vertex v = 0; v < graph.vertex_count(); ++v) {
    const bool open = done[v] > 0 && done[v] < graph.degree(v);
    if (open || v == last.tail || v == last.head) bag.push_back(problem.original[v]);
  }
  return bag;
}

// The bag's vertices that still lack a color. Original names increase along a problem's vertices.
std::vector<Vertex> uncolored(const ListProblem& problem, const std::vector<Vertex>& bag) {
  std::vector<Vertex> vertices;
  for (const Vertex name : bag) {
    const auto found = std::lower_bound(problem.original.begin(), problem.original.end(), name);
    if (found != problem.original.end() && *found == name) {
      vertices.push_back(static_cast<Vertex>(found - problem.original.begin()));
    }
  }
  return vertices;
}

// Gives each vertex the first color of its list that no earlier one of them rules out.
ListProblem with_guess(ListProblem problem, std::span<const Vertex> vertices) {
  for (const Vertex v : vertices) {
    const std::vector<int> colors = problem.lists.colors(v, problem.k);
    if (colors.empty()) break;
    problem.lists.pin(v, colors[0]);
    for (const Vertex u : problem.graph.neighbors(v)) problem.lists.strike(u, colors[0], problem.k);
  }
  return problem;
}

std::optional<ListProblem> color_middle_bag(ListProblem problem, int k,
                                            const ListDecider& colorable, Pins& colored) {
  const std::vector<Vertex> bag = middle_bag(problem, k);
  std::size_t batch = bag.size();
  for (auto open = uncolored(problem, bag); !open.empty(); open = uncolored(problem, bag)) {
    batch = std::min(batch, open.size());
    Pins guessed;
    auto rest = propagate(with_guess(problem, {open.data(), batch}), guessed);
    if (rest && colorable(*rest)) {
      colored.insert(colored.end(), guessed.begin(), guessed.end());
      problem = std::move(*rest);
      batch *= 2;
    } else if (batch > 1) {
      batch = std::max<std::size_t>(batch / 4, 1);
    } else {
      problem.lists.strike(open[0], problem.lists.colors(open[0], k)[0], k);
      rest = propagate(std::move(problem), colored);
      if (!rest) return std::nullopt;
      problem = std::move(*rest);
    }
  }
  return problem;
}

}  // namespace

bool color_by_separators(const ListProblem& problem, int k, const ListDecider& colorable,
                         Pins& colored) {
  const auto start = propagate(problem, colored);
  if (!start) return false;
  for (std::vector<ListProblem> parts = split(*start); !parts.empty();) {
    ListProblem part = std::move(parts.back());
    parts.pop_back();
    const auto rest = color_middle_bag(std::move(part), k, colorable, colored);
    if (!rest) return false;
    for (ListProblem& piece : split(*rest)) parts.push_back(std::move(piece));
  }
  return true;
}

}  // namespace pathcolor
