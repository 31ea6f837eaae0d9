// The natural DP's tables of partitions, vertex by vertex, for a reader to follow.
#pragma once

#include <optional>
#include <vector>

#include "../../answer/solution.hpp"
#include "../../support/monitor.hpp"

namespace pathcolor {

struct NaturalMoment {
  std::vector<Vertex> open;  // in the order in which they were met
  std::size_t size = 0;      // of the table
  // Some of its partitions, sorted: a class for each open vertex, numbered as they first appear.
  std::vector<std::vector<int>> rows;
};

struct NaturalTrace {
  VertexOrder order;
  std::vector<NaturalMoment> moments;  // after each vertex, up to the first empty table
  std::optional<Limit> limit;          // what cut them short
};

// It follows the same order as natural_profile. Throws InputError if there are lists.
NaturalTrace natural_trace(const Graph& graph, int k, std::size_t row_count,
                           const Settings& settings, const Monitor& monitor = {});

}  // namespace pathcolor
