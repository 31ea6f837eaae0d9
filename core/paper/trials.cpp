#include "trials.hpp"

#include <algorithm>

#include "../sweep/exact.hpp"

namespace pathcolor {
namespace {

constexpr std::size_t vector_words = 4;

// Small tables take several vectors a cell, so that the loops around the arithmetic count for less.
std::size_t choose_cell_words(const Plan& plan, Lanes lanes, std::uint64_t trials,
                              double memory_bytes) {
  const double table_words = std::min(16384.0, memory_bytes / 32);
  std::size_t words = vector_words;
  while (words < 64 && 2 * words * plan.cost.peak_cells <= table_words &&
         2 * words * plan.steps.size() <= 1e6 &&
         words / vector_words * lane_count(lanes) < trials) {
    words *= 2;
  }
  return words;
}

Schedule fitting(Schedule schedule, double memory_bytes) {
  if (schedule.bytes() > memory_bytes) throw too_wide_to_sample(schedule.bytes(), memory_bytes);
  return schedule;
}

}  // namespace

Field field_of(Lanes lanes, int k) {
  if (lanes == Lanes::bits) return {lanes, 2};
  if (lanes == Lanes::bytes) return {lanes, k % 127 == 0 ? Word{113} : Word{127}};
  return {lanes, prime_limit - 1};
}

Lanes fastest_lanes(int k) { return k % 2 == 1 ? Lanes::bits : Lanes::bytes; }

int lane_count(Lanes lanes) {
  if (lanes == Lanes::bits) return 128;
  return lanes == Lanes::bytes ? 16 : 4;
}

double trial_bytes(const Plan& plan) { return make_schedule(plan, vector_words).bytes(); }

LimitReached too_wide_to_sample(double bytes, double memory_bytes) {
  return does_not_fit(bytes, memory_bytes,
                      "The graph is too wide for the sampler: try the method auto.");
}

KappaBatch::KappaBatch(const Graph& graph, int k, Lanes lanes, std::uint64_t expected,
                       double memory_bytes, const Monitor& monitor)
    : plan_(make_plan(graph, k)),
      field_(field_of(lanes, k)),
      lane_bits_(128 / lane_count(lanes)),
      cell_words_(choose_cell_words(plan_, lanes, expected, memory_bytes)),
      schedule_(fitting(make_schedule(plan_, cell_words_), memory_bytes)),
      sweep_(schedule_),
      free_zeros_(graph, k),
      // Trials are done in step with the sweep that they are in.
      pulse_(
          [this, expected, monitor](Progress cells) {
            const double share =
                std::clamp((cells.done - sweep_start_) / (plan_.cost.total_cells + 1), 0.0, 1.0);
            return !monitor ||
                   monitor({done_ + share * (added_ - done_), 1.0 * expected, "sampling"});
          },
          "", 0, 2e6 / cell_words_) {
  std::size_t words = 0;
  for (const auto [out, in] : arc_counts(graph)) {
    starts_.push_back(words);
    shifts_.push_back(in % k);
    words += std::min(in + out + 1, k) * cell_words_;
  }
  masks_.resize(words);
}

void KappaBatch::add(std::uint64_t trial, const std::vector<Residue>& w) {
  ++added_;
  if (!free_zeros_.contain(w)) {
    const auto [word, mask] = place(trials_.size());
    const int k = plan_.k;
    for (Vertex v = 0; v < w.size(); ++v) {
      const int exponent = w[v] + shifts_[v];
      masks_[starts_[v] + (exponent < k ? exponent : exponent - k) * cell_words_ + word] |= mask;
    }
    trials_.push_back(trial);
  }
  if (trials_.empty()) done_ = added_;
  const double work = 8.0 * (w.size() + 1) / cell_words_;
  sweep_start_ = pulse_.done() + work;
  pulse_.advance(work);
}

std::vector<std::uint64_t> KappaBatch::nonzero() {
  if (trials_.empty()) return {};
  const Converter convert = [&](const Move& move, const Word* in, Word* out) {
    convert_with_masks(move, plan_.k, cell_words_, &masks_[starts_[move.step.tail.vertex]], in,
                       out);
  };
  const auto cell = sweep_.run(field_, convert, pulse_);
  std::vector<std::uint64_t> hits;
  for (std::size_t lane = 0; lane < trials_.size(); ++lane) {
    const auto [word, mask] = place(lane);
    if ((cell[word] & mask) != 0) hits.push_back(trials_[lane]);
  }
  trials_.clear();
  std::fill(masks_.begin(), masks_.end(), 0);
  done_ = added_;
  return hits;
}

std::pair<std::size_t, Word> KappaBatch::place(std::size_t lane) const {
  const std::size_t bit = lane * lane_bits_;
  return {bit / 32, ~Word{0} >> (32 - lane_bits_) << bit % 32};
}

}  // namespace pathcolor
