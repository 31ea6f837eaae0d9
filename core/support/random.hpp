// A counter-based generator built on the SplitMix64 mixing function. The standard library's
// distributions and shuffles differ between platforms, and a seed must give one result everywhere.
#pragma once

#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace pathcolor {

constexpr std::uint64_t mix(std::uint64_t x) {
  x = (x ^ (x >> 30)) * 0xbf58476d1ce4e5b9;
  x = (x ^ (x >> 27)) * 0x94d049bb133111eb;
  return x ^ (x >> 31);
}

class Random {
 public:
  // Streams of one seed are unrelated, so trial i can be drawn without drawing those before it.
  explicit Random(std::uint64_t seed, std::uint64_t stream = 0)
      : counter_(mix(mix(seed + step) + stream * step)) {}

  std::uint64_t next() { return mix(counter_ += step); }

  // The value at any position of the stream, without moving on.
  std::uint64_t at(std::uint64_t position) const { return mix(counter_ + (position + 1) * step); }

  // Exactly uniform in [0, bound), by Lemire's multiply-and-reject.
  std::uint32_t below(std::uint32_t bound) {
    for (;;) {
      const std::uint64_t product = (next() >> 32) * bound;
      const auto low = static_cast<std::uint32_t>(product);
      if (low >= bound || low >= -bound % bound) return product >> 32;
    }
  }

  double unit() { return static_cast<double>(next() >> 11) * 0x1p-53; }

  template <class T>
  void shuffle(std::vector<T>& items) {
    for (std::size_t i = items.size(); i > 1; --i) std::swap(items[i - 1], items[below(i)]);
  }

 private:
  static constexpr std::uint64_t step = 0x9e3779b97f4a7c15;
  std::uint64_t counter_;
};

}  // namespace pathcolor
