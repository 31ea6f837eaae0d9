#include "profile.hpp"

#include <algorithm>
#include <cmath>

#include "plan.hpp"

namespace pathcolor {

Profile profile(const Graph& graph, int k) {
  const Plan plan = make_plan(graph, k);
  const int longest_window = graph.max_degree() / 2 + 1;
  std::vector<int> done(graph.vertex_count());
  int open = 0;
  const auto table_of = [&](int length) { return std::min(std::pow(length, open), 1e300); };
  Profile result;
  for (int i = 0; i < graph.arc_count(); ++i) {
    const auto [tail, head] = graph.arcs()[i];
    for (const Vertex v : {tail, head}) open += done[v]++ == 0 ? 1 : 0;
    result.width = std::max(result.width, open - 1);
    for (const Vertex v : {tail, head}) open -= done[v] == graph.degree(v) ? 1 : 0;
    result.points.push_back({open, plan.cells[i], table_of(longest_window), table_of(k)});
  }
  return result;
}

}  // namespace pathcolor
