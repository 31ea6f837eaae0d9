#include "bit_table.hpp"

#include <algorithm>
#include <array>
#include <stdexcept>

#include "bit_kernels.hpp"

namespace pathcolor {

using namespace bit_kernels;

BitTable::BitTable(const BitPlan& plan) : plan_(&plan), axes_(axes_in_word(plan.k()), -1) {
  words_ = {(Word{1} << stride(axes_in_word(k()) - 1) * k()) - 1};
}

void BitTable::advance(double memory, Pulse& pulse) {
  const VertexSchedule& schedule = plan_->schedule();
  const Vertex v = schedule.vertex(step_);
  const auto leaves = [&](Vertex u) { return u >= 0 && schedule.closing(u) == step_; };
  const auto pay = [&] { pulse.advance(100 + 0.2 * words_.size()); };
  if (schedule.graph().degree(v) == 0) {
    if (plan_->forbidden(v) == (1U << k()) - 1) words_.assign(words_.size(), 0);
    ++step_;
    return;
  }
  int own = static_cast<int>(std::find_if(axes_.begin(), axes_.end(), leaves) - axes_.begin());
  if (own < axes_.size()) {
    take_over(own);
  } else {
    own = add_axis(memory);
  }
  axes_[own] = v;
  forbid(own, plan_->forbidden(v));
  pay();
  // Those that leave go first, since each makes the table smaller for the others.
  for (const bool leaving : {true, false}) {
    for (const Vertex u : schedule.graph().neighbors(v)) {
      if (schedule.opening(u) > step_ || leaves(u) != leaving) continue;
      const int axis = static_cast<int>(std::find(axes_.begin(), axes_.end(), u) - axes_.begin());
      if (axis == axes_.size()) continue;
      separate(std::min(axis, own), std::max(axis, own));
      pay();
      if (!leaving) continue;
      forget(axis);
      own = static_cast<int>(std::find(axes_.begin(), axes_.end(), v) - axes_.begin());
    }
  }
  if (leaves(v)) forget(own);
  if (words_.size() < words_.capacity() / 32) words_.shrink_to_fit();
  ++step_;
}

void BitTable::extend_back(Coloring& coloring) const {
  const VertexSchedule& schedule = plan_->schedule();
  const Vertex v = schedule.vertex(step_);
  std::vector<Vertex> leaving;
  for (const Vertex u : axes_) {
    if (u >= 0 && schedule.closing(u) == step_) leaving.push_back(u);
  }
  if (coloring[v] < 0) leaving.push_back(v);
  for (const Vertex u : leaving) coloring[u] = 0;
  const auto clashes = [&](Vertex u) {
    return u >= 0 && coloring[u] == coloring[v] && schedule.graph().adjacent(u, v);
  };
  // Counts through the colors of the leaving vertices, as an odometer does.
  while (!contains(coloring) || (plan_->forbidden(v) >> coloring[v] & 1) != 0 ||
         std::any_of(axes_.begin(), axes_.end(), clashes)) {
    auto wheel = leaving.begin();
    for (; wheel != leaving.end() && ++coloring[*wheel] == k(); ++wheel) coloring[*wheel] = 0;
    if (wheel == leaving.end()) {
      throw std::logic_error("An assignment has no predecessor. This is a fault in pathcolor.");
    }
  }
}

bool BitTable::empty() const {
  return std::all_of(words_.begin(), words_.end(), [](Word word) { return word == 0; });
}

std::size_t BitTable::stride(int axis) const {
  std::size_t result = 1;
  for (int i = in_word(axis) ? 0 : axes_in_word(k()); i < axis; ++i) result *= k();
  return result;
}

Word BitTable::digit_mask(int axis, int color) const {
  const int run = static_cast<int>(stride(axis));
  const int bits = static_cast<int>(stride(axes_in_word(k()) - 1)) * k();
  Word mask = 0;
  for (int at = color * run; at < bits; at += k() * run) mask |= ((Word{1} << run) - 1) << at;
  return mask;
}

bool BitTable::contains(const Coloring& coloring) const {
  std::size_t word = 0;
  int bit = 0;
  for (int axis = static_cast<int>(axes_.size()) - 1; axis >= 0; --axis) {
    const int color = axes_[axis] >= 0 ? coloring[axes_[axis]] : 0;
    if (in_word(axis)) {
      bit = bit * k() + color;
    } else {
      word = word * k() + color;
    }
  }
  return (words_[word] >> bit & 1) != 0;
}

int BitTable::add_axis(double memory) {
  const auto free = std::find(axes_.begin(), axes_.end(), -1);
  if (free != axes_.end()) return static_cast<int>(free - axes_.begin());
  const std::size_t size = words_.size();
  if (1.0 * size * k() > words_.capacity()) {
    require_memory(bytes() + 4.0 * size * k(), memory, plan_->schedule(), step_);
    words_.reserve(size * k());
  }
  words_.resize(size * k());
  for (int c = 1; c < k(); ++c) std::copy_n(words_.begin(), size, words_.begin() + c * size);
  axes_.push_back(-1);
  return static_cast<int>(axes_.size()) - 1;
}

// The new vertex can have a color if the old one, its neighbor, could have another.
void BitTable::take_over(int axis) {
  if (in_word(axis)) {
    unite_others_in_word(words_, stride(axis), digit_mask(axis, 0), k());
  } else {
    unite_others(words_, stride(axis), k());
  }
}

void BitTable::forbid(int axis, unsigned colors) {
  if (colors == 0) return;
  std::array<Word, 5> masks{};
  for (int c = 0; c < k(); ++c) {
    if ((colors >> c & 1) != 0) continue;
    masks[in_word(axis) ? 0 : c] |= in_word(axis) ? digit_mask(axis, c) : ~Word{0};
  }
  mask_runs(words_, in_word(axis) ? words_.size() : stride(axis),
            {masks.data(), in_word(axis) ? 1U : k()});
}

// Needs a < b.
void BitTable::separate(int a, int b) {
  if (!in_word(a)) return clear_diagonal(words_, stride(a), stride(b), k());
  std::array<Word, 5> masks{};
  for (int c = 0; c < k(); ++c) {
    masks[in_word(b) ? 0 : c] |= ~digit_mask(a, c) & (in_word(b) ? digit_mask(b, c) : ~Word{0});
  }
  mask_runs(words_, in_word(b) ? words_.size() : stride(b), {masks.data(), in_word(b) ? 1U : k()});
}

void BitTable::forget(int axis) {
  if (in_word(axis)) {
    unite_all_in_word(words_, stride(axis), digit_mask(axis, 0), k());
    const int last = static_cast<int>(axes_.size()) - 1;
    axes_[axis] = in_word(last) ? -1 : axes_[last];
    if (in_word(last)) return;
    // The outermost axis moves into the word, so that no bit is wasted.
    std::array<Word, 5> masks{};
    for (int c = 0; c < k(); ++c) masks[c] = digit_mask(axis, c);
    mask_runs(words_, stride(last), {masks.data(), static_cast<std::size_t>(k())});
    axis = last;
  }
  unite_runs(words_, stride(axis), k());
  words_.resize(words_.size() / k());
  axes_.erase(axes_.begin() + axis);
}

}  // namespace pathcolor
