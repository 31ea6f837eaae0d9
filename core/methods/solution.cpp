#include "solution.hpp"

#include <stdexcept>
#include <utility>

namespace pathcolor {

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
