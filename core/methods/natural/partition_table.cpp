#include "partition_table.hpp"

#include <algorithm>
#include <bit>
#include <stdexcept>
#include <utility>

namespace pathcolor {
namespace {

using Word = std::uint64_t;

constexpr Word low_bits(int count) { return count >= 64 ? ~Word{0} : (Word{1} << count) - 1; }

int bit_length(Word value) { return 64 - std::countl_zero(value); }

// Rows that are waiting to be merged into the next table.
struct Batch {
  std::vector<Word> keys;
  std::vector<std::uint32_t> sources;  // the row that each came from
  std::vector<std::uint32_t> factors;  // how many colors of the new vertex lead to it
  int size = 0;
};

void multiply_add(std::uint32_t* sum, int sum_limbs, const std::uint32_t* term, int term_limbs,
                  Word factor) {
  Word carry = 0;
  for (int i = 0; i < sum_limbs; ++i, carry >>= 32) {
    carry += sum[i] + (i < term_limbs ? term[i] * factor : 0);
    sum[i] = static_cast<std::uint32_t>(carry);
  }
}

}  // namespace

// Maps a key to the keys that follow from it, one for each class that the new vertex can join.
class PartitionTable::Successors {
 public:
  explicit Successors(const PartitionTable& table)
      : table_(table),
        colors_(table.step_ == 0 ? 1 : table.k_),
        fields_per_word_(64 / table.bits_) {
    const VertexSchedule& schedule = *table.schedule_;
    const Vertex v = schedule.vertex(table.step_);
    open.assign(table.open_.begin(), table.open_.begin() + table.kept_count());
    const auto place = std::find_if(open.begin(), open.end(), [&](Vertex u) {
      return schedule.closing(u) < schedule.closing(v);
    });
    const int position = static_cast<int>(place - open.begin());
    if (schedule.closing(v) > table.step_) open.insert(place, v);
    words = std::max<int>(1, (open.size() + fields_per_word_ - 1) / fields_per_word_);
    masks_.resize(std::max(words, table.words_));
    const auto mark = [&](Word Masks::*mask, int field, Word bits) {
      masks_[field / fields_per_word_].*mask |= bits << field % fields_per_word_ * table.bits_;
    };
    for (int i = 0; i < table.open_.size(); ++i) {
      mark(&Masks::present, i, 1);
      if (schedule.graph().adjacent(v, table.open_[i])) mark(&Masks::neighbors, i, 1);
    }
    for (int i = 0; i < position; ++i) mark(&Masks::before, i, low_bits(table.bits_));
    for (int i = 0; i < open.size(); ++i) mark(&Masks::kept, i, low_bits(table.bits_));
    if (position < open.size()) mark(&Masks::inserted, position, 1);
    for (int i = 0; i < fields_per_word_; ++i) ones_ |= Word{1} << i * table.bits_;
    classes = std::min<int>(table.k_, table.open_.size() + 1);
  }

  // For keys of one word. It has no branch that depends on the key.
  template <bool counting>
  [[gnu::noinline]] void expand_narrow(std::size_t begin, std::size_t end, Batch& batch) const {
    const Masks masks = masks_[0];
    const int bits = table_.bits_;
    const int class_count = classes;
    const Word ones = ones_;
    const Word* const keys = table_.keys_.data();
    Word* const out = batch.keys.data();
    int size = 0;
    for (std::size_t row = begin; row < end; ++row) {
      const Word key = keys[row];
      Word raised = key;  // with the classes so far that first appear after the new field moved up
      Word number = 0;    // what the new vertex's class will be called
      bool previous_exists = true;
      for (int c = 0; c < class_count; ++c) {
        const Word members = zero_fields(key ^ c * ones, ones, bits) & masks.present;
        const Word renumbered = raised - members * (c - number);
        out[size] = ((renumbered & masks.before) | (renumbered & ~masks.before) << bits |
                     number * masks.inserted) &
                    masks.kept;
        if constexpr (counting) {
          batch.sources[size] = row;
          batch.factors[size] = members != 0 ? 1 : colors_ - c;
        }
        size += previous_exists & ((members & masks.neighbors) == 0);
        previous_exists = members != 0;
        const bool early = (members & masks.before) != 0;
        number += early;
        raised += early ? 0 : members;
      }
    }
    batch.size = size;
  }

