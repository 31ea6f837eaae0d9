#include "solution.hpp"

#include <algorithm>
#include <stdexcept>
#include <utility>

namespace pathcolor {
namespace {

// Only the bags in which one of the vertices appears are kept.
PathDecomposition restricted(const PathDecomposition& whole, const std::vector<Vertex>& vertices) {
  std::vector<int> firsts;
  firsts.reserve(vertices.size());
  for (const Vertex v : vertices) firsts.push_back(whole.intervals[v].first);
  std::sort(firsts.begin(), firsts.end());
  firsts.erase(std::unique(firsts.begin(), firsts.end()), firsts.end());
  const auto renumbered = [&](int bag) -> int {
    return std::upper_bound(firsts.begin(), firsts.end(), bag) - firsts.begin() - 1;
  };
  PathDecomposition result{static_cast<int>(firsts.size()), {}};
  for (const Vertex v : vertices) {
    const auto [first, last] = whole.intervals[v];
    result.intervals.push_back({renumbered(first), renumbered(last)});
  }
  return result;
}

}  // namespace

Settings settings_for_part(const Settings& whole, const std::vector<Vertex>& vertices) {
  Settings part{whole.seed, whole.memory_bytes, whole.error, {}, whole.on_proof};
  if (whole.decomposition) part.decomposition = restricted(*whole.decomposition, vertices);
  part.lists = whole.lists.induced(vertices);
  return part;
}

Solution concluded(Verdict verdict, Method method, std::optional<double> error_bound,
                   std::string evidence, std::optional<Coloring> coloring) {
  return {verdict, method, std::move(coloring), error_bound, {}, evidence, {}, std::move(evidence)};
}

Solution prefaced(std::string_view preface, Solution solution) {
  solution.evidence = joined({preface, solution.evidence});
  solution.reason = joined({solution.evidence, solution.obstacle});
  return solution;
}

Solution cut_short(Solution solution, const LimitReached& limit) {
  solution.limit = limit.limit();
  solution.obstacle = limit.what();
  solution.reason = joined({solution.evidence, solution.obstacle});
  return solution;
}

Solution colored(const Graph& graph, int k, Coloring coloring, Method method, std::string reason) {
  if (!is_proper(graph, coloring, k)) {
    throw std::logic_error("A coloring failed its check. This is a fault in pathcolor.");
  }
  return concluded(Verdict::colorable, method, 0.0, std::move(reason), std::move(coloring));
}

Solution refuted(Method method, double error_bound, std::string reason) {
  return concluded(Verdict::not_colorable, method, supported_error(error_bound), std::move(reason));
}

Solution undecided(Method method, const LimitReached& limit) {
  return cut_short(concluded(Verdict::unknown, method, {}, ""), limit);
}

Solution proved(Method method, const std::string& proof, const LimitReached* limit) {
  const Solution solution =
      concluded(Verdict::colorable, method, 0.0, proof + " No coloring was found yet.");
  return limit ? cut_short(solution, *limit) : solution;
}

Solution color_after_proof(const Graph& graph, int k, Method method, const std::string& proof,
                           const Settings& settings, const std::function<Coloring()>& find) {
  settings.on_proof(proved(method, proof));
  try {
    return colored(graph, k, find(), method, proof);
  } catch (const LimitReached& limit) {
    return proved(method, proof, &limit);
  }
}

}  // namespace pathcolor
