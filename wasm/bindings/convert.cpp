#include "convert.hpp"

#include <array>
#include <new>

namespace pathcolor::bindings {
namespace {

constexpr std::array method_names{"auto", "sampler", "weighted", "natural", "search"};
constexpr std::array verdict_names{"colorable", "not-colorable", "none-or-many", "unknown"};
constexpr std::array limit_names{"time-limit", "memory-limit", "work-limit"};

template <class T>
val view(const std::vector<T>& values) {
  return val(emscripten::typed_memory_view(values.size(), values.data()));
}

val failure(const char* code, const std::string& message, int line = 0) {
  return object(
      {{"failure", object({{"code", val(code)}, {"message", val(message)}, {"line", val(line)}})}});
}

}  // namespace

val object(std::initializer_list<std::pair<const char*, val>> fields) {
  val result = val::object();
  for (const auto& [name, value] : fields) result.set(name, value);
  return result;
}

bool has(const val& request, const char* field) {
  const val value = request[field];
  return !value.isUndefined() && !value.isNull();
}

std::vector<int> to_ints(const val& array) {
  std::vector<int> values(array["length"].as<int>());
  view(values).call<void>("set", array);
  return values;
}

val from_ints(const std::vector<int>& values) { return view(values).call<val>("slice"); }

val from_doubles(const std::vector<double>& values) { return view(values).call<val>("slice"); }

val plain_array(const std::vector<int>& values) {
  return val::global("Array").call<val>("from", from_ints(values));
}

val from_big(const BigInteger& value) { return val::global("BigInt")(value.decimal()); }

Graph to_graph(int vertex_count, std::span<const int> ends) {
  std::vector<Arc> arcs(ends.size() / 2);
  for (std::size_t i = 0; i < arcs.size(); ++i) arcs[i] = {ends[2 * i], ends[2 * i + 1]};
  return {vertex_count, std::move(arcs)};
}

Graph to_graph(const val& packed) {
  return to_graph(packed["vertices"].as<int>(), to_ints(packed["ends"]));
}

val from_graph(const Graph& graph) {
  std::vector<int> ends;
  ends.reserve(2 * graph.arc_count());
  for (const auto [tail, head] : graph.arcs()) ends.insert(ends.end(), {tail, head});
  return object({{"vertices", val(graph.vertex_count())}, {"ends", from_ints(ends)}});
}

Settings to_settings(const val& request) {
  Settings settings;
  if (has(request, "seed"))
    settings.seed = static_cast<std::uint64_t>(request["seed"].as<double>());
  if (has(request, "memoryBytes")) settings.memory_bytes = request["memoryBytes"].as<double>();
  if (has(request, "error")) settings.error = request["error"].as<double>();
  if (has(request, "intervals")) {
    const std::vector<int> ends = to_ints(request["intervals"]);
    PathDecomposition& decomposition = settings.decomposition.emplace();
    for (std::size_t i = 0; i + 1 < ends.size(); i += 2) {
      decomposition.intervals.push_back({ends[i], ends[i + 1]});
      decomposition.bag_count = std::max(decomposition.bag_count, ends[i + 1] + 1);
    }
  }
  if (has(request, "lists")) {
    const std::vector<int> lists = to_ints(request["lists"]);
    for (auto at = lists.begin(); at != lists.end(); at += 2 + at[1]) {
      settings.lists.restrict(at[0], {at + 2, at + 2 + at[1]});
    }
  }
  return settings;
}

Monitor to_monitor(const val& host) {
  return [proceed = host["proceed"]](Progress progress) {
    return proceed(progress.done, progress.total, val(progress.phase)).as<bool>();
  };
}

Method to_method(const std::string& name) {
  for (std::size_t i = 0; i < method_names.size(); ++i) {
    if (name == method_names[i]) return static_cast<Method>(i);
  }
  throw InputError("There is no method named " + name + ".");
}

val from_method(Method method) { return val(method_names[static_cast<int>(method)]); }

val from_limit(std::optional<Limit> limit) {
  return limit ? val(limit_names[static_cast<int>(*limit)]) : val::null();
}

val from_solution(const Solution& solution) {
  const auto& [verdict, method, coloring, error_bound, limit, reason, stuck] = solution;
  val result = object({{"verdict", val(verdict_names[static_cast<int>(verdict)])},
                       {"method", from_method(method)},
                       {"coloring", coloring ? from_ints(*coloring) : val::null()},
                       {"errorBound", error_bound ? val(*error_bound) : val::null()},
                       {"limit", from_limit(limit)},
                       {"reason", val(reason)}});
  if (stuck) result.set("stuck", *stuck);
  return result;
}

val from_bounds(const ChromaticBounds& bounds) {
  return object({{"lower", val(bounds.lower)},
                 {"upper", val(bounds.upper)},
                 {"errorBound", val(bounds.error_bound)},
                 {"coloring", from_ints(bounds.coloring)},
                 {"reason", val(bounds.reason)},
                 {"limit", from_limit(bounds.limit)}});
}

val guard(val (*task)(const val&, const val&), const val& request, const val& host) {
  try {
    return task(request, host);
  } catch (const InputError& error) {
    return failure("input", error.what(), error.line());
  } catch (const LimitReached& error) {
    return failure(limit_names[static_cast<int>(error.limit())], error.what());
  } catch (const std::bad_alloc&) {
    return failure("memory-limit", "The device ran out of memory. Try a lower memory limit.");
  } catch (const std::exception& error) {
    return failure("internal", error.what());
  }
}

}  // namespace pathcolor::bindings
