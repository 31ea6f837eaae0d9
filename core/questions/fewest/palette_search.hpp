// Whether a coloring can keep to the lists with k different colors, whichever they are.
//
// Branch and bound over the colors of the lists, each of which is taken or banned. The rest of the
// k are jokers, open to every vertex with an undecided color in its list. If the default method
// finds no coloring even so, the branch is dead. If it finds one whose jokers can be given real
// colors, that is the answer. Otherwise a vertex on a joker has the next color to decide.
#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "../../solvers/auto/auto.hpp"

namespace pathcolor {

// It takes turns as an AutoSolver does.
class PaletteSearch {
 public:
  // The graph and the monitor must outlive the search. Its "no" is always certain.
  PaletteSearch(const Graph& graph, int k, Settings settings, const Monitor& monitor);

  // A coloring keeps to the lists once `with_lowest_colors` has renamed it.
  std::optional<Solution> advance(double memory);

  int k() const { return k_; }
  double next_steps() const { return pulse_.done() + (solver_ ? solver_->next_steps() : 0); }
  double bytes() const { return solver_ ? solver_->bytes() : 0; }

 private:
  struct Branch {
    std::vector<int> taken;
    std::vector<int> undecided;
  };

  void start(Branch& branch);
  void split(Branch branch, const Coloring& relaxed);
  std::vector<int> allowed_of(Vertex v, std::vector<int> colors) const;

  const Graph& graph_;
  int k_;
  Settings settings_;
  const Monitor& monitor_;
  Pulse pulse_;
  std::vector<std::vector<Vertex>> holders_;  // by color: the vertices that list it
  std::vector<Branch> open_;
  std::unique_ptr<AutoSolver> solver_;  // for the last of those
};

}  // namespace pathcolor
