#include "trials.hpp"

#include <algorithm>

#include "../sweep/exact.hpp"
#include "../sweep/simd_sweep.hpp"

namespace pathcolor {
namespace {

constexpr std::size_t vector_words = 4;

// The trials of one sweep. For each vertex and each exponent that it can have, a cell of masks
// marks the lanes whose w asks for that exponent.
class Batch {
 public:
  Batch(const Graph& graph, int k, Lanes lanes, std::size_t cell_words)
      : k_(k), lane_bits_(128 / lane_count(lanes)), cell_words_(cell_words) {
    std::size_t words = 0;
    for (const auto [out, in] : arc_counts(graph)) {
      starts_.push_back(words);
      shifts_.push_back(in % k);
      words += std::min(in + out + 1, k) * cell_words;
    }
    masks_.resize(words);
  }

  const std::vector<std::uint64_t>& trials() const { return trials_; }
  bool full() const { return trials_.size() * lane_bits_ == 32 * cell_words_; }
  const Word* masks(Vertex v) const { return &masks_[starts_[v]]; }

  void clear() {
    trials_.clear();
    std::fill(masks_.begin(), masks_.end(), 0);
  }

  // w is not a free zero.
  void add(std::uint64_t trial, const std::vector<Residue>& w) {
    const auto [word, mask] = place(trials_.size());
    for (Vertex v = 0; v < w.size(); ++v) {
      const int exponent = w[v] + shifts_[v];
      masks_[starts_[v] + (exponent < k_ ? exponent : exponent - k_) * cell_words_ + word] |= mask;
    }
    trials_.push_back(trial);
  }

  bool is_hit(std::size_t lane, std::span<const Word> cell) const {
    const auto [word, mask] = place(lane);
    return (cell[word] & mask) != 0;
  }

 private:
  std::pair<std::size_t, Word> place(std::size_t lane) const {
    const std::size_t bit = lane * lane_bits_;
    return {bit / 32, ~Word{0} >> (32 - lane_bits_) << bit % 32};
  }

  int k_;
  int lane_bits_;
  std::size_t cell_words_;
  std::vector<std::size_t> starts_;
  std::vector<int> shifts_;  // writing an arc as (x_head − x_tail) raises its head's exponent
  std::vector<Word> masks_;
  std::vector<std::uint64_t> trials_;
};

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

Trials::Trials(const Graph& graph, int k, Draw draw, std::uint64_t seed, double memory_bytes)
    : graph_(graph),
      plan_(make_plan(graph, k)),
      drawer_(graph, k, draw, seed),
      free_zeros_(graph, k),
      memory_bytes_(memory_bytes) {}

Tally Trials::run(TrialRange range, Lanes lanes, bool stop_at_hit, const Monitor& monitor) {
  const std::size_t cell_words = choose_cell_words(plan_, lanes, range.count, memory_bytes_);
  const Schedule schedule = make_schedule(plan_, cell_words);
  if (schedule.bytes() > memory_bytes_) throw too_wide_to_sample(schedule.bytes(), memory_bytes_);
  SimdSweep sweep(schedule);
  Batch batch(graph_, plan_.k, lanes, cell_words);
  const Converter convert = [&](const Move& move, const Word* in, Word* out) {
    convert_with_masks(move, plan_.k, cell_words, batch.masks(move.step.tail.vertex), in, out);
  };

  // The pulse counts cells. Trials are done in step with the sweep that they are in.
  Tally tally;
  std::uint64_t drawn = 0;
  double sweep_start = 0;
  const auto in_trials = [&](Progress cells) {
    const double share =
        std::clamp((cells.done - sweep_start) / (plan_.cost.total_cells + 1), 0.0, 1.0);
    const double done = tally.trials + share * static_cast<double>(drawn - tally.trials);
    return !monitor || monitor({done, static_cast<double>(range.count), "sampling"});
  };
  Pulse pulse(in_trials, "", 0, 2e6 / cell_words);

  while (tally.trials < range.count) {
    for (batch.clear(); drawn < range.count && !batch.full(); ++drawn) {
      const std::vector<Residue>& w = drawer_.w(range.first + drawn);
      if (!free_zeros_.contain(w)) batch.add(range.first + drawn, w);
      if (batch.trials().empty()) tally.trials = drawn + 1;
      const double work = 8.0 * (w.size() + 1) / cell_words;
      sweep_start = pulse.done() + work;
      pulse.advance(work);
    }
    if (batch.trials().empty()) break;
    const auto cell = sweep.run(field_of(lanes, plan_.k), convert, pulse);
    for (std::size_t lane = 0; lane < batch.trials().size(); ++lane) {
      if (!batch.is_hit(lane, cell)) continue;
      const std::uint64_t trial = batch.trials()[lane];
      if (stop_at_hit) return {trial - range.first + 1, 1, trial};
      if (tally.hits++ == 0) tally.first_hit = trial;
    }
    tally.trials = drawn;
  }
  return tally;
}

}  // namespace pathcolor
