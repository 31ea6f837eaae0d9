// HEAD (Moalic and Gondran, 2018): two colorings are crossed class by class, tabu search improves
// both children, and they replace their parents. An old best comes back now and then to keep the
// two apart. It suits random graphs. Crossing renames colors, so it knows no lists.
#pragma once

#include <array>
#include <cstdint>

#include "tabu.hpp"

namespace pathcolor {

class Evolution {
 public:
  // The graph must outlive the search.
  Evolution(const Graph& graph, int k, Random random);

  // Saves up `steps` until they pay for a generation. True once `coloring` is proper.
  bool run(double steps, Pulse& pulse);

  const Coloring& coloring() const { return best_.coloring; }
  std::int64_t moves() const { return moves_; }

 private:
  void restart();
  void breed(Pulse& pulse);
  Coloring crossed(const Coloring& first, const Coloring& second);
  bool alike(const Coloring& first, const Coloring& second) const;

  const Graph& graph_;
  int k_;
  Random random_;
  int moves_per_child_;
  double savings_ = 0;
  double generation_steps_;  // what the last one took
  std::array<Coloring, 2> parents_;
  RoughColoring best_;  // of this cycle
  Coloring elder_;      // the best of the cycle before
  int generations_ = 0;
  std::int64_t moves_ = 0;
};

}  // namespace pathcolor
