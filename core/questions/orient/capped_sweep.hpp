// Whether the product of (x_u − x_v) over the edges has a term in which each exponent is below the
// vertex's size. The coefficient of a term is, up to its sign, the difference of every orientation
// that has the exponents as outdegrees (Alon and Tarsi, 1992).
//
// This is the weighted sweep with exponents that are capped instead of taken modulo k. With a
// random weight μ_v(e) for each exponent, it computes Σ coefficient(e) ∏ μ_v(e_v) modulo a prime.
#pragma once

#include <vector>

#include "../../support/random.hpp"
#include "../../sweep/simd_sweep.hpp"
#include "outdegrees.hpp"

namespace pathcolor {

// The chance that one draw gives 0 although there is such a term. It adds up over components.
double capped_miss_chance(const Graph& graph);

class CappedSweep {
 public:
  // Takes the arcs as the graph lists them. No vertex may be isolated.
  CappedSweep(const Graph& graph, const std::vector<int>& sizes);

  double bytes() const { return schedule_.bytes(); }
  // What one sweep adds to a pulse.
  double cells() const { return cells_; }

  // One sweep with a new prime and new weights. True proves that there is such a term.
  bool draw(Random& random, Pulse& pulse);

  // After a draw that was true, moves the outdegrees, which are balanced, to those of such a term.
  void isolate_term(Outdegrees& outdegrees, const Monitor& monitor) const;

 private:
  // In place of a vertex's exponent: the sum over all of them.
  static constexpr int any = -1;

  bool is_nonzero(SimdSweep& sweep, const std::vector<int>& exponents, Pulse& pulse) const;

  std::vector<int> sizes_;
  Schedule schedule_;
  double cells_;
  Word prime_ = 0;
  std::vector<std::vector<Word>> weights_;
};

}  // namespace pathcolor
