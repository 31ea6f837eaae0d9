// Each case is on the vertex whose colors, tried one by one, get stuck soonest or force the most.
// Steps that no later one needs are dropped, and every clique that is tried gives another argument.
#include "argument.hpp"

#include <algorithm>
#include <limits>
#include <numeric>
#include <set>
#include <utility>

namespace pathcolor {
namespace {

// The search stops here with what it has, after about a tenth of a second; a judgement.
constexpr double max_argument_work = 3e7;  // neighbors and colors looked at

using StepKind = ArgumentStep::Kind;

bool is_stuck(const Argument& steps) {
  return !steps.empty() && steps.back().kind == StepKind::stuck;
}

// Puts before `rest` those of the forced steps that it needs.
Argument prefixed(const Argument& forced, Argument rest) {
  std::set<Vertex> needed;
  for (const ArgumentStep& step : rest) needed.insert(step.because.begin(), step.because.end());
  for (auto step = forced.rbegin(); step != forced.rend(); ++step) {
    if (needed.count(step->vertex) == 0) continue;
    needed.insert(step->because.begin(), step->because.end());
    rest.insert(rest.begin(), *step);
  }
  return rest;
}

// A clique of at most k vertices, grown greedily from an edge.
std::vector<Vertex> clique_on(const Graph& graph, Arc arc, int k) {
  std::vector<Vertex> clique{arc.tail, arc.head};
  for (const Vertex v : graph.neighbors(arc.tail)) {
    const auto sees = [&](Vertex u) { return graph.adjacent(u, v); };
    if (clique.size() < k && std::all_of(clique.begin(), clique.end(), sees)) clique.push_back(v);
  }
  clique.resize(std::min<std::size_t>(clique.size(), k));
  std::sort(clique.begin(), clique.end());
  return clique;
}

class Arguer {
 public:
  Arguer(const Graph& graph, int k, const ColorLists& lists)
      : graph_(graph), k_(k), lists_(lists) {}

  Argument run() {
    const Coloring blank(graph_.vertex_count(), -1);
    if (lists_.any()) return refute(blank, 0, max_argument_steps);
    Argument best;
    std::set<std::vector<Vertex>> tried;
    for (const Arc arc : graph_.arcs()) {
      const std::vector<Vertex> clique = clique_on(graph_, arc, k_);
      if (!tried.insert(clique).second) continue;
      Coloring coloring = blank;
      for (int color = 0; color < clique.size(); ++color) coloring[clique[color]] = color;
      const int room = best.empty() ? max_argument_steps : static_cast<int>(best.size()) - 1;
      if (Argument rest = refute(coloring, 0, room - 1); !rest.empty()) {
        best = std::move(rest);
        best.insert(best.begin(), {StepKind::clique, 0, -1, -1, clique});
      }
      // No other start does better than to be stuck at once.
      if (best.size() == 2 || work_ > max_argument_work) break;
    }
    return best;
  }

 private:
  // What the coloring leaves to a vertex, as the step that follows from it.
  ArgumentStep look_at(Vertex v, const Coloring& coloring, int depth) {
    work_ += 30 + graph_.degree(v) + k_;
    holders_.assign(k_, -1);
    for (const Vertex u : graph_.neighbors(v)) {
      if (coloring[u] >= 0 && holders_[coloring[u]] < 0) holders_[coloring[u]] = u;
    }
    ArgumentStep step{StepKind::branch, depth, v};
    if (!lists_.is_free(v)) step.list = lists_.colors(v, k_);
    for (int color = 0; color < k_; ++color) {
      if (!lists_.allows(v, color)) continue;
      if (holders_[color] < 0) {
        step.open.push_back(color);
      } else {
        step.because.push_back(holders_[color]);
      }
    }
    if (step.open.empty()) step.kind = StepKind::stuck;
    if (step.open.size() == 1) {
      step.kind = StepKind::forced;
      step.color = step.open[0];
    }
    return step;
  }

  // Colors all that is forced, beginning with these vertices. If that gets stuck, the steps are
  // only those that lead there.
  Argument follow(Coloring& coloring, std::vector<Vertex> queue, int depth) {
    Argument forced;
    for (std::size_t i = 0; i < queue.size(); ++i) {
      const Vertex v = queue[i];
      if (coloring[v] >= 0) continue;
      ArgumentStep step = look_at(v, coloring, depth);
      if (step.kind == StepKind::stuck) return prefixed(forced, {step});
      if (step.kind != StepKind::forced) continue;
      coloring[v] = step.color;
      forced.push_back(std::move(step));
      queue.insert(queue.end(), graph_.neighbors(v).begin(), graph_.neighbors(v).end());
    }
    return forced;
  }

  // A guess at the steps that the cases of this vertex take: exact where they get stuck at once.
  double length_of_cases(const ArgumentStep& choice, const Coloring& coloring) {
    const auto around = graph_.neighbors(choice.vertex);
    const auto uncolored = std::count(coloring.begin(), coloring.end(), -1);
    double length = 0;
    for (const int color : choice.open) {
      Coloring tried = coloring;
      tried[choice.vertex] = color;
      const Argument steps = follow(tried, {around.begin(), around.end()}, 0);
      const double left = static_cast<double>(uncolored - steps.size());
      length += 1 + steps.size() + (is_stuck(steps) ? 0 : 4 * left);
    }
    return length - 0.01 * around.size();
  }

  // An argument of at most `room` steps that the coloring cannot be completed, or none.
  Argument refute(Coloring coloring, int depth, int room) {
    if (room < 1 || work_ > max_argument_work) return {};
    std::vector<Vertex> all(graph_.vertex_count());
    std::iota(all.begin(), all.end(), 0);
    Argument steps = follow(coloring, all, depth);
    if (!is_stuck(steps)) {
      Argument cases = split_into_cases(coloring, depth + 1, room);
      steps = cases.empty() ? cases : prefixed(steps, std::move(cases));
    }
    return steps.size() <= room ? steps : Argument();
  }

  Argument split_into_cases(Coloring coloring, int depth, int room) {
    ArgumentStep choice{};
    double shortest = std::numeric_limits<double>::infinity();
    for (Vertex v = 0; v < graph_.vertex_count() && work_ <= max_argument_work; ++v) {
      if (coloring[v] >= 0) continue;
      const ArgumentStep step = look_at(v, coloring, depth);
      if (const double length = length_of_cases(step, coloring); length < shortest) {
        shortest = length;
        choice = step;
      }
    }
    Argument cases;
    for (const int color : choice.open) {
      choice.color = coloring[choice.vertex] = color;
      cases.push_back(choice);
      const Argument rest = refute(coloring, depth, room - static_cast<int>(cases.size()));
      if (rest.empty()) return {};
      cases.insert(cases.end(), rest.begin(), rest.end());
    }
    return cases;
  }

  const Graph& graph_;
  int k_;
  const ColorLists& lists_;
  std::vector<Vertex> holders_;  // of each color, among the neighbors at hand
  double work_ = 0;
};

}  // namespace

Argument find_argument(const Graph& graph, int k, const ColorLists& lists) {
  // In a minimal graph, each vertex outside the clique takes a step.
  if (graph.vertex_count() >= max_argument_steps + k) return {};
  return Arguer(graph, k, lists).run();
}

}  // namespace pathcolor
