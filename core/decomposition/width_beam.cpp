#include "width_beam.hpp"

#include <algorithm>
#include <cstdint>
#include <cstring>
#include <utility>

#include "beam.hpp"

namespace pathcolor {
namespace {

// A prefix is a row with a cell for each vertex: twice the number of vertices that finishing it
// would bring into the bag, plus 1 if it has yet to enter itself.
using Cell = std::int16_t;
using Cells [[gnu::vector_size(16)]] = Cell;
constexpr int lanes = 8;
constexpr Cell never = 0x4000;  // finished, or not to be finished here

Cells load(const Cell* cells) {
  Cells result;
  std::memcpy(&result, cells, sizeof result);
  return result;
}

bool any(Cells mask) {
  std::uint64_t halves[2];
  std::memcpy(halves, &mask, sizeof mask);
  return (halves[0] | halves[1]) != 0;
}

struct Prefix {
  std::uint64_t hash = 0;
  int bag_size = 0;
  float bias = 0;  // summed over the finished vertices; it breaks ties between bag sizes
};

class PrefixSearch {
 public:
  PrefixSearch(const WidthProblem& problem, int max_width, int capacity, Random& random)
      : needs_(problem.needs),
        needed_by_(problem.vertex_count),
        stride_((problem.vertex_count + lanes - 1) / lanes * lanes),
        max_width_(max_width),
        beam_(capacity, static_cast<int>(needs_.size())),
        prefixes_{{0, problem.bag_size, 0}},
        rows_(stride_, never) {
    double volume = 0;
    for (Vertex v = 0; v < needs_.size(); ++v) {
      rows_[v] = static_cast<Cell>(2 * needs_[v].size());
      volume += needs_[v].size();
    }
    // A prefix that has finished vertices of high degree leaves an easier rest. How much that
    // counts differs from search to search, so that they fail in different ways.
    const double greed = 0.8 * random.unit() / (volume / needs_.size() + 1);
    const double noise = 0.03 * random.unit();
    work_ = 2000 + 4 * capacity + 150 * needs_.size() + 12 * volume;
    for (Vertex v = 0; v < needs_.size(); ++v) {
      for (const Vertex u : needs_[v]) {
        needed_by_[u].push_back(v);
        rows_[u] |= 1;
      }
      bias_.push_back(noise * random.unit() - greed * needs_[v].size());
      keys_.push_back(Beam::key(v));
    }
  }

  WidthOutcome run(Goal goal, Budget budget) {
    const auto pay = [&] { return budget.spend(std::exchange(work_, 0)); };
    for (int level = 0; level < needs_.size(); ++level) {
      for (int i = 0; i < prefixes_.size(); ++i) {
        expand(i);
        if (work_ > 100'000 && !pay()) return {};
      }
      const std::vector<Beam::Child>& children = beam_.select();
      work_ += 60 + beam_.capacity() / 2;
      if (!pay() || (goal == Goal::proof && !beam_.exhaustive())) return {};
      if (children.empty()) return {{}, beam_.exhaustive()};
      next_prefixes_.resize(children.size());
      next_rows_.resize(children.size() * stride_);
      for (int i = 0; i < children.size(); ++i) build(children[i], i);
      prefixes_.swap(next_prefixes_);
      rows_.swap(next_rows_);
    }
    return {beam_.moves(0)};
  }

 private:
  [[gnu::noinline]] void expand(int index) {
    const Prefix prefix = prefixes_[index];
    const Cell* row = &rows_[index * stride_];
    Cells free{};
    for (int block = 0; block < stride_; block += lanes) free |= load(row + block) < 4;
    const double base = prefix.bag_size + prefix.bias;
    const auto offer = [&](Vertex v) {
      const double rank = base + (row[v] >> 1) + bias_[v];
      work_ += 4;
      if (rank >= beam_.cutoff()) return;
      beam_.offer({rank, prefix.hash ^ keys_[v], index, v});
      work_ += 40;
    };
    work_ += 40 + stride_ / 4;
    const int room = max_width_ + 1 - prefix.bag_size;
    const bool forced = any(free);
    const auto bound = static_cast<Cell>(2 * std::min(room, forced ? 1 : never / 2 - 1) + 2);
    for (int block = 0; block < stride_; block += lanes) {
      if (!any(load(row + block) < bound)) continue;
      unsigned fits = 0;
      for (int lane = 0; lane < lanes; ++lane) fits |= (row[block + lane] < bound) << lane;
      work_ += 8;
      for (; fits != 0; fits &= fits - 1) {
        offer(block + __builtin_ctz(fits));
        if (forced) return;
      }
    }
  }

  [[gnu::noinline]] void build(const Beam::Child& child, int index) {
    const Prefix& parent = prefixes_[child.parent];
    const Vertex v = child.move;
    Cell* row = &next_rows_[index * stride_];
    const Cell* from = &rows_[child.parent * stride_];
    for (int block = 0; block < stride_; block += lanes)
      std::memcpy(row + block, from + block, sizeof(Cells));
    next_prefixes_[index] = {child.hash, parent.bag_size + (row[v] >> 1) - 1,
                             parent.bias + bias_[v]};
    work_ += needs_[v].size();
    for (const Vertex u : needs_[v]) {
      if ((row[u] & 1) == 0) continue;
      --row[u];
      for (const Vertex w : needed_by_[u]) row[w] -= 2;
      work_ += 8 + needed_by_[u].size();
    }
    row[v] = never;
  }

  const std::vector<std::vector<Vertex>>& needs_;
  std::vector<std::vector<Vertex>> needed_by_;
  std::vector<float> bias_;
  std::vector<std::uint64_t> keys_;
  int stride_;
  int max_width_;
  std::int64_t work_ = 0;
  Beam beam_;
  std::vector<Prefix> prefixes_;
  std::vector<Prefix> next_prefixes_;
  std::vector<Cell> rows_;
  std::vector<Cell> next_rows_;
};

}  // namespace

WidthOutcome search_width(const WidthProblem& problem, int max_width, int capacity, Goal goal,
                          Random& random, Budget budget) {
  return PrefixSearch(problem, max_width, capacity, random).run(goal, budget);
}

}  // namespace pathcolor
