#include "check_argument.hpp"

#include <algorithm>

namespace pathcolor {
namespace {

struct ArgumentReader {
  const Argument& steps;
  const Graph& graph;
  int k;
  const ColorLists& lists;
  std::size_t at = 0;

  bool is_vertex(Vertex v) const { return v >= 0 && v < graph.vertex_count(); }

  // Colors may be renamed only if no list tells them apart.
  bool names_a_clique(const std::vector<Vertex>& clique, Coloring& coloring) const {
    if (lists.any() || clique.size() > k) return false;
    for (int color = 0; color < clique.size(); ++color) {
      const Vertex v = clique[color];
      const auto sees = [&](Vertex u) { return graph.adjacent(u, v); };
      if (!is_vertex(v) || !std::all_of(clique.begin(), clique.begin() + color, sees)) return false;
      coloring[v] = color;
    }
    return true;
  }

  // Whether the neighbors that the step cites leave its vertex just the colors that it says.
  bool holds(const ArgumentStep& step, const Coloring& coloring, int depth) const {
    if (!is_vertex(step.vertex) || coloring[step.vertex] >= 0 || step.depth != depth) return false;
    std::vector<int> open = lists.colors(step.vertex, k);
    if (step.list ? *step.list != open : open.size() != k) return false;
    for (const Vertex u : step.because) {
      if (!graph.adjacent(step.vertex, u) || std::erase(open, coloring[u]) == 0) return false;
    }
    return open == step.open;
  }

  // Reads to the end of the current case, and says whether that rules it out.
  bool rules_out(Coloring coloring, int depth) {
    using Kind = ArgumentStep::Kind;
    for (; at < steps.size() && steps[at].kind == Kind::forced; ++at) {
      const ArgumentStep& step = steps[at];
      if (!holds(step, coloring, depth) || step.open != std::vector{step.color}) return false;
      coloring[step.vertex] = step.color;
    }
    if (at == steps.size()) return false;
    const ArgumentStep& first = steps[at];
    if (first.kind == Kind::stuck) return holds(steps[at++], coloring, depth) && first.open.empty();
    for (const int color : first.open) {
      if (at == steps.size()) return false;
      const ArgumentStep& step = steps[at++];
      const bool is_the_case =
          step.kind == Kind::branch && step.vertex == first.vertex && step.color == color;
      if (!is_the_case || !holds(step, coloring, depth + 1)) return false;
      Coloring assumed = coloring;
      assumed[step.vertex] = color;
      if (!rules_out(assumed, depth + 1)) return false;
    }
    return !first.open.empty();
  }
};

}  // namespace

bool proves_no_coloring(const Argument& argument, const Graph& graph, int k,
                        const ColorLists& lists) {
  ArgumentReader reader{argument, graph, k, lists};
  Coloring coloring(graph.vertex_count(), -1);
  if (!argument.empty() && argument[0].kind == ArgumentStep::Kind::clique) {
    if (!reader.names_a_clique(argument[reader.at++].because, coloring)) return false;
  }
  return reader.rules_out(coloring, 0) && reader.at == argument.size();
}

}  // namespace pathcolor
