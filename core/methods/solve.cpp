#include "solve.hpp"

#include "natural.hpp"

namespace pathcolor {

Solution solve(const Graph& graph, int k, Method method, const Settings& settings,
               const Monitor& monitor) {
  if (method == Method::sampler) throw InputError("The sampler has an entry point of its own.");
  return solve_natural(graph, k, settings, monitor);
}

}  // namespace pathcolor
