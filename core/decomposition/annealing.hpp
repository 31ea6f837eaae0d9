// Simulated annealing on the order of the arcs, for the fewest table cells.
//
// A move takes one arc out and puts it back elsewhere. That scales each table in between by the
// arc's growth factor, so one scan prices every position, and the move picks among all that a
// random allowance covers (slice sampling, Neal 2003). A table depends only on the set of arcs
// before it, so a long order is annealed one stretch at a time.
#pragma once

#include <vector>

#include "../support/budget.hpp"
#include "../support/random.hpp"
#include "arc_order.hpp"

namespace pathcolor {

class Annealer {
 public:
  // A costlier order must not be annealed, since it could overflow.
  static constexpr double max_total = 1e200;

  // If `bags` is not empty, it gives the bags in which each arc may be taken, and `order` obeys it.
  Annealer(const Graph& graph, int k, const ArcOrder& order, std::vector<Interval> bags = {});

  ArcOrder order() const;
  double total() const;

  // Heats each costly stretch, cools it in so many moves for each arc, and keeps it if it is no
  // worse. At temperature 1, the mean allowance is the size of the stretch's mean table.
  // Returns the total that it reached, counting the stretches that it did not keep.
  double anneal(double temperature, double passes, Random& random, Budget budget);

 private:
  // A stage is a vertex together with the number of its arcs that are done.
  struct Step {
    int tail_stage;
    int head_stage;
    int arc;
  };

  void put(int position, Step step);
  double cells_in(int begin, int end) const;
  // Returns by how much a result that it rejects was worse.
  double anneal_stretch(int begin, int end, double temperature, int passes, Random& random,
                        Budget budget);
  int pass(int begin, int end, double mean_allowance, Random& random);
  template <int direction>
  int scan(int from, int stop, double allowance, int& count);
  template <int direction>
  int first_obstacle(int from, int stop) const;
  template <int direction>
  void slide(int from, int to);

  std::vector<double> growth_;     // by stage: the factor by which the next arc changes the axis
  std::vector<double> shrinkage_;  // its inverse
  std::vector<Interval> bags_;
  std::vector<Step> steps_;
  std::vector<int> position_;  // by stage: of the step that leaves it
  std::vector<double> cells_;  // of the table before each step, and after the last
  std::vector<int> targets_;   // the positions from which a move picks
};

}  // namespace pathcolor
