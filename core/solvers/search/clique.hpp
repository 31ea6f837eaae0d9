// The search for a largest clique. Each vertex is tried with its neighbors that outlast it in a
// smallest-last order, which are few in a sparse graph. Among those, branch and bound on bit sets
// prunes by greedy coloring (Tomita and Seki, 2003).
#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <vector>

#include "../../graph/graph.hpp"
#include "../../support/monitor.hpp"

namespace pathcolor {

class CliqueSearch {
 public:
  // Starts with a greedy clique. The graph must outlive the search.
  explicit CliqueSearch(const Graph& graph);

  // Goes on for about `steps`, or until the best clique is proved largest or has `enough` vertices.
  void run(double steps, int enough, Pulse& pulse);

  const std::vector<Vertex>& best() const { return best_; }

 private:
  using Bits = std::vector<std::uint64_t>;

  void load_neighborhood(Vertex v, Pulse& pulse);
  bool expand(Bits candidates, double until, Pulse& pulse);

  // The neighbors that precede a vertex, in that order.
  std::span<const Vertex> earlier(Vertex v) const {
    return std::span(earlier_).subspan(runs_[v].first, runs_[v].size);
  }

  struct Run {
    int first;
    int size;
  };

  std::vector<Vertex> order_;  // the densest part first
  std::vector<Vertex> earlier_;
  std::vector<Run> runs_;  // of earlier_, by vertex
  int next_ = 0;
  std::vector<Vertex> best_;
  std::vector<Vertex> current_;
  std::vector<int> local_index_;
  Bits rows_;  // the adjacency matrix of the neighborhood at hand
};

std::string clique_reason(int size);

}  // namespace pathcolor
