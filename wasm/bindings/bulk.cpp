// `solve` and `chromatic` for many small graphs in one call, since passing such a graph and its
// answer costs far more than finding the answer.
#include <map>
#include <tuple>

#include "convert.hpp"
#include "core/methods/chromatic.hpp"
#include "core/methods/edges.hpp"
#include "core/methods/solve.hpp"

namespace pathcolor::bindings {
namespace {

// Answers that differ only in their colorings, as most do, are sent once.
class Answers {
 public:
  void add(int vertices, const Solution& solution) {
    if (solution.limit) return skip();
    const int method = static_cast<int>(solution.method);
    add({vertices, method, solution.error_bound.value_or(-1), solution.reason},
        solution.coloring.value_or(Coloring()), [&] { return from_solution(solution); });
  }

  void add(int vertices, const ChromaticBounds& bounds) {
    if (bounds.limit) return skip();
    add({vertices, bounds.upper, bounds.error_bound, bounds.reason}, bounds.coloring,
        [&] { return from_bounds(bounds); });
  }

  void skip() {
    kind_of_.push_back(-1);
    color_ends_.push_back(static_cast<int>(colors_.size()));
  }

  val packed() const {
    return object({{"kinds", kinds_},
                   {"kindOf", from_ints(kind_of_)},
                   {"colors", from_ints(colors_)},
                   {"colorEnds", from_ints(color_ends_)}});
  }

 private:
  using Key = std::tuple<int, int, double, std::string_view>;

  void add(const Key& key, const Coloring& coloring, const std::function<val()>& pack) {
    auto known = index_.find(key);
    if (known == index_.end()) {
      known = index_.emplace(key, index_.size()).first;
      kinds_.call<void>("push", pack());
    }
    kind_of_.push_back(known->second);
    colors_.insert(colors_.end(), coloring.begin(), coloring.end());
    color_ends_.push_back(static_cast<int>(colors_.size()));
  }

  std::map<std::tuple<int, int, double, std::string>, int, std::less<>> index_;
  val kinds_ = val::array();
  std::vector<int> kind_of_;
  std::vector<int> colors_;
  std::vector<int> color_ends_;
};

template <class Run>
val answer_each(const val& request, Run run) {
  const val graphs = request["graphs"];
  const std::vector<int> vertex_counts = to_ints(graphs["vertexCounts"]);
  const std::vector<int> arc_counts = to_ints(graphs["arcCounts"]);
  const std::vector<int> ends = to_ints(graphs["ends"]);
  const Settings settings = to_settings(request);
  const int allowed = request["pulses"].as<int>();
  int pulses = 0;
  const Monitor monitor = [&](Progress) { return ++pulses <= allowed; };
  Answers answers;
  std::span<const int> rest = ends;
  for (std::size_t i = 0; i < vertex_counts.size(); ++i) {
    const Graph graph = to_graph(vertex_counts[i], rest.first(2 * arc_counts[i]));
    rest = rest.subspan(2 * arc_counts[i]);
    pulses = 0;
    try {
      const auto answer = run(graph, settings, monitor);
      // Some searches go on with what they have when they are told to stop.
      pulses > allowed ? answers.skip() : answers.add(vertex_counts[i], answer);
    } catch (const LimitReached&) {
      answers.skip();
    } catch (const InputError&) {
      answers.skip();
    }
  }
  return answers.packed();
}

val solve_each(const val& request, const val& /*host*/) {
  const int k = request["k"].as<int>();
  const Method method = to_method(request["method"].as<std::string>());
  const bool edges = has(request, "edges");
  return answer_each(request, [&](const Graph& graph, const auto&... rest) {
    return edges ? solve_edges(graph, k, rest...) : solve(graph, k, method, rest...);
  });
}

val chromatic_each(const val& request, const val& /*host*/) {
  const auto bounds = has(request, "edges") ? chromatic_index : chromatic_bounds;
  return answer_each(request, [&](const auto&... given) { return bounds(given..., {}); });
}

}  // namespace

EMSCRIPTEN_BINDINGS(bulk) {
  emscripten::function("solveEach", guarded<solve_each>);
  emscripten::function("chromaticEach", guarded<chromatic_each>);
}

}  // namespace pathcolor::bindings
