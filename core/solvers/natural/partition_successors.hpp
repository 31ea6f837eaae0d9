// The arithmetic on a PartitionTable's keys.
#pragma once

#include <algorithm>

#include "partition_table.hpp"

namespace pathcolor {

// Rows that are waiting to be merged into the next table.
struct PartitionTable::Batch {
  std::vector<Word> keys;
  std::vector<std::uint32_t> sources;  // the row that each came from
  std::vector<std::uint32_t> factors;  // how many colors of the new vertex lead to it
  int size = 0;
};

// Maps a key to the keys that follow from it, one for each class that the new vertex can join.
class PartitionTable::Successors {
 public:
  explicit Successors(const PartitionTable& table)
      : table_(table),
        colors_(table.step_ < table.fixed_ ? table.step_ + 1 : table.k_),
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

}  // namespace pathcolor
