#include "call.hpp"
#include "core/decomposition/cheapest.hpp"
#include "core/decomposition/lower_bound.hpp"
#include "core/decomposition/narrowest.hpp"
#include "core/formats/td.hpp"
#include "core/support/budget.hpp"

namespace pathcolor::bindings {
namespace {

PathDecomposition supplied(const Call& c) {
  const Graph& graph = c.graph;
  const VertexName name = [&](Vertex v) {
    return c.has("names") ? c.request["names"][v].as<std::string>() : std::string();
  };
  if (c.has("order")) return validated_order(graph, c.ints("order"), name);
  if (c.has("bags")) {
    const std::vector<Vertex> members = c.ints("bags");
    std::vector<Bag> bags;
    auto next = members.begin();
    for (const int size : c.ints("sizes")) {
      bags.emplace_back().vertices.assign(next, next + size);
      next += size;
    }
    return validated_bags(graph, std::move(bags), name);
  }
  TreeDecomposition tree = read_td(c.get<std::string>("td"));
  if (tree.vertex_count == graph.vertex_count()) {
    const std::vector<Vertex> numbered = c.ints("numbered");
    for (Bag& bag : tree.bags) {
      for (Vertex& v : bag.vertices) v = numbered[v];
    }
  }
  return validated(graph, tree, name);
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

auto decompose(Call& c) {
  const Graph& graph = c.graph;
  const Settings& settings = c.settings;
  const Monitor& monitor = c.monitor;
  const int k = c.k;
  const double steps = c.get<double>("effort") * steps_per_second;

  PathDecomposition decomposition;
  std::optional<ArcOrder> arcs;
  int lower_bound = 0;
  if (!settings.decomposition && c.get<std::string>("objective") == "width") {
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

  struct {
    int width, lower_bound;
    decltype(decomposition.intervals) intervals;
    VertexOrder order;
    std::string td;
    std::optional<SweepCost> cost = {};
  } result{width(decomposition), lower_bound, decomposition.intervals, order_of(decomposition),
           td_text(decomposition, c.ints("numbered"))};
  if (k > 0) result.cost = sweep_cost(graph, arcs ? *arcs : arc_order(graph, decomposition, k), k);
  return result;
}

}  // namespace

EMSCRIPTEN_BINDINGS(decomposition) {
  offer(tasks::validate_decomposition, [](Call& c) { return supplied(c).intervals; });
  offer(tasks::decompose, decompose);
}

}  // namespace pathcolor::bindings
