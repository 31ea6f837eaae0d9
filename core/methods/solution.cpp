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

Solution colored(const Graph& graph, int k, Coloring coloring, Method method, std::string reason) {
  if (!is_proper(graph, coloring, k)) {
    throw std::logic_error("A coloring failed its check. This is a fault in pathcolor.");
  }
  return {Verdict::colorable, method, std::move(coloring), 0.0, {}, std::move(reason)};
}

Solution refuted(Method method, double error_bound, std::string reason) {
  return {Verdict::not_colorable, method, {}, supported_error(error_bound), {}, std::move(reason)};
}

Solution undecided(Method method, const LimitReached& limit) {
  return {Verdict::unknown, method, {}, {}, limit.limit(), limit.what()};
}

Solution proved(Method method, const std::string& proof, const LimitReached* limit) {
  const std::string reason = proof + " No coloring was found yet.";
  if (!limit) return {Verdict::colorable, method, {}, 0.0, {}, reason};
  return {Verdict::colorable, method, {}, 0.0, limit->limit(), reason + " " + limit->what()};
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
