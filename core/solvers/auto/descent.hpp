// A second runner beside `auto` and `chromatic`, which spends all its time on local search. It
// shares nothing with them, so it can have a worker of its own.
#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "../../graph/reductions.hpp"
#include "../search/local_search.hpp"

namespace pathcolor {

// Renames the colors so that none below the highest is unused.
Coloring without_gaps(Coloring coloring);
// The evidence for an upper bound on the chromatic number.
std::string upper_reason(int colors);

class Descent {
 public:
  // Looks for a coloring with k colors. Without k, it looks for ever fewer than DSATUR needs. The
  // graph must outlive it.
  Descent(const Graph& graph, std::optional<int> k, const Settings& settings, Monitor monitor);

  // One slice of work, always the same for one seed. Returns the coloring that it found, if any.
  // Throws LimitReached if the monitor ends it.
  std::optional<Solution> advance();

  double steps() const { return pulse_.done(); }
  // It has its coloring, or the next search would not fit in the memory.
  bool finished() const { return finished_; }

 private:
  void aim_at(int k);

  const Graph& graph_;
  std::uint64_t seed_;
  double memory_bytes_;
  Pulse pulse_;
  bool descending_;
  bool finished_ = false;
  int k_ = 0;
  std::optional<Reduction> reduction_;
  std::vector<Coloring> colorings_;      // of the first pieces
  std::unique_ptr<LocalSearch> search_;  // on the next one
};

}  // namespace pathcolor
