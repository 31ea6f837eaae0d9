// Backtracking for puzzles such as Latin squares and Sudokus, whose edges lie in cliques with no
// color to spare. An option is a vertex with a color. A group is a set of options of which exactly
// one holds: those of a vertex, or those of one color in such a clique.
//
// Belief propagation among the groups estimates how likely each option is, and the likeliest is
// taken next. That is wrong seldom, but then often early, so the search starts again after a number
// of dead ends, with noise in its choices. It is exact: the number grows without bound.
#pragma once

#include <cstdint>
#include <vector>

#include "../../support/monitor.hpp"
#include "../../support/random.hpp"
#include "../solution.hpp"

namespace pathcolor {

class BeliefSearch {
 public:
  using Cliques = std::vector<std::vector<Vertex>>;

  // The graph must outlive the search. No list is empty.
  BeliefSearch(const Graph& graph, int k, const ColorLists& lists, const Cliques& tight,
               std::uint64_t seed);

  static double bytes(const Graph& graph, int k, const ColorLists& lists, const Cliques& tight);

  // Goes on for about `steps`. The verdict is unknown if they did not suffice.
  Verdict run(double steps, Pulse& pulse);

  Coloring coloring() const;
  std::int64_t dead_ends() const { return dead_ends_; }

 private:
  enum class State : std::int8_t { open, taken, dropped };

  struct Option {
    Vertex vertex;
    int color;
    std::vector<int> groups = {};
  };

  struct Member {
    int option;
    float message = 1;  // how much its group favors it
  };

  // The members that are not dropped come first.
  struct Group {
    std::vector<Member> members;
    int left = 0;
  };

  void add_group(const std::vector<int>& options);
  bool take(int option);
  bool drop(int option);
  bool propagate();
  void undo(std::size_t trail_size);
  void restart();
  void pass_messages(Group& group);
  int likeliest();

  const Graph& graph_;
  int k_;
  Random random_;
  std::vector<int> option_of_;  // [v * k + c], or -1
  std::vector<Option> options_;
  std::vector<Group> groups_;  // first those of the vertices
  std::vector<State> state_;
  std::vector<double> odds_;  // of each option: the product of its messages
  std::vector<int> trail_;
  std::vector<std::size_t> decisions_;  // positions in the trail
  std::vector<int> forced_;             // groups with one option left
  std::int64_t dead_ends_ = 0;
  std::int64_t restarts_ = 0;
  std::int64_t next_restart_ = 0;
  double work_ = 0;  // steps that the pulse has not heard of
};

}  // namespace pathcolor
