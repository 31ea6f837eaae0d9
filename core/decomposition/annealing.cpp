#include "annealing.hpp"

#include <algorithm>
#include <array>
#include <cstdlib>
#include <numeric>
#include <utility>

namespace pathcolor {
namespace {

constexpr int max_annealed_arcs = 1500;

// The expected order statistics of an exponential variable. Logarithms differ by platform.
constexpr auto exponential = [] {
  std::array<double, 64> values{};
  double sum = 0;
  for (int i = 0; i < values.size(); ++i) values[i] = sum += 1.0 / (values.size() - i);
  return values;
}();

// Whichever position comes first in this direction.
template <int direction>
int nearer(int a, int b) {
  return direction > 0 ? std::min(a, b) : std::max(a, b);
}

}  // namespace

Annealer::Annealer(const Graph& graph, int k, const ArcOrder& order, std::vector<Interval> bags)
    : bags_(std::move(bags)),
      steps_(order.size()),
      cells_{1},
      targets_(std::min(graph.arc_count(), max_annealed_arcs) + 1) {
  const auto add_stage = [&](double before, double after, int position) {
    growth_.push_back(after / before);
    shrinkage_.push_back(before / after);
    position_.push_back(position);
  };
  std::vector<int> stage;
  for (Vertex v = 0; v < graph.vertex_count(); ++v) {
    // A vertex's stages stand between two that lie beyond the ends of the order.
    add_stage(1, 1, -1);
    stage.push_back(static_cast<int>(growth_.size()));
    for (int done = 0, left = graph.degree(v); left > 0; ++done, --left) {
      add_stage(axis_length(done, left, k), axis_length(done + 1, left - 1, k), 0);
    }
    add_stage(1, 1, graph.arc_count());
  }
  for (int i = 0; i < order.size(); ++i) {
    const auto [tail, head] = graph.arcs()[order[i]];
    cells_.push_back(cells_.back() * growth_[stage[tail]] * growth_[stage[head]]);
    put(i, {stage[tail]++, stage[head]++, order[i]});
  }
}

void Annealer::put(int position, Step step) {
  steps_[position] = step;
  position_[step.tail_stage] = position_[step.head_stage] = position;
}

ArcOrder Annealer::order() const {
  ArcOrder result;
  for (const Step& step : steps_) result.push_back(step.arc);
  return result;
}

double Annealer::cells_in(int begin, int end) const {
  return std::accumulate(cells_.begin() + begin + 1, cells_.begin() + end + 1, 0.0);
}

double Annealer::total() const { return cells_in(0, static_cast<int>(steps_.size())); }

// The first position short of `stop` whose arc the bags forbid this one to pass; else `stop`.
template <int direction>
int Annealer::first_obstacle(int from, int stop) const {
  const Interval own = bags_[steps_[from].arc];
  int i = from + direction;
  for (; i != stop; i += direction) {
    const Interval other = bags_[steps_[i].arc];
    if (direction > 0 ? own.last < other.first : other.last < own.first) break;
  }
  return i;
}

// Lists the positions short of `stop` that the allowance covers, and returns how many it priced.
template <int direction>
int Annealer::scan(int from, int stop, double allowance, int& count) {
  const double* factors = (direction > 0 ? shrinkage_ : growth_).data();
  const double* old_cells = cells_.data() + (direction > 0 ? 0 : 1);
  const double* new_cells = cells_.data() + (direction > 0 ? 1 : 0);
  int* target = &targets_[count];
  int tail = steps_[from].tail_stage;
  int head = steps_[from].head_stage;
  int i = from + direction;
  // The factor changes only on passing another arc of either end.
  while (i != stop) {
    tail += direction * (position_[tail + direction] == i);
    head += direction * (position_[head + direction] == i);
    const int change = nearer<direction>(
        stop, nearer<direction>(position_[tail + direction], position_[head + direction]));
    const double factor = factors[tail] * factors[head];
    // Axis lengths are log-concave, so the factor only rises, and from 1 on no gain lies ahead.
    const double floor = factor >= 1 ? 0 : -max_total;
    do {
      allowance -= new_cells[i] * factor - old_cells[i];
      *target = i;
      target += allowance >= 0;
      i += direction;
    } while (i != change && allowance >= floor);
    if (allowance < floor) break;
  }
  count = static_cast<int>(target - targets_.data());
  const int priced = direction * (i - from);
  if (bags_.empty()) return priced;
  const int obstacle = first_obstacle<direction>(from, i);
  while (count > 0 && direction * (targets_[count - 1] - obstacle) >= 0) --count;
  return 2 * priced;
}

template <int direction>
void Annealer::slide(int from, int to) {
  const double* factors = (direction > 0 ? shrinkage_ : growth_).data();
  double* old_cells = cells_.data() + (direction > 0 ? 0 : 1);
  const double* new_cells = cells_.data() + (direction > 0 ? 1 : 0);
  Step* steps = steps_.data();
  int* position = position_.data();
  auto [tail, head, arc] = steps[from];
  const int stop = to + direction;
  for (int i = from + direction; i != stop;) {
    const auto trade = [&](int& stage) {
      Step& other = steps[i];
      (other.tail_stage == stage + direction ? other.tail_stage : other.head_stage) = stage;
      stage += direction;
    };
    if (position[tail + direction] == i) {
      trade(tail);
    } else if (position[head + direction] == i) {
      trade(head);
    }
    const int change = nearer<direction>(
        stop, nearer<direction>(position[tail + direction], position[head + direction]));
    const double factor = factors[tail] * factors[head];
    for (; i != change; i += direction) {
      const Step other = steps[i];
      steps[i - direction] = other;
      position[other.tail_stage] = position[other.head_stage] = i - direction;
      old_cells[i] = new_cells[i] * factor;
    }
  }
  put(to, {tail, head, arc});
}

// One move for each arc. Returns the steps that they took.
[[gnu::noinline]] int Annealer::pass(int begin, int end, double mean_allowance, Random& random) {
  int work = 0;
  for (int move = begin; move < end; ++move) {
    const std::uint64_t bits = random.next();
    const auto pick = [&](int shift, int bound) {
      return static_cast<int>((bits >> shift & 0xffffff) * bound >> 24);
    };
    const int from = begin + pick(0, end - begin);
    const double allowance = mean_allowance * exponential[bits >> 58];
    int count = 0;
    work += scan<-1>(from, begin - 1, allowance, count);
    targets_[count++] = from;
    work += scan<1>(from, end, allowance, count);
    const int to = targets_[pick(24, count)];
    if (to < from) slide<-1>(from, to);
    if (to > from) slide<1>(from, to);
    work += std::abs(to - from) + 60;
  }
  return work;
}

double Annealer::anneal_stretch(int begin, int end, double temperature, int passes, Random& random,
                                Budget budget) {
  const std::vector<Step> steps(steps_.begin() + begin, steps_.begin() + end);
  const std::vector<double> cells(cells_.begin() + begin, cells_.begin() + end);
  const double before = cells_in(begin, end);
  const double cold = 0.15 * temperature;
  const int quench = 2 + passes / 10;
  for (int i = 0; i < passes + quench; ++i) {
    // The allowance follows the tables as they swell, but not into overflow.
    const double mean = std::min(cells_in(begin, end), 1e6 * before) / (end - begin);
    const double heat = i < passes ? temperature + (cold - temperature) * i / passes
                                   : cold * (passes + quench - 1 - i) / quench;
    if (!budget.spend(1.5 * pass(begin, end, heat * mean, random))) break;
  }
  const double after = cells_in(begin, end);
  if (after <= before) return 0;
  for (int i = begin; i < end; ++i) put(i, steps[i - begin]);
  std::copy(cells.begin(), cells.end(), cells_.begin() + begin);
  return after - before;
}

double Annealer::anneal(double temperature, double passes, Random& random, Budget budget) {
  const int m = static_cast<int>(steps_.size());
  const int length = m <= max_annealed_arcs ? m : max_annealed_arcs / 3;
  const double mean = total() / m;
  double rejected = 0;
  budget.spend(500 + 10.0 * m);
  int next = length == m ? 0 : -static_cast<int>(random.below(length));
  for (; next < m && budget.left() > 0; next += length) {
    const int begin = std::max(next, 0);
    const int end = std::min(next + length, m);
    if (cells_in(begin, end) < mean * (end - begin) / 4) continue;
    rejected += anneal_stretch(begin, end, temperature, static_cast<int>(passes), random, budget);
  }
  return total() + rejected;
}

}  // namespace pathcolor
