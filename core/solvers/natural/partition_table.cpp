#include "partition_table.hpp"

#include <algorithm>
#include <bit>
#include <stdexcept>
#include <utility>

#include "partition_successors.hpp"

namespace pathcolor {
namespace {

int bit_length(std::uint64_t value) { return 64 - std::countl_zero(value); }

void multiply_add(std::uint32_t* sum, int sum_limbs, const std::uint32_t* term, int term_limbs,
                  std::uint64_t factor) {
  std::uint64_t carry = 0;
  for (int i = 0; i < sum_limbs; ++i, carry >>= 32) {
    carry += sum[i] + (i < term_limbs ? term[i] * factor : 0);
    sum[i] = static_cast<std::uint32_t>(carry);
  }
}

}  // namespace

// Collects the next table's rows, and merges equal keys by linear probing.
template <bool narrow, bool counting>
class PartitionTable::Builder {
 public:
  Builder(PartitionTable& table, const Successors& successors, double memory)
      : table_(table),
        successors_(successors),
        memory_(memory),
        limbs_(table.limbs_after_step()),
        merging_(successors.open.size() <= table.open_.size()) {}

  void run(Pulse& pulse, const LinkVisitor& visit) {
    const int words = successors_.words;
    const std::size_t rows = table_.size();
    const int stride = std::clamp<int>(512 / (successors_.classes * words), 1, rows);
    const int room = stride * successors_.classes;
    Batch batch{std::vector<Word>(room * words), std::vector<std::uint32_t>(room),
                std::vector<std::uint32_t>(room)};
    targets_.resize(counting ? room : 0);
    reserve(rows + room, pulse);
    for (std::size_t begin = 0; begin < rows; begin += stride) {
      const std::size_t end = std::min(rows, begin + stride);
      if constexpr (narrow) {
        successors_.expand_narrow<counting>(begin, end, batch);
      } else {
        successors_.expand_wide(begin, end, batch);
      }
      if (size_ + batch.size > capacity_) reserve(2 * capacity_, pulse);
      keys_.resize((size_ + batch.size) * words);
      counts_.resize((size_ + batch.size) * limbs_);
      merge(batch);
      if (visit) visit({batch.sources, std::span(targets_).first(batch.size), batch.factors});
      pulse.advance((narrow ? 2.0 : 5.0) * words * successors_.classes * (end - begin) +
                    (6.0 + 2 * limbs_) * batch.size);
    }
    pulse.advance(400 + 20.0 * table_.open_.size());
    slots_ = std::vector<Word>();
    keys_.resize(size_ * words);
    counts_.resize(size_ * limbs_);
    table_.keys_ = std::move(keys_);
    table_.counts_ = std::move(counts_);
    table_.words_ = words;
    table_.limbs_ = limbs_;
    table_.open_ = successors_.open;
    ++table_.step_;
  }

 private:
  // A slot holds the key itself if that is all there is to a row; otherwise half of the key's hash
  // and the row. No key is all ones, since its first field is 0.
  static constexpr bool bare = narrow && !counting;
  static constexpr Word vacant = ~Word{0};

  int words() const { return narrow ? 1 : successors_.words; }

  Word hash(const Word* key) const {
    Word result = 0;
    for (int w = 0; w < words(); ++w) {
      result ^= key[w];
      result = (result ^ result >> 29) * 0x9e3779b97f4a7c15;
    }
    return result;
  }

  std::size_t home(Word hash) const { return (hash >> 32) * slots_.size() >> 32; }
  static Word tag(Word hash, std::size_t row) { return hash << 32 | row; }

  void reserve(std::size_t rows, Pulse& pulse) {
    const double row_bytes = 8.0 * words() + 4.0 * limbs_;
    // The old rows are copied before the slots are made anew.
    const double passing = std::max(capacity_ * row_bytes, merging_ ? 16.0 * rows : 0.0);
    require_memory(table_.bytes() + rows * row_bytes + passing, memory_, *table_.schedule_,
                   table_.step_);
    capacity_ = rows;
    slots_ = std::vector<Word>();
    keys_.reserve(rows * words());
    counts_.reserve(rows * limbs_);
    if (!merging_) return;
    slots_.reserve(2 * rows);
    while (slots_.size() < 2 * rows) {
      const std::size_t more = std::min<std::size_t>(2 * rows - slots_.size(), 1 << 16);
      slots_.insert(slots_.end(), more, vacant);
      pulse.advance((rows > 1 << 17 ? 8.0 : 1.0) * more);  // Large tables are fresh memory.
    }
    for (std::size_t row = 0; row < size_; ++row) {
      pulse.advance(8);
      const Word code = hash(&keys_[row * words()]);
      std::size_t at = home(code);
      while (slots_[at] != vacant) at = at + 1 == slots_.size() ? 0 : at + 1;
      slots_[at] = bare ? keys_[row] : tag(code, row);
    }
  }

  // The key's row, which is size_ if the key is new. A bare table tells no more than that.
  std::size_t find(const Word* key) {
    const Word code = hash(key);
    for (std::size_t at = home(code);; at = at + 1 == slots_.size() ? 0 : at + 1) {
      const Word slot = slots_[at];
      if constexpr (bare) {
        if ((slot == vacant) | (slot == *key)) {
          slots_[at] = *key;
          return size_ + (slot != vacant);
        }
      } else if (slot == vacant) {
        slots_[at] = tag(code, size_);
        return size_;
      } else if (const auto row = static_cast<std::uint32_t>(slot);
                 slot == tag(code, row) && std::equal(key, key + words(), &keys_[row * words()])) {
        return row;
      }
    }
  }

