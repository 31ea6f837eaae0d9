#include "natural.hpp"

#include <numeric>

#include "natural/partition_table.hpp"
#include "natural/trace_back.hpp"

namespace pathcolor {
namespace {

Schedule schedule_for(const Graph& graph) {
  VertexOrder order(graph.vertex_count());
  std::iota(order.begin(), order.end(), 0);
  return {graph, order};
}

}  // namespace

Solution solve_natural(const Graph& graph, int k, const Settings& settings,
                       const Monitor& monitor) try {
  const Schedule schedule = schedule_for(graph);
  Pulse pulse(monitor, "sweeping", 0, 1e6);
  Trail trail(PartitionTable(schedule, k, false), settings.memory_bytes, 8 * mebibyte);
  while (trail.current().step() < schedule.steps()) {
    trail.advance(pulse);
    if (trail.current().empty()) return refuted(Method::natural, 0, "The table became empty.");
  }
  Coloring coloring(graph.vertex_count(), -1);
  std::move(trail).trace_back(coloring, pulse);
  return colored(graph, k, coloring, Method::natural, "A partition survived the last vertex.");
} catch (const LimitReached& limit) {
  return undecided(Method::natural, limit);
}

BigInteger count_colorings(const Graph& graph, int k, const Settings& settings,
                           const Monitor& monitor) {
  const Schedule schedule = schedule_for(graph);
  Pulse pulse(monitor, "counting", 0, 1e6);
  PartitionTable table(schedule, k, true);
  while (table.step() < schedule.steps() && !table.empty()) {
    table.advance(settings.memory_bytes, pulse);
  }
  return table.count();
}

NaturalProfile natural_profile(const Graph& graph, int k, const Settings& settings,
                               const Monitor& monitor) {
  const Schedule schedule = schedule_for(graph);
  Pulse pulse(monitor, "sweeping", 0, 1e6);
  NaturalProfile profile{{}, schedule.width(), {}};
  try {
    for (PartitionTable table(schedule, k, false); table.step() < schedule.steps();) {
      if (table.empty()) break;
      table.advance(settings.memory_bytes, pulse);
      profile.sizes.push_back(table.size());
    }
    profile.sizes.resize(schedule.steps());
  } catch (const LimitReached& limit) {
    profile.limit = limit.limit();
  }
  return profile;
}

}  // namespace pathcolor