  // The same for keys of any length.
  [[gnu::noinline]] void expand_wide(std::size_t begin, std::size_t end, Batch& batch) const {
    const int bits = table_.bits_;
    std::vector<Word> raised(masks_.size());
    std::vector<Word> members(masks_.size());
    batch.size = 0;
    for (std::size_t row = begin; row < end; ++row) {
      const Word* const key = &table_.keys_[row * table_.words_];
      std::fill(std::copy_n(key, table_.words_, raised.begin()), raised.end(), 0);
      Word number = 0;
      for (int c = 0; c < classes; ++c) {
        Word exists = 0;
        Word blocked = 0;
        Word early = 0;
        for (int w = 0; w < table_.words_; ++w) {
          exists |= members[w] = zero_fields(key[w] ^ c * ones_, ones_, bits) & masks_[w].present;
          blocked |= members[w] & masks_[w].neighbors;
          early |= members[w] & masks_[w].before;
        }
        if (blocked == 0) {
          Word carry = 0;
          for (int w = 0; w < words; ++w) {
            const Masks& masks = masks_[w];
            const Word renumbered = raised[w] - members[w] * (c - number);
            const Word moved = renumbered & ~masks.before;
            batch.keys[batch.size * words + w] =
                ((renumbered & masks.before) | moved << bits | carry | number * masks.inserted) &
                masks.kept;
            carry = moved >> (fields_per_word_ - 1) * bits;
          }
          batch.sources[batch.size] = row;
          batch.factors[batch.size++] = exists != 0 ? 1 : colors_ - c;
        }
        if (exists == 0) break;
        number += early != 0;
        for (int w = 0; w < table_.words_ && early == 0; ++w) raised[w] += members[w];
      }
    }
  }

  std::vector<Vertex> open;  // after the step
  int words;                 // of a key after the step
  int classes;               // the most that the new vertex can choose from

 private:
  struct Masks {
    Word present = 0;    // the low bit of each field
    Word neighbors = 0;  // the low bits of the new vertex's neighbors
    Word before = 0;     // the fields before the new one
    Word inserted = 0;   // the low bit of the new field
    Word kept = 0;       // the fields after the step
  };

  // The low bit of each field that is zero.
  static Word zero_fields(Word word, Word ones, int bits) {
    const Word rest = (ones << (bits - 1)) - ones;
    return ~(((word & rest) + rest) | word) >> (bits - 1) & ones;
  }

  const PartitionTable& table_;
  int colors_;  // that the new vertex may have
  int fields_per_word_;
  Word ones_ = 0;
  std::vector<Masks> masks_;
};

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

  void run(Pulse& pulse) {
    const int words = successors_.words;
    const std::size_t rows = table_.size();
    const int stride = std::clamp<int>(512 / (successors_.classes * words), 1, rows);
    const int room = stride * successors_.classes;
    Batch batch{std::vector<Word>(room * words), std::vector<std::uint32_t>(room),
                std::vector<std::uint32_t>(room)};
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
      pulse.advance(more);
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
        multiply_add(&counts_[row * limbs_], limbs_,
                     &table_.counts_[batch.sources[i] * table_.limbs_], table_.limbs_,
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
};

PartitionTable::PartitionTable(const VertexSchedule& schedule, int k, bool counting)
    : schedule_(&schedule),
      k_(k),
      bits_(std::max(1, bit_length(std::min(k - 1, schedule.width())))),
      limbs_(counting ? 1 : 0),
      counts_(limbs_, 1) {}

void PartitionTable::advance(double memory, Pulse& pulse) {
  const Successors successors(*this);
  const bool narrow = words_ == 1 && successors.words == 1;
  if (limbs_ > 0) {
    narrow ? Builder<true, true>(*this, successors, memory).run(pulse)
           : Builder<false, true>(*this, successors, memory).run(pulse);
  } else {
    narrow ? Builder<true, false>(*this, successors, memory).run(pulse)
           : Builder<false, false>(*this, successors, memory).run(pulse);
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
