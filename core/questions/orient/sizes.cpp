#include "sizes.hpp"

#include <algorithm>
#include <stdexcept>
#include <utility>

#include "../../answer/solution.hpp"
#include "../../decomposition/cheapest.hpp"
#include "../../graph/pieces.hpp"
#include "../../paper/kappa.hpp"
#include "../../paper/sweep_order.hpp"
#include "../../solvers/auto/auto.hpp"
#include "../../solvers/search/dsatur.hpp"
#include "../../support/budget.hpp"
#include "../../support/sentence.hpp"
#include "../../sweep/exact.hpp"
#include "capped_sweep.hpp"

namespace pathcolor {
namespace {

// What may be spent on a test or a figure that the answer can do without.
constexpr double optional_steps = 1e8;
// About what one piece takes in all: the decision, the self-reduction and the exact difference.
constexpr double sweeps_for_a_piece = 20;

// A component of the core.
struct CorePiece {
  Piece piece;  // with the names of the whole graph
  std::vector<int> sizes;
  Outdegrees outdegrees;
  ArcOrder order = {};
  std::optional<CappedSweep> sweep = {};  // absent for a bipartite piece
};

OrientAnswer no_orientation(double error_bound, std::string reason) {
  return {OrientVerdict::none, {}, supported_error(error_bound), std::move(reason)};
}

class SizesSearch {
 public:
  SizesSearch(const Graph& graph, const std::vector<int>& sizes, const Settings& settings,
              const Monitor& monitor)
      : settings_(settings), monitor_(monitor), peeling_(peel(graph, sizes)) {
    core_ = induced(graph, peeling_.core);
    std::vector<bool> in_core(graph.vertex_count());
    for (const Vertex v : peeling_.core) in_core[v] = true;
    std::vector<int> core_arcs;
    for (int i = 0; i < graph.arc_count(); ++i) {
      if (in_core[graph.arcs()[i].tail] && in_core[graph.arcs()[i].head]) core_arcs.push_back(i);
    }
    for (Piece& piece : pieces_of(core_)) {
      std::vector<int> own_sizes;
      for (Vertex& v : piece.vertices) {
        v = peeling_.core[v];
        own_sizes.push_back(sizes[v]);
        largest_size_ = std::max(largest_size_, sizes[v]);
      }
      for (int& arc : piece.arcs) arc = core_arcs[arc];
      Outdegrees outdegrees(piece.graph, own_sizes);
      pieces_.push_back({std::move(piece), std::move(own_sizes), std::move(outdegrees)});
    }
  }

  OrientAnswer run() {
    if (auto answer = refute_by_density()) return *answer;
    if (auto answer = refute_by_colors()) return *answer;
    if (auto answer = refute_by_sweeps()) return *answer;
    return witness();
  }

 private:
  std::optional<OrientAnswer> refute_by_density() {
    Pulse pulse(monitor_, "orienting", 0, steps_per_pulse);
    for (CorePiece& part : pieces_) {
      if (const auto crowd = part.outdegrees.balance(pulse)) {
        return no_orientation(0, "Some " + counted(crowd->vertices, "vertex", "vertices") +
                                     " have " + counted(crowd->edges, "edge") +
                                     " among them, too many for such outdegrees.");
      }
    }
    return std::nullopt;
  }

  std::optional<OrientAnswer> refute_by_colors() const {
    if (pieces_.empty()) return std::nullopt;
    const Settings exact{settings_.seed, settings_.memory_bytes, 0, {}};
    AutoSolver solver(core_, largest_size_, exact, monitor_);
    std::optional<Solution> solution;
    do {
      solution = solver.advance(settings_.memory_bytes);
    } while (!solution && solver.next_steps() < optional_steps);
    if (!solution || solution->verdict != Verdict::not_colorable) return std::nullopt;
    return no_orientation(0, "One would prove a coloring with " + counted(largest_size_, "color") +
                                 ", and there is none.");
  }

  // A piece that does not fit is left for last, since another may still say no.
  std::optional<OrientAnswer> refute_by_sweeps() {
    const double miss = capped_miss_chance(core_);
    int draws = 1;
    double error = miss;
    for (; error > std::max(settings_.error, least_error); error *= miss) ++draws;
    Random random(settings_.seed, largest_size_);
    double unmet_bytes = 0;
    for (CorePiece& part : pieces_) {
      if (color_count(dsatur(part.piece.graph)) <= 2) continue;
      part.order = order_for(part);
      CappedSweep& sweep = part.sweep.emplace(reordered(part.piece.graph, part.order), part.sizes);
      if (sweep.bytes() > settings_.memory_bytes) {
        unmet_bytes = std::max(unmet_bytes, sweep.bytes());
        continue;
      }
      Pulse pulse(monitor_, "sweeping", draws * sweep.cells(), steps_per_pulse);
      bool nonzero = false;
      for (int i = 0; i < draws && !nonzero; ++i) nonzero = sweep.draw(random, pulse);
      if (nonzero) continue;
      if (is_tight(part) && is_cheap(part) && difference(part) == BigInteger(0)) {
        return no_orientation(
            0, "The edges allow only one choice of outdegrees, and its difference is 0.");
      }
      return no_orientation(error,
                            "A sum over all their differences, with random weights, was 0. If one "
                            "of them is not 0, the sum almost never is.");
    }
    if (unmet_bytes == 0) return std::nullopt;
    throw does_not_fit(unmet_bytes, settings_.memory_bytes, "Try a higher limit.");
  }

