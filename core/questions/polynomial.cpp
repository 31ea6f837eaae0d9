#include "polynomial.hpp"

#include <algorithm>
#include <optional>
#include <utility>

#include "../answer/solution.hpp"
#include "../graph/blocks.hpp"
#include "../solvers/natural/count_polynomial.hpp"
#include "../support/budget.hpp"
#include "../support/sentence.hpp"

namespace pathcolor {
namespace {

// A coefficient has up to m bits, and there are n of them.
constexpr double max_polynomial_bits = 1e8;
constexpr double steps_per_product = 200;

Polynomial times(const Polynomial& a, const Polynomial& b, Pulse& pulse) {
  Polynomial product(a.size() + b.size() - 1);
  for (std::size_t i = 0; i < a.size(); ++i) {
    for (std::size_t j = 0; j < b.size(); ++j) product[i + j] += a[i] * b[j];
    pulse.advance(steps_per_product * b.size());
  }
  return product;
}

// The quotient by (k − root), if that leaves no remainder.
std::optional<Polynomial> without_root(Polynomial p, int root, Pulse& pulse) {
  for (std::size_t i = p.size() - 1; i > 0; --i) p[i - 1] += p[i] * root;
  pulse.advance(steps_per_product * p.size());
  if (!p[0].is_zero()) return std::nullopt;
  p.erase(p.begin());
  return p;
}

// Multiplies the factored form by P/k of a block. Its roots run from 1 to its chromatic number
// less one, with no gap.
void multiply_factored(ChromaticPolynomial& result, Polynomial factor, Pulse& pulse) {
  for (int root = 1;; ++root) {
    int count = 0;
    for (; auto quotient = without_root(factor, root, pulse); ++count)
      factor = std::move(*quotient);
    if (count == 0) break;
    if (root == result.multiplicities.size()) result.multiplicities.push_back(0);
    result.multiplicities[root] += count;
  }
  if (factor.size() > 1) result.rest = times(result.rest, factor, pulse);
}

}  // namespace

ChromaticPolynomial chromatic_polynomial(const Graph& graph, const Settings& settings,
                                         const Monitor& monitor) {
  refuse_lists(settings, "The chromatic polynomial");
  const int n = graph.vertex_count();
  if (n == 0) return {{1}, {}, {1}};
  if (1.0 * n * graph.arc_count() > max_polynomial_bits) {
    throw LimitReached(Limit::work,
                       "The polynomial would be too long to write: the vertices times the edges "
                       "may be at most " +
                           grouped(max_polynomial_bits) + ". Count with one k instead.");
  }
  // Each component starts with any color, and each block goes on from one colored vertex.
  const int starts = settings.decomposition ? 1 : components(graph).count;
  ChromaticPolynomial result{{}, {starts}, {1}};
  Pulse pulse(monitor, "multiplying", 0, steps_per_pulse);
  if (settings.decomposition) {
    Polynomial whole = count_polynomial(graph, settings, monitor);
    for (; whole[0].is_zero(); ++result.multiplicities[0]) whole.erase(whole.begin());
    multiply_factored(result, whole, pulse);
  } else {
    for (const Subgraph& block : blocks(graph)) {
      multiply_factored(result, count_polynomial(block.graph, settings, monitor), pulse);
    }
  }
  result.coefficients = result.rest;
  for (int root = 1; root < result.multiplicities.size(); ++root) {
    for (int i = 0; i < result.multiplicities[root]; ++i) {
      result.coefficients = times({-root, 1}, result.coefficients, pulse);
    }
  }
  result.coefficients.insert(result.coefficients.begin(), result.multiplicities[0], 0);
  return result;
}

}  // namespace pathcolor
