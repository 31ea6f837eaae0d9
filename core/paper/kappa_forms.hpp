// One small κ(w) worked in full, in three ways that share no step: as signed sets of arcs, as a
// coefficient of the product of (1 − x_tail/x_head), and as a sum over the colorings (equation 1
// of Björklund, SWAT 2016). It is for reading; kappa.hpp is for computing.
#pragma once

#include <complex>
#include <optional>
#include <vector>

#include "../support/monitor.hpp"
#include "../sweep/window.hpp"

namespace pathcolor {

struct ArcSet {
  std::vector<int> arcs;
  std::vector<Residue> scores;  // outdegree − indegree at each vertex
  bool counts;                  // the scores are w
};

struct Monomial {
  std::vector<Residue> exponents;
  int coefficient;
};

struct ColoringTerm {
  Coloring colors;
  std::optional<int> clash;  // an arc whose ends share a color, which makes the term 0
  std::complex<double> value;
};

// Each list holds what adds to κ(w), and the rest too where there are at most 32 candidates.
struct KappaForms {
  std::vector<ArcSet> sets;  // by size
  int even_minus_odd = 0;
  std::vector<Monomial> monomials;  // of the product, with like terms collected; none is 0
  int coefficient = 0;
  std::vector<ColoringTerm> colorings;
  std::complex<double> sum;
};

// Throws InputError for a malformed w, and LimitReached if the graph is not small.
KappaForms kappa_forms(const Graph& graph, int k, const std::vector<Residue>& w,
                       const Monitor& monitor = {});

}  // namespace pathcolor
