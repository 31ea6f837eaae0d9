#include "simd_sweep.hpp"

#include <algorithm>
#include <limits>
#include <new>
#include <utility>

namespace pathcolor {
namespace {

constexpr std::size_t line_words = 16;

std::size_t whole_lines(std::size_t words) { return (words / line_words + 1) * line_words; }

std::size_t checked_words(const Schedule& schedule) {
  if (schedule.bytes() > 0.9 * static_cast<double>(std::numeric_limits<std::size_t>::max()) ||
      (schedule.passes.empty() && schedule.table_words > 2.0 * schedule.cell_words)) {
    throw std::bad_alloc();
  }
  return static_cast<std::size_t>(schedule.table_words);
}

Word ones(Lanes lanes) {
  if (lanes == Lanes::bits) return ~Word{0};
  return lanes == Lanes::bytes ? 0x01010101 : 1;
}

}  // namespace

SimdSweep::SimdSweep(const Schedule& schedule)
    : schedule_(schedule),
      table_words_(whole_lines(checked_words(schedule) + 2 * (overrun + line_words))),
      tile_words_(whole_lines(static_cast<std::size_t>(schedule.tile_words) + overrun)),
      memory_(new Word[2 * tile_words_ + table_words_ + line_words]) {}

std::span<const Word> SimdSweep::run(Field field, const Converter& convert, Pulse& pulse) {
  // Tables lie at the two ends of one block in turn, which is less than twice the largest.
  Word* const low = memory_.get() + 2 * tile_words_;
  Word* in = low;
  std::fill_n(in, schedule_.cell_words, ones(field.lanes));
  for (const Pass& pass : schedule_.passes) {
    const std::size_t words = whole_lines(pass.tile_count * pass.tile_after + overrun);
    Word* const out = in == low ? low + table_words_ - words : low;
    run_pass(pass, field, convert, in, out, pulse);
    in = out;
  }
  return {in, schedule_.cell_words};
}

void SimdSweep::run_pass(const Pass& pass, Field field, const Converter& convert, const Word* in,
                         Word* out, Pulse& pulse) {
  offsets_.resize(std::max(offsets_.size(), pass.tile_before / pass.run));
  std::size_t runs = 1;
  offsets_[0] = 0;
  for (const auto [length, stride] : pass.gather) {
    for (std::size_t i = runs; i < runs * length; ++i) offsets_[i] = offsets_[i - runs] + stride;
    runs *= length;
  }

  const double cells = pass.arc_cells / pass.tile_count;
  for (std::size_t tile = 0; tile < pass.tile_count; ++tile, out += pass.tile_after) {
    const Word* from = in;
    std::size_t rest = tile;
    for (const auto [length, stride] : pass.tiles) {
      from += rest % length * stride;
      rest /= length;
    }
    Word* spare = memory_.get();
    Word* other = spare + tile_words_;
    if (runs > 1) {
      gather_runs(offsets_.data(), runs, pass.run, from, other);
      from = other;
    }
    for (const Move& move : pass.moves) {
      Word* const to = &move == &pass.moves.back() ? out : spare;
      if (move.step.conversion) {
        convert(move, from, to);
      } else {
        multiply_by_arc(move, schedule_.k, field, from, to);
      }
      from = to;
      std::swap(spare, other);
    }
    pulse.advance(cells);
  }
}

}  // namespace pathcolor
