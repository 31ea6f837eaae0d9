// A task takes a plain request object and a host, and returns a value of the core. Its row in
// wasm/engine/tasks.ts says how that value is converted.
#pragma once

#include <emscripten/bind.h>

#include <functional>
#include <optional>
#include <span>

#include "core/answer/solution.hpp"
#include "core/solvers/auto/pace.hpp"
#include "fields.hpp"

namespace pathcolor::bindings {

namespace tasks = wire::tasks;

// From an array or a typed array.
std::vector<int> to_ints(const val& array);
Graph to_graph(int vertex_count, std::span<const int> ends);

// A GraphRequest of wasm/engine/protocol.ts, with the fields that most tasks need already read.
struct Call {
  Call(val request, val host);

  bool has(const char* field) const;
  template <class T>
  T get(const char* field) const {
    return request[field].as<T>();
  }
  std::vector<int> ints(const char* field) const { return to_ints(request[field]); }
  // The monitor for a method that a descent may race.
  Monitor paced_monitor() const {
    return pace ? paced(graph, given_k, settings, *pace, monitor) : monitor;
  }

  val request;
  val host;
  Graph graph;
  std::optional<int> given_k;
  int k = 0;
  Method method = Method::automatic;
  Settings settings;
  Monitor monitor;
  std::optional<Pace> pace;
};

void add_task(const char* name, std::function<val(Call&)> run);

// `run` takes the call, and may take a function that publishes results so far.
template <class Convert, class Run>
void offer(std::pair<const char*, Convert> task, Run run) {
  add_task(task.first, [convert = task.second, run](Call& call) {
    const auto publish = [&](const auto& so_far) { call.host["publish"](convert(so_far)); };
    if constexpr (std::is_invocable_v<Run, Call&>) {
      return convert(run(call));
    } else if constexpr (std::is_void_v<decltype(run(call, publish))>) {
      run(call, publish);
      return val::undefined();
    } else {
      return convert(run(call, publish));
    }
  });
}

}  // namespace pathcolor::bindings