  [[gnu::noinline]] void merge(const Batch& batch) {
    if (slots_.size() > 1 << 15) {
      // WebAssembly has no prefetch, but loads that nothing waits for overlap their cache misses.
      const volatile Word* const slots = slots_.data();
      for (int i = 0; i < batch.size; ++i) slots[home(hash(&batch.keys[i * words()]))];
    }
    for (int i = 0; i < batch.size; ++i) {
      const Word* const key = &batch.keys[i * words()];
      const std::size_t row = merging_ ? find(key) : size_;
      for (int w = 0; w < words(); ++w) keys_[size_ * words() + w] = key[w];
      size_ += row == size_;
      if constexpr (counting) {
        targets_[i] = row;
        multiply_add(counts_.data() + row * limbs_, limbs_,
                     table_.counts_.data() + batch.sources[i] * table_.limbs_, table_.limbs_,
                     batch.factors[i]);
      }
    }
  }

  PartitionTable& table_;
  const Successors& successors_;
  double memory_;
  int limbs_;
  bool merging_;  // rows can only coincide when a vertex is forgotten
  std::size_t size_ = 0;
  std::size_t capacity_ = 0;
  std::vector<Word> keys_;
  std::vector<std::uint32_t> counts_;
  std::vector<Word> slots_;
  std::vector<std::uint32_t> targets_;  // the rows that the latest batch went to
};

PartitionTable::PartitionTable(const VertexSchedule& schedule, int k, bool counting, int fixed)
    : schedule_(&schedule),
      k_(k),
      fixed_(std::max(fixed, 1)),
      bits_(std::max(1, bit_length(std::min(k - 1, schedule.width())))),
      limbs_(counting ? 1 : 0),
      counts_(limbs_, 1) {}

void PartitionTable::advance(double memory, Pulse& pulse, const LinkVisitor& visit) {
  const Successors successors(*this);
  const bool narrow = words_ == 1 && successors.words == 1;
  if (limbs_ > 0 || visit) {
    narrow ? Builder<true, true>(*this, successors, memory).run(pulse, visit)
           : Builder<false, true>(*this, successors, memory).run(pulse, visit);
  } else {
    narrow ? Builder<true, false>(*this, successors, memory).run(pulse, visit)
           : Builder<false, false>(*this, successors, memory).run(pulse, visit);
  }
}

void PartitionTable::extend_back(Coloring& coloring) const {
  const Vertex v = schedule_->vertex(step_);
  const int kept = kept_count();
  const int per_word = 64 / bits_;
  std::vector<int> palette;  // the color of each class
  std::vector<Word> wanted(words_);
  std::vector<Word> mask(words_);
  const auto class_with = [&](int color) -> int {
    return std::find(palette.begin(), palette.end(), color) - palette.begin();
  };
  for (int i = 0; i < kept; ++i) {
    const Word c = class_with(coloring[open_[i]]);
    if (c == palette.size()) palette.push_back(coloring[open_[i]]);
    wanted[i / per_word] |= c << i % per_word * bits_;
    mask[i / per_word] |= low_bits(bits_) << i % per_word * bits_;
  }
  const int known = static_cast<int>(palette.size());
  for (std::size_t row = 0, rows = size(); row < rows; ++row) {
    bool matches = true;
    for (int w = 0; w < words_; ++w) matches &= (keys_[row * words_ + w] & mask[w]) == wanted[w];
    if (!matches) continue;
    std::vector<bool> blocked(known);
    for (int i = 0; i < open_.size(); ++i) {
      const int c = class_of(row, i);
      if (c == blocked.size()) blocked.push_back(false);
      if (schedule_->graph().adjacent(v, open_[i])) blocked[c] = true;
    }
    // Every forgotten vertex is a neighbor of v, so v is in a known class or in one of its own.
    int own = coloring[v] >= 0 ? class_with(coloring[v]) : 0;
    while (coloring[v] < 0 && own < known && blocked[own]) ++own;
    if (own < known ? blocked[own] : blocked.size() == k_) continue;
    if (own == known) own = static_cast<int>(blocked.size());
    for (int color = 0; color < k_ && palette.size() <= blocked.size(); ++color) {
      if (color != coloring[v] && class_with(color) == palette.size()) palette.push_back(color);
    }
    if (coloring[v] < 0) coloring[v] = palette[own];
    for (int i = kept; i < open_.size(); ++i) coloring[open_[i]] = palette[class_of(row, i)];
    return;
  }
  throw std::logic_error("A partition has no predecessor. This is a fault in pathcolor.");
}

double PartitionTable::next_steps() const {
  return 400 + 8.0 * keys_.size() * std::min<int>(k_, open_.size() + 1) + 4.0 * counts_.size();
}

double PartitionTable::bytes() const {
  return sizeof(*this) + 8.0 * keys_.capacity() + 4.0 * (counts_.capacity() + open_.capacity());
}

int PartitionTable::class_of(std::size_t row, int field) const {
  const int per_word = 64 / bits_;
  return keys_[row * words_ + field / per_word] >> field % per_word * bits_ & low_bits(bits_);
}

int PartitionTable::kept_count() const {
  int kept = static_cast<int>(open_.size());
  while (kept > 0 && schedule_->closing(open_[kept - 1]) == step_) --kept;
  return kept;
}

// Enough for k times the sum of all counts.
int PartitionTable::limbs_after_step() const {
  for (int limb = limbs_ - 1; limb >= 0; --limb) {
    Word sum = 0;
    for (std::size_t i = limb; i < counts_.size(); i += limbs_) sum += counts_[i];
    if (sum > 0) return limb + (bit_length((sum + size()) * k_) + 31) / 32;
  }
  return limbs_;
}

}  // namespace pathcolor
