#include "bit_kernels.hpp"

#include <cstring>
#include <type_traits>

namespace pathcolor::bit_kernels {
namespace {

using Lanes [[gnu::vector_size(16)]] = Word;

template <class T>
T load(const Word* from) {
  T value;
  std::memcpy(&value, from, sizeof value);
  return value;
}

template <class T>
void store(Word* to, T value) {
  std::memcpy(to, &value, sizeof value);
}

// Calls visit(offset, zero) over `count` words, where the type of zero is Lanes or Word.
template <class Visit>
[[gnu::always_inline]] inline void sweep(std::size_t count, Visit visit) {
  std::size_t i = 0;
  for (; i + 4 <= count; i += 4) visit(i, Lanes{});
  for (int tail = 0; tail < 3 && i < count; ++tail, ++i) visit(i, Word{});
}

// Makes k a constant, so that loops over the colors unroll.
template <class Visit>
void with_constant(int k, Visit visit) {
  if (k == 3) return visit(std::integral_constant<int, 3>());
  if (k == 4) return visit(std::integral_constant<int, 4>());
  visit(std::integral_constant<int, 5>());
}

template <bool others>
void unite_in_word(Words words, int shift, Word first, int colors) {
  with_constant(colors, [=](auto k) {
    sweep(words.size(), [=](std::size_t i, auto zero) {
      const auto word = load<decltype(zero)>(&words[i]);
      auto once = zero;
      auto twice = zero;
      for (int c = 0; c < k; ++c) {
        const auto part = word >> c * shift & first;
        twice |= once & part;
        once |= part;
      }
      for (int c = 1; c < k; ++c) {
        once |= once << shift;
        twice |= twice << shift;
      }
      store(&words[i], others ? twice | (once & ~word) : once);
    });
  });
}

}  // namespace

void mask_runs(Words words, std::size_t stride, std::span<const Word> masks) {
  for (Word* run = words.data(); run != words.data() + words.size();) {
    for (const Word mask : masks) {
      if (mask != ~Word{0}) {
        sweep(stride, [=](std::size_t i, auto zero) {
          store(run + i, load<decltype(zero)>(run + i) & mask);
        });
      }
      run += stride;
    }
  }
}

void clear_diagonal(Words words, std::size_t inner, std::size_t outer, int k) {
  for (Word* block = words.data(); block != words.data() + words.size();) {
    for (int c = 0; c < k; ++c, block += outer) {
      for (std::size_t at = c * inner; at < outer; at += k * inner) {
        Word* const run = block + at;
        if (inner < 4) {
          run[0] = run[inner / 2] = run[inner - 1] = 0;
          continue;
        }
        // The stores come in pairs from both ends, which keeps the compiler from calling memset:
        // in WebAssembly, that call costs more than a short run.
        for (std::size_t i = 0; 2 * i < inner; i += 4) {
          store(run + i, Lanes{});
          store(run + inner - 4 - i, Lanes{});
        }
      }
    }
  }
}

void unite_others(Words words, std::size_t stride, int colors) {
  with_constant(colors, [=](auto k) {
    for (Word* run = words.data(); run != words.data() + words.size(); run += k * stride) {
      sweep(stride, [=](std::size_t i, auto zero) {
        decltype(zero) parts[decltype(k)::value];
        auto once = zero;
        auto twice = zero;
        for (int c = 0; c < k; ++c) {
          parts[c] = load<decltype(zero)>(run + c * stride + i);
          twice |= once & parts[c];
          once |= parts[c];
        }
        for (int c = 0; c < k; ++c) store(run + c * stride + i, twice | (once & ~parts[c]));
      });
    }
  });
}

void unite_others_in_word(Words words, int shift, Word first, int k) {
  unite_in_word<true>(words, shift, first, k);
}

void unite_all_in_word(Words words, int shift, Word first, int k) {
  unite_in_word<false>(words, shift, first, k);
}

void unite_runs(Words words, std::size_t stride, int colors) {
  with_constant(colors, [=](auto k) {
    Word* to = words.data();
    for (Word* run = to; run != words.data() + words.size(); run += k * stride, to += stride) {
      sweep(stride, [=](std::size_t i, auto any) {
        for (int c = 0; c < k; ++c) any |= load<decltype(any)>(run + c * stride + i);
        store(to + i, any);
      });
    }
  });
}

}  // namespace pathcolor::bit_kernels
