// The inner loops of the SIMD sweeps: one step on one tile.
//
// Runs are not multiples of the vector length. Every kernel writes in the order of addresses and
// may read and write up to `overrun` words past a run; the next run overwrites the excess.
#pragma once

#include <cstddef>

#include "modular.hpp"
#include "schedule.hpp"

namespace pathcolor {

constexpr std::size_t overrun = 16;

// How a word is divided among independent values.
enum class Lanes { bits, bytes, words };

struct Field {
  Lanes lanes;
  Word prime;  // 2 for bits, below 2^7 for bytes, below 2^31 for words
};

// Multiplies by (x_head − x_tail).
void multiply_by_arc(const Move& move, int k, Field field, const Word* in, Word* out);

// Conversions divide by this. Where weights[0] equals it, they save that term's multiplication.
constexpr Word unit_weight(Word prime) { return -prime % prime; }

// The conversion out[j] = Σ in[a] · weights[(a + j) mod k] / unit_weight(prime).
void convert_with_weights(const Move& move, int k, Word prime, const Word* weights, const Word* in,
                          Word* out);

// The same with weights of 0 and 1 that differ from lane to lane: each is a cell of masks.
void convert_with_masks(const Move& move, int k, std::size_t cell_words, const Word* masks,
                        const Word* in, Word* out);

// Copies a run from each of the offsets, one after the other.
void gather_runs(const std::size_t* offsets, std::size_t count, std::size_t run, const Word* in,
                 Word* out);

}  // namespace pathcolor
