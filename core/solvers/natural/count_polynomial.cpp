#include "count_polynomial.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

#include "../../support/budget.hpp"
#include "../../sweep/modular.hpp"
#include "partition_run.hpp"

namespace pathcolor {
namespace {

// The keys of the old and the new table and the hash slots, at most, for one word of a key.
constexpr double key_bytes_per_row = 64;
// For one row and one value of k; `npm run bench -- questions` runs graphs where this matters.
constexpr double steps_per_value = 3;

void add_row(Word* __restrict sum, const Word* __restrict term, int count, Word prime) {
  for (int i = 0; i < count; ++i) {
    const Word value = sum[i] + term[i];
    sum[i] = std::min(value, value - prime);
  }
}

// Adds term[i] · (factor + i). The factors are small, so a float finds the quotient to within one.
void add_scaled_row(Word* __restrict sum, const Word* __restrict term, int count, int factor,
                    Word prime) {
  const float inverse = 1.0F / prime;
  for (int i = 0; i < count; ++i) {
    const float ratio = static_cast<int>(term[i]) * inverse * (factor + i);
    // NOLINTNEXTLINE(bugprone-incorrect-roundings): never negative, and lround has no SIMD form.
    const auto quotient = static_cast<int>(ratio + 0.5F);
    Word value = term[i] * (factor + i) - quotient * prime;
    value = std::min(value, value + prime) + sum[i];
    sum[i] = std::min(value, value - prime);
  }
}

// The coefficients of the polynomial that takes these values at first, first + 1, ..., by way of
// Newton's forward differences.
std::vector<Word> interpolate(std::vector<Word> values, Word first, Word prime, Pulse& pulse) {
  const int n = static_cast<int>(values.size());
  for (int order = 1; order < n; ++order) {
    const Word inverse = power(order, prime - 2, prime);
    for (int i = n - 1; i >= order; --i) {
      values[i] = multiply(values[i] + prime - values[i - 1], inverse, prime);
    }
    pulse.advance(10.0 * n);
  }
  for (int i = n - 2; i >= 0; --i) {
    for (int j = i; j < n - 1; ++j) {
      values[j] = (values[j] + multiply(values[j + 1], prime - first - i, prime)) % prime;
    }
  }
  return values;
}

class PolynomialPasses {
 public:
  // `sizes` are those of the tables on this schedule.
  PolynomialPasses(const VertexSchedule& schedule, const std::vector<double>& sizes, int k,
                   double memory)
      : schedule_(schedule), sizes_(sizes), k_(k), memory_(memory) {
    const int n = schedule.steps();
    const auto peak = std::max_element(sizes.begin(), sizes.end());
    const double key_bytes = key_bytes_per_row * *peak;
    const double bytes_per_value = 2 * sizeof(Word) * *peak;
    require_memory(key_bytes + bytes_per_value, memory, schedule, peak - sizes.begin());
    const double room = (std::min(memory, max_table_bytes) - key_bytes) / bytes_per_value;
    const double passes = std::ceil(n / std::floor(room));
    lanes_ = static_cast<int>(std::ceil(n / passes));
    memory_ -= lanes_ * bytes_per_value;
    old_.resize(lanes_ * static_cast<std::size_t>(*peak));
    new_.resize(old_.size());
  }

  // The counts for k, k + 1, ..., one for each vertex. `advance` hears how many values it made.
  std::vector<Word> counts(Word prime, Pulse& progress) {
    std::vector<Word> values;
    for (int first = 0; first < schedule_.steps(); first += lanes_) {
      const int lanes = std::min(lanes_, schedule_.steps() - first);
      pass(first, lanes, prime, progress);
      values.insert(values.end(), old_.begin(), old_.begin() + lanes);
    }
    return values;
  }

 private:
  void pass(int first, int lanes, Word prime, Pulse& progress) {
    PartitionTable table(schedule_, k_, false);
    Pulse unheard({}, "", 0, endless);
    std::fill_n(old_.begin(), lanes, 1);
    for (const double rows : sizes_) {
      std::fill_n(new_.begin(), lanes * static_cast<std::size_t>(rows), 0);
      std::uint32_t heard = 0;  // rows of the old table
      table.advance(memory_, unheard, [&](const PartitionTable::Links& links) {
        for (std::size_t i = 0; i < links.targets.size(); ++i) {
          Word* const sum = &new_[std::size_t{links.targets[i]} * lanes];
          const Word* const term = &old_[std::size_t{links.sources[i]} * lanes];
          if (links.factors[i] == 1) {
            add_row(sum, term, lanes, prime);
          } else {
            add_scaled_row(sum, term, lanes, links.factors[i] + first, prime);
          }
        }
        const std::uint32_t done = links.sources[links.targets.size() - 1] + 1;
        progress.advance(steps_per_value * lanes * (done - std::exchange(heard, done)));
      });
      std::swap(old_, new_);
    }
  }

  const VertexSchedule& schedule_;
  const std::vector<double>& sizes_;
  int k_;
  double memory_;  // for the keys
  int lanes_;      // values of k in one pass
  std::vector<Word> old_, new_;
};

}  // namespace

std::vector<BigInteger> count_polynomial(const Graph& graph, const Settings& settings,
                                         const Monitor& monitor) {
  const int n = graph.vertex_count();
  if (n == 2 && graph.arc_count() == 1) return {-1, 1};
  // So many colors that a new class always has two, which tells its factor from that of joining.
  const int k = n + 2;
  // By Whitney's theorem a coefficient counts sets of edges, and no prime is much below 2^31.
  const int prime_count = static_cast<int>((graph.arc_count() + 1) / 30.99) + 1;

  // A pass without values measures the tables, and so what a better order would be worth.
  PartitionRun run(graph, k, settings, PartitionRun::Goal::sizes);
  double steps = 0;
  do {
    run.finish(settings.memory_bytes, monitor);
    const double rows = std::accumulate(run.sizes().begin(), run.sizes().end(), 0.0);
    steps = steps_per_value * rows * n * prime_count;
  } while (run.refine_order(std::min(steps / 4, 2 * steps_per_second), monitor));
  run.release();

  PolynomialPasses passes(run.orders().best(), run.sizes(), k, settings.memory_bytes);
  Pulse pulse(monitor, "counting", steps + 10.0 * n * n * prime_count, steps_per_pulse);
  std::vector<Word> primes;
  std::vector<std::vector<Word>> residues(n);
  while (primes.size() < prime_count) {
    const Word prime =
        primes.emplace_back(prime_below(primes.empty() ? prime_limit : primes.back()));
    const std::vector<Word> coefficients =
        interpolate(passes.counts(prime, pulse), k, prime, pulse);
    for (int i = 0; i < n; ++i) residues[i].push_back(coefficients[i]);
  }
  Pulse combining(monitor, "multiplying", n, 1);
  std::vector<BigInteger> coefficients;
  for (const std::vector<Word>& each : residues) {
    coefficients.push_back(from_residues(each, primes));
    combining.advance();
  }
  return coefficients;
}

}  // namespace pathcolor
