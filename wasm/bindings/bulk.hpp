// A task for many small graphs in one call, since passing such a graph and its answer costs far
// more than finding the answer.
#pragma once

#include <map>
#include <tuple>

#include "call.hpp"
#include "core/questions/chromatic.hpp"

namespace pathcolor::bindings {

// Answers that differ only in their colorings, as most do, are sent once.
template <class Answer>
struct Answers {
  void add(int vertices, const Solution& solution) {
    const int method = static_cast<int>(solution.method);
    add({vertices, method, solution.error_bound.value_or(-1), solution.reason}, solution,
        solution.coloring.value_or(Coloring()));
  }

  void add(int vertices, const ChromaticBounds& bounds) {
    add({vertices, bounds.upper, bounds.error_bound, bounds.reason}, bounds, bounds.coloring);
  }

  void add(const std::tuple<int, int, double, std::string_view>& key, const Answer& answer,
           const Coloring& coloring) {
    auto known = index.find(key);
    if (known == index.end()) {
      known = index.emplace(key, kinds.size()).first;
      kinds.push_back(answer);
    }
    kind_of.back() = known->second;
    colors.insert(colors.end(), coloring.begin(), coloring.end());
  }

  std::map<std::tuple<int, int, double, std::string>, int, std::less<>> index;
  std::vector<Answer> kinds;
  std::vector<int> kind_of, colors, color_ends;
};

auto for_each_graph(auto run) {
  return [run](Call& call) {
    const val graphs = call.request["graphs"];
    const std::vector<int> vertex_counts = to_ints(graphs["vertexCounts"]);
    const std::vector<int> arc_counts = to_ints(graphs["arcCounts"]);
    const std::vector<int> ends = to_ints(graphs["ends"]);
    const int allowed = call.get<int>("pulses");
    int pulses = 0;
    call.monitor = [&](Progress) { return ++pulses <= allowed; };
    const auto unheard = [](const auto&) {};
    Answers<decltype(run(call, unheard))> answers;
    std::span<const int> rest = ends;
    for (std::size_t i = 0; i < vertex_counts.size(); ++i) {
      call.graph = to_graph(vertex_counts[i], rest.first(2 * arc_counts[i]));
      rest = rest.subspan(2 * arc_counts[i]);
      pulses = 0;
      answers.kind_of.push_back(-1);
      try {
        const auto answer = run(call, unheard);
        // Some searches go on with what they have when they are told to stop.
        if (pulses <= allowed && !answer.limit) answers.add(vertex_counts[i], answer);
      } catch (const std::runtime_error&) {
        // A limit or bad input, which the graph's own run will name.
      }
      answers.color_ends.push_back(static_cast<int>(answers.colors.size()));
    }
    return answers;
  };
}

}  // namespace pathcolor::bindings
