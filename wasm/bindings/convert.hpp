// The converters that wasm/engine/wire.ts names, from the core's values to plain JavaScript ones.
// No Embind handle ever reaches JavaScript.
#pragma once

#include <emscripten/val.h>

#include <initializer_list>
#include <string>
#include <type_traits>
#include <utility>
#include <vector>

#include "core/graph/graph.hpp"
#include "core/support/big_integer.hpp"
#include "core/support/errors.hpp"

namespace pathcolor::bindings {

using emscripten::val;

template <class T>
val view(const T* data, std::size_t size) {
  return val(emscripten::typed_memory_view(size, data));
}

namespace wire {

inline val object(std::initializer_list<std::pair<const char*, val>> fields) {
  val result = val::object();
  for (const auto& [name, value] : fields) result.set(name, value);
  return result;
}

constexpr auto number = [](double value) { return val(value); };
constexpr auto flag = [](bool value) { return val(value); };
constexpr auto text = [](const std::string& value) { return val(value); };
constexpr auto big = [](const BigInteger& value) { return val::global("BigInt")(value.decimal()); };

constexpr auto numbers = [](const auto& values) {
  return val::global("Array").call<val>("from", view(values.data(), values.size()));
};

constexpr auto ints = []<class Item>(const std::vector<Item>& items) {
  static_assert(std::has_unique_object_representations_v<Item> && alignof(Item) == sizeof(int));
  const val all =
      view(reinterpret_cast<const int*>(items.data()), items.size() * (sizeof(Item) / 4));
  return all.call<val>("slice");
};

constexpr auto graph = [](const Graph& value) {
  return object({{"vertices", number(value.vertex_count())}, {"ends", ints(value.arcs())}});
};

constexpr auto nullable(auto convert) {
  return [convert](const auto& value) { return value ? convert(*value) : val::null(); };
}

constexpr auto list(auto convert) {
  return [convert](const auto& items) {
    const val array = val::array();
    for (const auto& item : items) array.call<void>("push", convert(item));
    return array;
  };
}

// A task's name, and the converter of its result.
constexpr auto task(const char* name, auto convert) { return std::pair(name, convert); }

}  // namespace wire
}  // namespace pathcolor::bindings
