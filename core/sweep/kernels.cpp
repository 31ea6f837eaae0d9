#include "kernels.hpp"

#include <algorithm>
#include <array>

#include "simd.hpp"

namespace pathcolor {
namespace {

using simd::Bytes;
using simd::load;
using simd::splat;
using simd::store;
using simd::Words;

template <class Value>
inline void fill_run(Word* out, std::size_t words, Value value) {
  std::size_t i = 0;
#pragma GCC unroll 1
  do {
    const Words first = value(i), second = value(i + 4);
    store(out + i, first);
    store(out + i + 4, second);
    i += 8;
  } while (i < words);
}

// If the difference wrapped around, adding the prime makes it smaller; otherwise larger.
template <class Vector>
inline Vector subtract(Vector a, Vector b, Vector prime) {
  const Vector difference = a - b;
  return simd::min(difference, difference + prime);
}

// The index before the arc that leads to index i if the arc picks this vertex; it may lie outside
// the axis, and so may i itself if the arc picks the other end.
inline int picked(const AxisChange& axis, int i, int k) {
  if (axis.late) return i + 1 == k ? 0 : i + 1;
  return i == 0 ? k - 1 : i - 1;
}

template <class Subtract>
[[gnu::noinline]] void arc_loops(const Move& move, int k, const Word* in, Word* out,
                                 Subtract minus) {
  const bool tail_first = move.tail_first;
  const AxisChange first = tail_first ? move.step.tail : move.step.head;
  const AxisChange second = tail_first ? move.step.head : move.step.tail;
  const std::size_t inner = move.inner;
  const std::size_t row = second.before * inner;
  const std::size_t slab = move.middle * row;
  for (std::size_t outer = move.outer; outer > 0; --outer, in += first.before * slab) {
    for (int i = 0; i < first.after; ++i) {
      const int i_picked = picked(first, i, k);
      for (std::size_t middle = 0; middle < slab; middle += row) {
        for (int j = 0; j < second.after; ++j, out += inner) {
          const auto source = [&](int a, int b) {
            return a < first.before && b < second.before ? in + a * slab + middle + b * inner
                                                         : nullptr;
          };
          const Word* picks_first = source(i_picked, j);
          const Word* picks_second = source(i, picked(second, j, k));
          const Word* a = tail_first ? picks_second : picks_first;
          const Word* b = tail_first ? picks_first : picks_second;
          if (a != nullptr && b != nullptr) {
            fill_run(out, inner, [=](std::size_t x) { return minus(load(a + x), load(b + x)); });
          } else if (a != nullptr) {
            fill_run(out, inner, [=](std::size_t x) { return load(a + x); });
          } else if (b != nullptr) {
            fill_run(out, inner, [=](std::size_t x) { return minus(Words{}, load(b + x)); });
          } else {
            fill_run(out, inner, [](std::size_t) { return Words{}; });
          }
        }
      }
    }
  }
}

constexpr int max_products = 4;

// Runs to multiply by weights and add up, with a single Montgomery reduction.
struct Products {
  Words prime;
  Words inverse;  // of the prime, modulo 2^32
  std::array<Words, max_products> weights;
  std::array<const Word*, max_products> runs;
};

template <int count, bool with_addend>
[[gnu::noinline]] void add_products(const Products& products, const Word* addend, Word* out,
                                    std::size_t words) {
  const Words prime = products.prime, inverse = products.inverse;
  const auto runs = products.runs;
  fill_run(out, words, [&](std::size_t x) {
    simd::Wide sum = simd::multiply(load(runs[0] + x), products.weights[0]);
    for (int i = 1; i < count; ++i)
      sum = sum + simd::multiply(load(runs[i] + x), products.weights[i]);
    Words value = simd::high(sum);
    if (count > 2) value = simd::min(value, value - prime);
    const Words excess = simd::high(simd::multiply(simd::low(sum) * inverse, products.prime));
    value = subtract(value, excess, prime);
    if (!with_addend) return value;
    value += load(addend + x);
    return simd::min(value, value - prime);
  });
}

Word inverse_modulo_word(Word odd) {
  Word x = odd;
  for (int i = 0; i < 4; ++i) x *= 2 - odd * x;  // Newton's step doubles the correct bits
  return x;
}

}  // namespace

void multiply_by_arc(const Move& move, int k, Field field, const Word* in, Word* out) {
  switch (field.lanes) {
    case Lanes::bits:
      return arc_loops(move, k, in, out, [](Words a, Words b) { return a ^ b; });
    case Lanes::bytes:
      return arc_loops(move, k, in, out,
                       [p = Bytes(splat(field.prime * 0x01010101))](Words a, Words b) {
                         return Words(subtract(Bytes(a), Bytes(b), p));
                       });
    case Lanes::words:
      return arc_loops(move, k, in, out,
                       [p = splat(field.prime)](Words a, Words b) { return subtract(a, b, p); });
  }
}

void convert_with_weights(const Move& move, int k, Word prime, const Word* weights, const Word* in,
                          Word* out) {
  static constexpr std::array alone{add_products<1, false>, add_products<2, false>,
                                    add_products<3, false>, add_products<4, false>};
  static constexpr std::array adding{add_products<1, true>, add_products<2, true>,
                                     add_products<3, true>, add_products<4, true>};
  Products products{splat(prime), splat(inverse_modulo_word(prime)), {}, {}};
  const std::size_t inner = move.inner;
  const int terms = move.step.tail.before;
  const bool has_unit = weights[0] == unit_weight(prime) && terms > 1;
  for (std::size_t outer = move.outer; outer > 0; --outer, in += terms * inner) {
    for (int j = 0; j < move.step.tail.after; ++j, out += inner) {
      const int unit = !has_unit ? terms : j == 0 ? 0 : k - j;
      const Word* addend = unit < terms ? in + unit * inner : nullptr;
      int count = 0;
      for (int a = 0; a < terms; ++a) {
        if (a != unit) {
          products.weights[count] = splat(weights[a + j < k ? a + j : a + j - k]);
          products.runs[count++] = in + a * inner;
        }
        if (count == max_products || (count > 0 && a == terms - 1)) {
          (addend != nullptr ? adding : alone)[count - 1](products, addend, out, inner);
          addend = out;
          count = 0;
        }
      }
    }
  }
}

// Each lane has one weight of 1, so the sum is a bitwise or.
void convert_with_masks(const Move& move, int k, std::size_t cell_words, const Word* masks,
                        const Word* in, Word* out) {
  const std::size_t inner = move.inner;
  const int terms = move.step.tail.before;
  const std::size_t wrap = cell_words - 1;
  const auto mask = [&](int i) { return masks + (i < k ? i : i - k) * cell_words; };
  for (std::size_t outer = move.outer; outer > 0; --outer, in += terms * inner) {
    for (int j = 0; j < move.step.tail.after; ++j, out += inner) {
      for (int a = 0; a < terms; a += 2) {
        const int b = std::min(a + 1, terms - 1);
        const auto pair = [first = in + a * inner, second = in + b * inner,
                           first_mask = mask(a + j), second_mask = mask(b + j),
                           wrap](std::size_t x) {
          return (load(first + x) & load(first_mask + (x & wrap))) |
                 (load(second + x) & load(second_mask + (x & wrap)));
        };
        if (a == 0) {
          fill_run(out, inner, pair);
        } else {
          fill_run(out, inner, [&](std::size_t x) { return load(out + x) | pair(x); });
        }
      }
    }
  }
}

void gather_runs(const std::size_t* offsets, std::size_t count, std::size_t run, const Word* in,
                 Word* out) {
  if (run == 1) {
    for (std::size_t i = 0; i < count; ++i) out[i] = in[offsets[i]];
  } else if (run <= 4) {
    for (std::size_t i = 0; i < count; ++i, out += run) store(out, load(in + offsets[i]));
  } else {
    for (std::size_t i = 0; i < count; ++i, out += run) {
      fill_run(out, run, [from = in + offsets[i]](std::size_t x) { return load(from + x); });
    }
  }
}

}  // namespace pathcolor
