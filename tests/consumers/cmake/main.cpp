// Prints a 3-coloring of the cycle of five, using the installed core.
#include <cstdio>
#include <pathcolor/graph/generators.hpp>
#include <pathcolor/solvers/auto/solve.hpp>

int main() {
  const auto solution =
      pathcolor::solve(pathcolor::cycle_graph(5), 3, pathcolor::Method::automatic, {});
  if (!solution.coloring) return 1;
  for (const int color : *solution.coloring) std::printf("%d ", color);
}
