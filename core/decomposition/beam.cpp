#include "beam.hpp"

#include <algorithm>

namespace pathcolor {

Beam::Beam(int capacity, int move_count)
    : capacity_(capacity), words_(move_count / 64 + 1), sets_(words_) {
  while ((1 << (64 - shift_)) < 6 * capacity) --shift_;
  slots_.assign(1 << (64 - shift_), -1);
}

int& Beam::slot(std::uint64_t hash) {
  std::size_t index = hash >> shift_;
  while (slots_[index] >= 0 && offered_[slots_[index]].hash != hash) {
    index = (index + 1) & (slots_.size() - 1);
  }
  return slots_[index];
}

std::uint64_t Beam::word_of_set(const Child& child, int word) const {
  const std::uint64_t added = child.move / 64 == word ? std::uint64_t{1} << child.move % 64 : 0;
  return sets_[child.parent * words_ + word] | added;
}

void Beam::offer(const Child& child) {
  int& index = slot(child.hash);
  if (index >= 0) {
    for (int word = 0; word < words_ && exhaustive_; ++word) {
      exhaustive_ = word_of_set(child, word) == word_of_set(offered_[index], word);
    }
    if (child.rank < offered_[index].rank) offered_[index] = child;
    return;
  }
  index = static_cast<int>(offered_.size());
  offered_.push_back(child);
  if (offered_.size() < 2 * capacity_) return;
  trim();
  std::fill(slots_.begin(), slots_.end(), -1);
  for (int i = 0; i < offered_.size(); ++i) slot(offered_[i].hash) = i;
}

// Only the value of the cutoff is taken from nth_element: its arrangement differs by platform.
void Beam::trim() {
  exhaustive_ = false;
  ranks_.resize(offered_.size());
  for (int i = 0; i < offered_.size(); ++i) ranks_[i] = offered_[i].rank;
  std::nth_element(ranks_.begin(), ranks_.begin() + (capacity_ - 1), ranks_.end());
  cutoff_ = ranks_[capacity_ - 1];
  int ties = 0;
  for (int i = 0; i < capacity_; ++i) ties += ranks_[i] == cutoff_;
  int kept = 0;
  for (const Child& child : offered_) {
    const bool keep = child.rank < cutoff_ || (child.rank == cutoff_ && ties-- > 0);
    offered_[kept] = child;
    kept += keep;
  }
  offered_.resize(kept);
}

const std::vector<Beam::Child>& Beam::select() {
  if (offered_.size() > capacity_) trim();
  selected_.swap(offered_);
  offered_.clear();
  std::fill(slots_.begin(), slots_.end(), -1);
  cutoff_ = std::numeric_limits<double>::infinity();
  level_starts_.push_back(static_cast<int>(links_.size()));
  for (const Child& child : selected_) links_.push_back({child.parent, child.move});
  std::vector<std::uint64_t> sets(exhaustive_ ? selected_.size() * words_ : 0);
  for (int i = 0; i < sets.size(); ++i) sets[i] = word_of_set(selected_[i / words_], i % words_);
  sets_.swap(sets);
  return selected_;
}

std::vector<int> Beam::moves(int child) const {
  std::vector<int> result(level_starts_.size());
  for (int level = static_cast<int>(result.size()) - 1; level >= 0; --level) {
    const Link link = links_[level_starts_[level] + child];
    result[level] = link.move;
    child = link.parent;
  }
  return result;
}

}  // namespace pathcolor
