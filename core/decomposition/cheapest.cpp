// Three kinds of run compete for the budget. A new narrow order keeps the layers of a lattice,
// which heat melts, and gets past cliques, which single arcs cross badly. Hot annealing of the best
// order finds better cuts of an irregular graph, and cool annealing polishes it. Each run is longer
// than the last of its kind, and a kind gets fewer steps the further it stays behind.
#include "cheapest.hpp"

#include <algorithm>
#include <array>
#include <numeric>
#include <utility>

#include "../graph/pieces.hpp"
#include "annealing.hpp"
#include "layout.hpp"
#include "starts.hpp"

namespace pathcolor {
namespace {

// The search on one component.
class Search {
 public:
  Search(const Graph& graph, int k, const CostSearch& search)
      : graph_(graph), k_(k), search_(search), order_(graph.arc_count()) {
    std::iota(order_.begin(), order_.end(), 0);
    cells_ = sweep_cost(graph_, order_, k_).total_cells;
  }

  const ArcOrder& order() const { return order_; }
  double cells() const { return cells_; }
  bool earns_a_start() const { return start_steps(graph_) / 2 < earned(); }

  // Takes the first start however few steps are left.
  void start(Random& random, Budget budget) {
    if (!earns_a_start()) return;
    for (int index = 0; index < start_kinds; ++index) {
      const double begin = budget.spent();
      const ArcOrder order = quick_order(index, random, budget);
      // Where both are beyond counting, a start still beats the order in which the arcs came.
      if (consider(order, budget) == cells_ && index == 0) order_ = order;
      spent_ += budget.spent() - begin;
      if (budget.left() == 0 || spent_ + start_steps(graph_) / 2 > allowed()) break;
    }
  }

  void improve(Random& random, Budget budget) {
    std::array<Runs, 3> kinds{{{Kind::narrow, 10, 1}, {Kind::hot, 60, 1}, {Kind::cool, 25, 4}}};
    while (k_ > 1 && cells_ <= Annealer::max_total) {
      Runs& runs = *std::min_element(kinds.begin(), kinds.end(), [&](const Runs& a, const Runs& b) {
        return turn(a) < turn(b);
      });
      // A run that is cut off before it has cooled is wasted.
      const Budget part = budget.part(allowed() - spent_);
      const double passes = std::min(runs.passes, part.left() / (1.5 * pass_steps()));
      // A small graph has no more to give after runs this long.
      if (passes < 1 || (runs.kind == Kind::cool && passes > 3 * graph_.arc_count())) return;
      const double begin = budget.spent();
      if (runs.kind == Kind::narrow) {
        runs.cells = run_narrow(passes, random, part);
        narrow_results_.push_back(runs.cells);
      } else {
        ArcOrder order = order_;
        const double temperature = runs.kind == Kind::hot ? 9.5 + 6 * random.unit() : 2.5;
        runs.cells = anneal(order, temperature, passes, random, budget);
      }
      runs.passes *= 1.3;
      runs.spent += budget.spent() - begin;
      spent_ += budget.spent() - begin;
    }
  }

 private:
  enum class Kind { narrow, hot, cool };

  struct Runs {
    Kind kind;
    double passes;    // of the next
    double handicap;  // divides the share of the budget
    double spent = 0;
    double cells = 0;  // that the last reached
  };

  double pass_steps() const { return 200.0 * graph_.arc_count(); }

  // The kind with the lowest value runs next.
  double turn(const Runs& runs) const {
    const double behind = std::clamp(runs.cells / cells_, 1.0, 2.0);
    return (runs.spent + runs.passes * pass_steps() / 2) * runs.handicap * behind * behind;
  }

  // The steps that the sweeps earn. While independent runs disagree, an order of half the cost may
  // be one run away; once half of them come near the best, only polish is left to gain.
  double earned_by_sweeps() const {
    const double sweeping = cells_ * search_.sweeps * steps_per_cell;
    const auto near = std::count_if(narrow_results_.begin(), narrow_results_.end(),
                                    [&](double cells) { return cells < 1.2 * cells_; });
    if (near >= 3 && 2 * near >= narrow_results_.size()) return sweeping / 8;
    const double share = narrow_results_.size() < 3 ? 0.5 : 2;
    return std::max(std::min(share * sweeping, 1.6e8), sweeping / 5);
  }

