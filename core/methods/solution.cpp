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
  return {Verdict::not_colorable, method, {}, error_bound, {}, std::move(reason)};
}

Solution undecided(Method method, const LimitReached& limit) {
  return {Verdict::unknown, method, {}, {}, limit.limit(), limit.what()};
}

Solution proved_colorable(Method method, const std::string& proof, const LimitReached& limit) {
  return {Verdict::colorable,
          method,
          {},
          0.0,
          limit.limit(),
          proof + " No coloring was found yet. " + limit.what()};
}

}  // namespace pathcolor
