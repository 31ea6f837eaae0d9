#include "natural_trace.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "partition_run.hpp"

namespace pathcolor {
namespace {

// The table sorts its fields by when they close. A reader wants columns that keep their places.
NaturalMoment read_partitions(const PartitionTable& table, const VertexSchedule& schedule,
                              std::size_t row_count) {
  const std::vector<Vertex>& open = table.open();
  std::vector<int> fields(open.size());
  std::iota(fields.begin(), fields.end(), 0);
  std::sort(fields.begin(), fields.end(),
            [&](int a, int b) { return schedule.opening(open[a]) < schedule.opening(open[b]); });
  NaturalMoment moment{{}, table.size(), {}};
  for (const int field : fields) moment.open.push_back(open[field]);
  for (std::size_t row = 0; row < std::min(row_count, table.size()); ++row) {
    std::vector<int> renamed(open.size(), -1), classes;
    int named = 0;
    for (const int field : fields) {
      int& name = renamed[table.class_of(row, field)];
      if (name < 0) name = named++;
      classes.push_back(name);
    }
    moment.rows.push_back(std::move(classes));
  }
  std::sort(moment.rows.begin(), moment.rows.end());
  return moment;
}

}  // namespace

NaturalTrace natural_trace(const Graph& graph, int k, std::size_t row_count,
                           const Settings& settings, const Monitor& monitor) {
  if (settings.lists.any()) throw InputError("The natural DP's trace takes no pins or lists.");
  PartitionRun run(graph, k, settings, PartitionRun::Goal::sizes);
  NaturalTrace result;
  run.on_table = [&](const PartitionTable& table) {
    // The run starts again whenever it finds a better order.
    if (table.step() == 1) result = {run.orders().best().order(), {}, {}};
    result.moments.push_back(read_partitions(table, run.orders().best(), row_count));
  };
  try {
    run.finish(settings.memory_bytes, monitor);
  } catch (const LimitReached& limit) {
    result.limit = limit.limit();
  }
  return result;
}

}  // namespace pathcolor