  double earned() const {
    return std::max(earned_by_sweeps(), search_.min_steps_per_arc * graph_.arc_count());
  }

  double allowed() const {
    // The brief search is long enough to gain the few powers of ten that lie within reach.
    const bool hopeless = cells_ > 1e10 * graph_.arc_count() && !search_.even_if_hopeless;
    if (!hopeless) return earned();
    return std::min(1e5 * graph_.vertex_count(), std::max(search_.max_steps / 5, steps_for_starts));
  }

  ArcOrder follow(const VertexOrder& order, Budget budget) const {
    budget.spend(1000 + 80.0 * graph_.arc_count());
    return plain_arc_order(graph_, decomposition_of(graph_, order), k_);
  }

  ArcOrder quick_order(int index, Random& random, Budget budget) const {
    budget.spend(start_steps(graph_));
    return follow(start_order(graph_, index, random), budget);
  }

  double run_narrow(double passes, Random& random, Budget budget) {
    const Budget part = budget.part(std::min(budget.left() / 2, 1.6 * passes * pass_steps()));
    Layout layout(graph_, random, part);
    while (part.left() > 0 && layout.width() > 1) layout.improve(nullptr, random, part);
    ArcOrder order = follow(layout.order(), budget);
    const double cells = anneal(order, 2.5, passes, random, budget);
    // The best order has had far more polish, so a close rival gets a second run.
    const double more = std::min(3 * passes, budget.left() / (1.5 * pass_steps()));
    if (cells > 2.5 * cells_ || more < 1) return cells;
    return std::min(cells, anneal(order, 6, more, random, budget));
  }

  // Keeps the order if it is the best so far, and returns its cells.
  double consider(const ArcOrder& order, Budget budget) {
    budget.spend(100 + 25.0 * graph_.arc_count());
    const double cells = sweep_cost(graph_, order, k_).total_cells;
    if (cells < cells_) {
      order_ = order;
      cells_ = cells;
    }
    return cells;
  }

  // Improves `order` if it can, and returns the cells that the run reached.
  double anneal(ArcOrder& order, double temperature, double passes, Random& random, Budget budget) {
    Annealer annealer(graph_, k_, order);
    budget.spend(1000 + 40.0 * graph_.arc_count());
    if (annealer.total() > Annealer::max_total) return consider(order, budget);
    const double reached = annealer.anneal(temperature, passes, random, budget);
    order = annealer.order();
    consider(order, budget);
    return reached;
  }

  const Graph& graph_;
  int k_;
  const CostSearch& search_;
  ArcOrder order_;
  double cells_;
  double spent_ = 0;
  std::vector<double> narrow_results_;
};

}  // namespace

ArcOrder cheapest_order(const Graph& graph, int k, const CostSearch& search,
                        const Monitor& monitor) {
  if (const Search whole(graph, k, search); !whole.earns_a_start()) return whole.order();

  Random random(search.seed);
  Pulse pulse(monitor, "ordering", search.max_steps < endless ? search.max_steps : 0,
              steps_per_pulse);
  const Budget budget(pulse, search.max_steps);
  const std::vector<Piece> pieces = pieces_of(graph);
  std::vector<Search> searches;
  searches.reserve(pieces.size());
  double cells = 0;
  for (const Piece& piece : pieces) {
    searches.emplace_back(piece.graph, k, search).start(random, budget.at_least(steps_for_starts));
    cells += searches.back().cells();
  }
  const double left = budget.left();
  ArcOrder order;
  for (int i = 0; i < pieces.size(); ++i) {
    searches[i].improve(random, budget.part(left * (searches[i].cells() / cells)));
    for (const int arc : searches[i].order()) order.push_back(pieces[i].arcs[arc]);
  }
  return order;
}

}  // namespace pathcolor