  OrientAnswer witness() {
    Orientation orientation{std::move(peeling_.arcs), 1};
    bool swept = false;
    for (CorePiece& part : pieces_) {
      if (part.sweep) part.sweep->isolate_term(part.outdegrees, monitor_);
      swept = swept || part.sweep;
      const auto& names = part.piece.vertices;
      for (int i = 0; i < part.piece.arcs.size(); ++i) {
        const auto [tail, head] = part.outdegrees.arcs()[i];
        orientation.arcs[part.piece.arcs[i]] = {names[tail], names[head]};
      }
    }
    for (CorePiece& part : pieces_) {
      if (!part.sweep)
        part.order = cheapest_order(part.piece.graph, largest_size_, {.max_steps = 0});
      const auto factor = part.sweep || is_cheap(part) ? difference(part) : std::nullopt;
      if (!factor) {
        orientation.difference.reset();
        break;
      }
      orientation.difference = *orientation.difference * *factor;
    }
    if (orientation.difference == BigInteger(0)) {
      throw std::logic_error("An orientation failed its check. This is a fault in pathcolor.");
    }
    const char* const reason =
        swept ? "The sweep found it."
        : pieces_.empty()
            ? "It has no directed cycle, so its only Eulerian subgraph is the empty one."
            : "It has no directed cycle of odd length, so all its Eulerian subgraphs are even.";
    return {OrientVerdict::found, std::move(orientation), 0, reason};
  }

  ArcOrder order_for(const CorePiece& part) const {
    const Settings own = settings_for_part(settings_, part.piece.vertices);
    const int k = *std::max_element(part.sizes.begin(), part.sizes.end());
    return sweep_order(part.piece.graph, k, sweeps_for_a_piece, own, monitor_);
  }

  // Whether every outdegree must be as high as its size allows.
  static bool is_tight(const CorePiece& part) {
    for (Vertex v = 0; v < part.sizes.size(); ++v) {
      if (part.outdegrees.of(v) < part.sizes[v] - 1) return false;
    }
    return true;
  }

  // A large difference takes one plain sweep for every 60 arcs.
  bool is_cheap(const CorePiece& part) const {
    constexpr double steps_per_arc = 1000;
    const Graph& graph = part.piece.graph;
    const double cells = sweep_cost(graph, part.order, largest_size_).total_cells;
    const double steps =
        cells * plain_sweep_cost * steps_per_cell + graph.arc_count() * steps_per_arc;
    return steps * (1 + graph.arc_count() / 60.0) < optional_steps;
  }

  // Of the outdegrees at hand. Nothing if a limit is in the way.
  std::optional<BigInteger> difference(const CorePiece& part) const {
    const int n = part.piece.graph.vertex_count();
    const Graph oriented = reordered(Graph(n, part.outdegrees.arcs()), part.order);
    try {
      return kappa_in_order(oriented, oriented.max_degree() + 1, std::vector<Residue>(n),
                            settings_.memory_bytes, monitor_);
    } catch (const LimitReached&) {
      return std::nullopt;
    }
  }

  const Settings& settings_;
  const Monitor& monitor_;
  Peeling peeling_;
  Graph core_;
  int largest_size_ = 1;  // in the core
  std::vector<CorePiece> pieces_;
};

}  // namespace

OrientAnswer orient_for_sizes(const Graph& graph, const std::vector<int>& sizes,
                              const Settings& settings, const Monitor& monitor) {
  if (sizes.size() != graph.vertex_count() ||
      std::any_of(sizes.begin(), sizes.end(), [](int size) { return size < 1; })) {
    throw InputError("Each vertex needs a list size of at least 1.");
  }
  refuse_lists(settings, "The search for an orientation");
  try {
    return SizesSearch(graph, sizes, settings, monitor).run();
  } catch (const LimitReached& limit) {
    return {OrientVerdict::unknown, {}, 0, limit.what(), limit.limit()};
  }
}

}  // namespace pathcolor
