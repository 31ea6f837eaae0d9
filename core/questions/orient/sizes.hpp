// Alon and Tarsi's theorem (1992): if an orientation has more even than odd Eulerian subgraphs, or
// fewer, the graph can be colored from any lists that are longer than the outdegrees. This searches
// all orientations for one that fits given list sizes.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "../../answer/solution.hpp"
#include "../../graph/peeling.hpp"
#include "../../support/big_integer.hpp"
#include "../../support/monitor.hpp"

namespace pathcolor {

struct Orientation {
  std::vector<Arc> arcs;  // the graph's, in its order, some of them reversed
  // Even minus odd Eulerian subgraphs. It is certainly not 0, also where its value was out of
  // reach.
  std::optional<BigInteger> difference;
};

// `none` says that the theorem does not apply, and nothing about the lists themselves.
enum class OrientVerdict { found, none, unknown };

struct OrientAnswer {
  OrientVerdict verdict = OrientVerdict::unknown;
  std::optional<Orientation> orientation = {};
  double error_bound = 0;  // of `none`
  std::string reason = {};
  std::optional<Limit> limit = {};
};

// Throws InputError unless each vertex has a size of at least 1.
OrientAnswer orient_for_sizes(const Graph& graph, const std::vector<int>& sizes,
                              const Settings& settings, const Monitor& monitor = {});

}  // namespace pathcolor
