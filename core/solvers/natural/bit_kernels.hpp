// The passes over a BitTable's words. An axis across words has a stride: the table is a series of
// runs of that many words, whose colors on the axis go 0, 1, ..., k - 1, 0, 1, ...
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>

namespace pathcolor::bit_kernels {

using Word = std::uint32_t;
using Words = std::span<Word>;

// Keeps the bits of masks[c] in each run of color c.
void mask_runs(Words words, std::size_t stride, std::span<const Word> masks);

// Clears the words that have the same color on two axes.
void clear_diagonal(Words words, std::size_t inner, std::size_t outer, int k);

// Each color gets the union of the other colors. `first` marks color 0 of an axis within the word.
void unite_others(Words words, std::size_t stride, int k);
void unite_others_in_word(Words words, int shift, Word first, int k);

// Each color gets the union of all colors.
void unite_all_in_word(Words words, int shift, Word first, int k);

// Removes an axis by uniting its colors. The result is the first k-th of the words.
void unite_runs(Words words, std::size_t stride, int k);

}  // namespace pathcolor::bit_kernels
