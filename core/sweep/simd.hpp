// 128-bit vectors, through the vector extension that GCC and Clang share. Only the widening
// multiplication needs an intrinsic.
#pragma once

#include <cstdint>
#include <cstring>

#include "modular.hpp"

#if defined(__wasm_simd128__)
#include <wasm_simd128.h>
#elif defined(__SSE2__)
#include <emmintrin.h>
#endif

namespace pathcolor::simd {

using Words = Word __attribute__((vector_size(16)));
using Bytes = std::uint8_t __attribute__((vector_size(16)));
using Longs = std::uint64_t __attribute__((vector_size(16)));

inline Words load(const Word* from) {
  Words value;
  std::memcpy(&value, from, sizeof value);
  return value;
}

inline void store(Word* to, Words value) { std::memcpy(to, &value, sizeof value); }

inline Words splat(Word value) { return Words{value, value, value, value}; }

template <class Vector>
Vector min(Vector a, Vector b) {
  return a < b ? a : b;
}

// Four 64-bit lanes. Which lane lies where is the business of the functions below.
struct Wide {
  Longs first, second;
  Wide operator+(Wide other) const { return {first + other.first, second + other.second}; }
};

// The factor must be the same in all lanes.
#if defined(__SSE2__) && !defined(__wasm_simd128__)
inline Wide multiply(Words a, const Words& factor) {
  const auto even = [factor](auto x) { return Longs(_mm_mul_epu32(__m128i(x), __m128i(factor))); };
  return {even(a), even(Longs(a) >> 32)};
}
inline Words low(Wide x) { return Words((x.first & 0xffffffff) | x.second << 32); }
inline Words high(Wide x) { return Words(x.first >> 32 | (x.second & 0xffffffff00000000)); }
#else
inline Wide multiply(Words a, const Words& factor) {
#if defined(__wasm_simd128__)
  // Read anew each time. Otherwise LLVM widens it once, outside the loop, and is left with full
  // 64-bit products, which take three times as long.
  const auto b = v128_t(*static_cast<const volatile Words*>(&factor));
  return {Longs(wasm_u64x2_extmul_low_u32x4(v128_t(a), b)),
          Longs(wasm_u64x2_extmul_high_u32x4(v128_t(a), b))};
#else
  return {Longs{a[0], a[1]} * factor[0], Longs{a[2], a[3]} * factor[0]};
#endif
}
inline Words low(Wide x) {
  return __builtin_shufflevector(Words(x.first), Words(x.second), 0, 2, 4, 6);
}
inline Words high(Wide x) {
  return __builtin_shufflevector(Words(x.first), Words(x.second), 1, 3, 5, 7);
}
#endif

}  // namespace pathcolor::simd
