#include "call.hpp"

#include <algorithm>
#include <map>
#include <new>

namespace pathcolor::bindings {
namespace {

auto& all_tasks() {
  static std::map<std::string, std::function<val(Call&)>> by_name;
  return by_name;
}

PathDecomposition to_decomposition(const std::vector<int>& ends) {
  PathDecomposition decomposition;
  for (std::size_t i = 0; i + 1 < ends.size(); i += 2) {
    decomposition.intervals.push_back({ends[i], ends[i + 1]});
    decomposition.bag_count = std::max(decomposition.bag_count, ends[i + 1] + 1);
  }
  return decomposition;
}

val failure(const val& code, const std::string& message, int line = 0) {
  return wire::object({{"code", code}, {"message", val(message)}, {"line", val(line)}});
}

// Gives { result }, or the core's exception as { code, message, line }.
val run_task(const std::string& name, const val& request, const val& host) {
  try {
    Call call(request, host);
    return wire::object({{"result", all_tasks().at(name)(call)}});
  } catch (const InputError& error) {
    return failure(val("input"), error.what(), error.line());
  } catch (const LimitReached& error) {
    return failure(wire::limit(error.limit()), error.what());
  } catch (const std::bad_alloc&) {
    return failure(wire::limit(Limit::memory),
                   "The device ran out of memory. Try a lower memory limit.");
  } catch (const std::exception& error) {
    return failure(val("internal"), error.what());
  }
}

}  // namespace

std::vector<int> to_ints(const val& array) {
  std::vector<int> values(array["length"].as<int>());
  view(values.data(), values.size()).call<void>("set", array);
  return values;
}

Graph to_graph(int vertex_count, std::span<const int> ends) {
  std::vector<Arc> arcs(ends.size() / 2);
  for (std::size_t i = 0; i < arcs.size(); ++i) arcs[i] = {ends[2 * i], ends[2 * i + 1]};
  return {vertex_count, std::move(arcs)};
}

Call::Call(val given_request, val given_host)
    : request(std::move(given_request)), host(std::move(given_host)) {
  monitor = [proceed = host["proceed"]](Progress progress) {
    return proceed(progress.done, progress.total, val(progress.phase)).as<bool>();
  };
  if (!has("graph")) return;
  graph = to_graph(request["graph"]["vertices"].as<int>(), to_ints(request["graph"]["ends"]));
  if (has("k")) given_k = k = get<int>("k");
  if (has("method")) method = wire::method.parse<Method>(get<std::string>("method"));
  if (has("seed")) settings.seed = static_cast<std::uint64_t>(get<double>("seed"));
  if (has("memoryBytes")) settings.memory_bytes = get<double>("memoryBytes");
  if (has("error")) settings.error = get<double>("error");
  if (has("intervals")) settings.decomposition = to_decomposition(ints("intervals"));
  if (has("lists")) {
    const std::vector<int> lists = ints("lists");
    for (auto at = lists.begin(); at != lists.end(); at += 2 + at[1]) {
      settings.lists.restrict(at[0], {at + 2, at + 2 + at[1]});
    }
  }
  if (has("pace")) {
    pace = Pace{
        request["pace"]["headStart"].as<int>(), request["pace"]["withDescent"].as<bool>(),
        [tell = host["pace"]](const RunnerReport& report) { tell(tasks::descend.second(report)); }};
  }
}

bool Call::has(const char* field) const {
  const val value = request[field];
  return !value.isUndefined() && !value.isNull();
}

void add_task(const char* name, std::function<val(Call&)> run) {
  all_tasks()[name] = std::move(run);
}

EMSCRIPTEN_BINDINGS(call) { emscripten::function("runTask", run_task); }

}  // namespace pathcolor::bindings
