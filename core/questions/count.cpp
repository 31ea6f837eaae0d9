#include "count.hpp"

#include <optional>
#include <utility>

#include "../graph/blocks.hpp"
#include "../graph/pieces.hpp"
#include "../solvers/lists/clique_colors.hpp"
#include "../solvers/lists/forced.hpp"
#include "../solvers/natural/partition_run.hpp"
#include "../solvers/search/clause_learning.hpp"
#include "../solvers/steps.hpp"

namespace pathcolor {
namespace {

// Each coloring leaves a clause behind, and those slow the search down. A judgement.
constexpr int plenty_of_colorings = 20'000;
constexpr double plentiful_share = 1.0 / 8;

BigInteger count_component(const Graph& graph, int k, const Settings& settings,
                           const Monitor& monitor) {
  const double search_memory = settings.memory_bytes / 4;
  Pulse pulse(monitor, "counting", 0, steps_per_pulse);
  std::optional<ClauseLearning> search;
  if (ClauseLearning::bytes(graph, k) < search_memory) {
    search.emplace(graph, k, std::vector<Vertex>(), settings.lists, k);
  }
  std::int64_t found = 0;
  std::optional<PartitionRun> table;
  std::optional<LimitReached> overflow;
  for (double steps = first_natural_turn(graph); search || !overflow; steps *= 2) {
    const double share = found < plenty_of_colorings || overflow ? 1 : plentiful_share;
    for (const double until = pulse.done() + share * steps; search && pulse.done() < until;) {
      const Verdict verdict = search->run(until - pulse.done(), search_memory, pulse);
      if (verdict == Verdict::not_colorable) return found;
      if (verdict == Verdict::unknown) break;
      ++found;
      search->exclude_coloring();
      if (search->bytes() > search_memory) search.reset();
    }
    if (overflow) continue;
    try {
      if (!table) table.emplace(graph, k, settings, PartitionRun::Goal::count);
      const double memory = settings.memory_bytes - (search ? search->bytes() : 0);
      if (table->advance(2 * steps, memory, monitor)) {
        // The table fixes the palette's colors, or else the first vertex's.
        return table->trail().current().count() * (table->orders().palette().size() > 0 ? 1 : k);
      }
      table->refine_order(steps / 2, monitor);
    } catch (const LimitReached& limit) {
      if (limit.limit() != Limit::memory) throw;
      overflow = limit;
    }
  }
  throw LimitReached(*overflow);
}

// The colorings that give the first vertex color 0.
BigInteger count_with_one_fixed(const Graph& graph, int k, const Settings& settings,
                                const Monitor& monitor) {
  if (graph.vertex_count() == 2) return k - graph.arc_count();
  PartitionRun run(graph, k, settings, PartitionRun::Goal::count);
  run.finish(settings.memory_bytes, monitor);
  return run.trail().current().count();
}

}  // namespace

BigInteger count_colorings(const Graph& graph, int k, const Settings& settings,
                           const Monitor& monitor) {
  if (settings.lists.any()) return count_list_colorings(graph, k, settings, monitor);
  if (graph.vertex_count() == 0) return 1;
  if (settings.decomposition) return count_with_one_fixed(graph, k, settings, monitor) * k;
  // Each component starts with any color, and each block goes on from one colored vertex.
  std::vector<BigInteger> factors(components(graph).count, k);
  for (const Subgraph& block : blocks(graph)) {
    factors.push_back(count_with_one_fixed(block.graph, k, settings, monitor));
    if (factors.back().is_zero()) return 0;
  }
  return product(std::move(factors));
}

BigInteger count_list_colorings(const Graph& graph, int k, const Settings& settings,
                                const Monitor& monitor) {
  settings.lists.validate(graph.vertex_count(), k);
  Settings narrowed = settings;
  if (strike_forced(graph, k, narrowed.lists)) return 0;
  const std::vector<Vertex> rest = unforced(graph, k, narrowed.lists);
  const Graph open = induced(graph, rest);
  narrowed = settings_for_part(narrowed, rest);
  for (const std::vector<Vertex>& clique : covering_cliques(open, 3)) {
    if (!crowded_part(clique, k, narrowed.lists).empty()) return 0;
  }
  std::vector<BigInteger> factors;
  for (const Piece& piece : pieces_of(open, 1)) {
    const Settings part = settings_for_part(narrowed, piece.vertices);
    if (piece.vertices.size() == 1) {
      factors.emplace_back(part.lists.size(0, k));
    } else {
      factors.push_back(part.lists.any() ? count_component(piece.graph, k, part, monitor)
                                         : count_colorings(piece.graph, k, part, monitor));
    }
    if (factors.back().is_zero()) return 0;
  }
  return product(std::move(factors));
}

}  // namespace pathcolor
