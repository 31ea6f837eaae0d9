#include "census.hpp"

#include <algorithm>

#include "../graph/pieces.hpp"
#include "../sweep/exact.hpp"
#include "../sweep/modular.hpp"

namespace pathcolor {
namespace {

// The product of (x_head − x_tail) over a connected graph's arcs, with exponents modulo k. Their
// sum is known, so vertex 0 needs no axis. A cell is a flag for "attainable" and then κ in two's
// complement, with room for 2^arcs.
class Expansion {
 public:
  Expansion(const Graph& graph, int k) : graph_(graph), k_(k), width_(graph.arc_count() / 32 + 3) {
    for (Vertex v = 0; v < graph.vertex_count(); ++v) {
      strides_.push_back(cells_);
      lengths_.push_back(v == 0 ? 1 : std::min(graph.degree(v) + 1, k));
      cells_ *= lengths_.back();
    }
  }

  double bytes() const { return 2.0 * cells_ * width_ * sizeof(Word); }
  double work() const { return static_cast<double>(cells_) * graph_.arc_count(); }

  Census run(Pulse& pulse) const {
    std::vector<Word> table(cells_ * width_), next(table.size());
    table[0] = table[1] = 1;
    for (const auto [tail, head] : graph_.arcs()) {
      for (std::size_t cell = 0; cell < cells_; ++cell) {
        subtract(before(table, cell, head), before(table, cell, tail), &next[cell * width_]);
        pulse.advance();
      }
      std::swap(table, next);
    }
    Census result{1, 0, 0, 0};
    for (std::size_t cell = 0; cell < cells_; ++cell) {
      const Word* value = &table[cell * width_];
      result.attainable += value[0];
      if (std::all_of(value + 1, value + width_, [](Word limb) { return limb == 0; })) continue;
      const BigInteger size = magnitude(value);
      result.sum_of_squares += size * size;
      ++result.good;
    }
    return result;
  }

 private:
  // The cell whose exponent of v is one less, if there is one.
  const Word* before(const std::vector<Word>& table, std::size_t cell, Vertex v) const {
    const std::size_t stride = strides_[v];
    if (lengths_[v] == 1) return &table[cell * width_];
    if (cell / stride % lengths_[v] > 0) return &table[(cell - stride) * width_];
    return lengths_[v] == k_ ? &table[(cell + (k_ - 1) * stride) * width_] : nullptr;
  }

  void subtract(const Word* a, const Word* b, Word* out) const {
    const auto limb = [](const Word* value, std::size_t i) { return value ? value[i] : 0; };
    out[0] = limb(a, 0) | limb(b, 0);
    std::int64_t carry = 0;
    for (std::size_t i = 1; i < width_; ++i, carry >>= 32) {
      carry += std::int64_t{limb(a, i)} - limb(b, i);
      out[i] = static_cast<Word>(carry);
    }
  }

  BigInteger magnitude(const Word* value) const {
    std::vector<Word> limbs(value, value + width_);
    if (limbs.back() >> 31 != 0) subtract(nullptr, value, limbs.data());
    limbs.erase(limbs.begin());
    return BigInteger::from_limbs(std::move(limbs));
  }

  const Graph& graph_;
  int k_;
  std::size_t width_;
  std::uint64_t cells_ = 1;
  std::vector<std::uint64_t> strides_;
  std::vector<int> lengths_;
};

}  // namespace

Census census(const Graph& graph, int k, const Settings& settings, const Monitor& monitor) {
  Census result;
  for (Vertex v = 0; v < graph.vertex_count(); ++v) {
    result.total *= k;
    if (result.total >= 0x1p53) {
      throw LimitReached(Limit::work, "A census covers all " + std::to_string(k) + "^" +
                                          std::to_string(graph.vertex_count()) +
                                          " vectors w, which is too many. Try sampling instead.");
    }
  }
  if (k == 1) return {1, 1, graph.arc_count() == 0 ? 1.0 : 0.0, graph.arc_count() == 0 ? 1 : 0};

  // An isolated vertex has one attainable residue, with κ = 1, so it changes no product.
  const std::vector<Piece> parts = pieces_of(graph);
  double work = 0;
  for (const Piece& part : parts) {
    const Expansion expansion(part.graph, k);
    if (expansion.bytes() > settings.memory_bytes) {
      throw does_not_fit(expansion.bytes(), settings.memory_bytes,
                         "A census is for small graphs: try sampling instead.");
    }
    work += expansion.work();
  }
  Pulse pulse(monitor, "counting", work, 1e5);
  for (const Piece& part : parts) {
    const Census own = Expansion(part.graph, k).run(pulse);
    result.attainable *= own.attainable;
    result.good *= own.good;
    result.sum_of_squares = result.sum_of_squares * own.sum_of_squares;
  }
  return result;
}

}  // namespace pathcolor
