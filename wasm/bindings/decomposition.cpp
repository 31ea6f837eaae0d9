#include "convert.hpp"
#include "core/decomposition/cheapest.hpp"
#include "core/decomposition/lower_bound.hpp"
#include "core/decomposition/narrowest.hpp"
#include "core/formats/td.hpp"
#include "core/support/budget.hpp"

namespace pathcolor::bindings {
namespace {

val from_intervals(const PathDecomposition& decomposition) {
  std::vector<int> ends;
  for (const auto [first, last] : decomposition.intervals) ends.insert(ends.end(), {first, last});
  return from_ints(ends);
}

PathDecomposition supplied(const val& request) {
  const Graph graph = to_graph(request["graph"]);
  const VertexName name = [&](Vertex v) {
    return has(request, "names") ? request["names"][v].as<std::string>() : std::string();
  };
  if (has(request, "order")) return validated_order(graph, to_ints(request["order"]), name);
  if (has(request, "bags")) {
    const std::vector<Vertex> members = to_ints(request["bags"]);
    std::vector<Bag> bags;
    auto next = members.begin();
    for (const int size : to_ints(request["sizes"])) {
      bags.emplace_back().vertices.assign(next, next + size);
      next += size;
    }
    return validated_bags(graph, std::move(bags), name);
  }
  TreeDecomposition tree = read_td(request["td"].as<std::string>());
  if (tree.vertex_count == graph.vertex_count()) {
    const std::vector<Vertex> numbered = to_ints(request["numbered"]);
    for (Bag& bag : tree.bags) {
      for (Vertex& v : bag.vertices) v = numbered[v];
    }
  }
  return validated(graph, tree, name);
}

val validate(const val& request, const val& /*host*/) {
  return object({{"intervals", from_intervals(supplied(request))}});
}

// Each entry of a bag is held as a number, as a label and as text, some of them twice.
void check_bags_fit(const PathDecomposition& decomposition, double memory_bytes) {
  double bytes = 0;
  for (const int size : bag_sizes(decomposition)) bytes += 48.0 * size;
  if (bytes <= memory_bytes) return;
  throw LimitReached(Limit::memory, "The decomposition has width " +
                                        std::to_string(width(decomposition)) +
                                        ". Its bags are too large to list: they would take " +
                                        describe_bytes(bytes) + ", and the memory limit is " +
                                        describe_bytes(memory_bytes) + ".");
}

std::string td_text(const PathDecomposition& decomposition, const std::vector<Vertex>& numbered) {
  PathDecomposition renumbered{decomposition.bag_count, {}};
  for (const Vertex v : numbered) renumbered.intervals.push_back(decomposition.intervals[v]);
  return write_td(renumbered);
}

// For a decomposition that the search for width did not find. That search settles a small graph
// in a few milliseconds.
int quick_lower_bound(const Graph& graph, const Monitor& monitor) {
  if (graph.vertex_count() > 200) return width_lower_bound(graph, monitor);
  return narrowest_order(graph, {1, 2e7}, monitor).lower_bound;
}

val decompose(const val& request, const val& host) {
  const Graph graph = to_graph(request["graph"]);
  const Settings settings = to_settings(request);
  const Monitor monitor = to_monitor(host);
  const int k = has(request, "k") ? request["k"].as<int>() : 0;
  const double steps = request["effort"].as<double>() * steps_per_second;

  PathDecomposition decomposition;
  std::optional<ArcOrder> arcs;
  int lower_bound = 0;
  if (!settings.decomposition && request["objective"].as<std::string>() == "width") {
    const NarrowOrder found = narrowest_order(graph, {settings.seed, steps}, monitor);
    decomposition = decomposition_of(graph, found.order);
    lower_bound = found.lower_bound;
  } else {
    lower_bound = quick_lower_bound(graph, monitor);
    // An order that is asked for by itself is likely to be kept, and swept many times.
    if (!settings.decomposition)
      arcs = cheapest_order(graph, k, {settings.seed, 1e6, steps, true}, monitor);
    decomposition = arcs ? decomposition_of_arcs(graph, *arcs) : *settings.decomposition;
  }
  check_bags_fit(decomposition, settings.memory_bytes);

  val result = object({{"width", val(width(decomposition))},
                       {"lowerBound", val(lower_bound)},
                       {"intervals", from_intervals(decomposition)},
                       {"order", from_ints(order_of(decomposition))},
                       {"td", val(td_text(decomposition, to_ints(request["numbered"])))}});
  if (k > 0) {
    const SweepCost cost = sweep_cost(graph, arcs ? *arcs : arc_order(graph, decomposition, k), k);
    result.set("cost", object({{"totalCells", val(cost.total_cells)},
                               {"peakCells", val(cost.peak_cells)}}));
  }
  return result;
}

}  // namespace

EMSCRIPTEN_BINDINGS(decomposition) {
  emscripten::function("validateDecomposition", guarded<validate>);
  emscripten::function("decompose", guarded<decompose>);
}

}  // namespace pathcolor::bindings
