#include "kappa_forms.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <numbers>
#include <numeric>
#include <utility>

#include "../sweep/exact.hpp"

namespace pathcolor {
namespace {

constexpr int most_worked_size = 16;  // vertices, and arcs
constexpr std::size_t most_worked_colorings = 10'000;
constexpr double few_candidates = 32;

LimitReached too_large_to_work() {
  return {Limit::work, "κ is worked in full for up to 16 vertices, 16 edges and 10,000 colorings."};
}

class WorkedKappa {
 public:
  WorkedKappa(const Graph& graph, int k, const std::vector<Residue>& w, const Monitor& monitor)
      : graph_(graph),
        k_(k),
        w_(w),
        assignments_(std::pow(k, graph.vertex_count())),
        few_sets_((1 << graph.arc_count()) <= few_candidates),
        pulse_(monitor, "counting", 0, 1e4) {}

  KappaForms run() && {
    Coloring colors;
    sum_colorings(colors);
    list_sets();
    multiply_out();
    return std::move(forms_);
  }

 private:
  void take(Arc arc, std::vector<Residue>& scores) const {
    scores[arc.tail] = residue(scores[arc.tail] + 1, k_);
    scores[arc.head] = residue(scores[arc.head] - 1, k_);
  }

  void list_sets() {
    for (unsigned members = 0; members < 1U << graph_.arc_count(); ++members) {
      ArcSet set{{}, std::vector<Residue>(w_.size()), false};
      for (int i = 0; i < graph_.arc_count(); ++i) {
        if ((members >> i & 1) == 0) continue;
        set.arcs.push_back(i);
        take(graph_.arcs()[i], set.scores);
      }
      set.counts = set.scores == w_;
      if (set.counts) forms_.even_minus_odd += set.arcs.size() % 2 == 0 ? 1 : -1;
      if (set.counts || few_sets_) forms_.sets.push_back(std::move(set));
      pulse_.advance();
    }
    std::stable_sort(forms_.sets.begin(), forms_.sets.end(), [](const ArcSet& a, const ArcSet& b) {
      return a.arcs.size() < b.arcs.size();
    });
  }

  void multiply_out() {
    std::map<std::vector<Residue>, int> product{{std::vector<Residue>(w_.size()), 1}};
    for (const Arc arc : graph_.arcs()) {
      const auto before = product;
      for (const auto& [exponents, coefficient] : before) {
        std::vector<Residue> shifted = exponents;
        take(arc, shifted);
        product[shifted] -= coefficient;
        pulse_.advance();
      }
    }
    forms_.coefficient = product[w_];
    for (const auto& [exponents, coefficient] : product) {
      if (coefficient != 0 && (few_sets_ || exponents == w_)) {
        forms_.monomials.push_back({exponents, coefficient});
      }
    }
  }

  // Among the vertices that have a color so far.
  std::optional<int> find_clash(const Coloring& colors) const {
    for (int i = 0; i < graph_.arc_count(); ++i) {
      const auto [tail, head] = graph_.arcs()[i];
      if (std::max(tail, head) < colors.size() && colors[tail] == colors[head]) return i;
    }
    return std::nullopt;
  }

  std::complex<double> term_of(const Coloring& colors) const {
    const auto root = [&](int power) {
      return std::polar(1.0, 2 * std::numbers::pi * residue(power, k_) / k_);
    };
    auto term = root(-std::inner_product(w_.begin(), w_.end(), colors.begin(), 0)) / assignments_;
    for (const auto [tail, head] : graph_.arcs()) term *= 1.0 - root(colors[tail] - colors[head]);
    return term;
  }

  void sum_colorings(Coloring& colors) {
    pulse_.advance();
    const std::optional<int> clash = find_clash(colors);
    if (clash && assignments_ > few_candidates) return;
    if (colors.size() == w_.size()) {
      if (forms_.colorings.size() == most_worked_colorings) throw too_large_to_work();
      forms_.colorings.push_back({colors, clash, term_of(colors)});
      forms_.sum += forms_.colorings.back().value;
      return;
    }
    for (colors.push_back(0); colors.back() < k_; ++colors.back()) sum_colorings(colors);
    colors.pop_back();
  }

  const Graph& graph_;
  int k_;
  const std::vector<Residue>& w_;
  double assignments_;
  bool few_sets_;
  Pulse pulse_;
  KappaForms forms_;
};

}  // namespace

KappaForms kappa_forms(const Graph& graph, int k, const std::vector<Residue>& w,
                       const Monitor& monitor) {
  check_residues(graph, k, w);
  if (std::max(graph.vertex_count(), graph.arc_count()) > most_worked_size) {
    throw too_large_to_work();
  }
  return WorkedKappa(graph, k, w, monitor).run();
}

}  // namespace pathcolor
