// Conversions between JavaScript values and the core's. A task takes a plain request object and a
// host, and returns a plain object, so that no Embind handle ever reaches JavaScript.
#pragma once

#include <emscripten/bind.h>
#include <emscripten/val.h>

#include <initializer_list>
#include <optional>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include "core/methods/chromatic.hpp"
#include "core/methods/solution.hpp"
#include "core/support/big_integer.hpp"
#include "core/support/monitor.hpp"

namespace pathcolor::bindings {

using emscripten::val;

val object(std::initializer_list<std::pair<const char*, val>> fields);
bool has(const val& request, const char* field);

// From an array or a typed array.
std::vector<int> to_ints(const val& array);
// To an Int32Array or a Float64Array that owns a copy.
val from_ints(const std::vector<int>& values);
val from_doubles(const std::vector<double>& values);
val plain_array(const std::vector<int>& values);
val from_big(const BigInteger& value);

template <class T>
val array_of(const std::vector<T>& items, val (*convert)(const T&)) {
  val array = val::array();
  for (const T& item : items) array.call<void>("push", convert(item));
  return array;
}

// A PackedGraph of wasm/engine/protocol.ts.
Graph to_graph(const val& packed);
Graph to_graph(int vertex_count, std::span<const int> ends);
val from_graph(const Graph& graph);

// Reads `seed`, `memoryBytes`, `error` and `intervals` where the request has them.
Settings to_settings(const val& request);
Monitor to_monitor(const val& host);
Method to_method(const std::string& name);
val from_method(Method method);
val from_limit(std::optional<Limit> limit);
val from_solution(const Solution& solution);
val from_bounds(const ChromaticBounds& bounds);

// Turns the core's exceptions into { failure: { code, message, line } }.
val guard(val (*task)(const val&, const val&), const val& request, const val& host);

template <val (*task)(const val& request, const val& host)>
val guarded(const val& request, const val& host) {
  return guard(task, request, host);
}

}  // namespace pathcolor::bindings
