// Times one part of the core. The same source is built natively and for WebAssembly.
// A request is "PART K N ENDS...", and the answer is a JSON object.
#include <algorithm>
#include <chrono>
#include <iostream>
#include <sstream>
#include <string>

#include "core/paper/sampler.hpp"
#include "core/paper/sweep_order.hpp"
#include "core/solvers/auto/solve.hpp"
#include "core/solvers/weighted/weighted.hpp"
#include "core/sweep/plain_sweep.hpp"
#include "core/sweep/simd.hpp"

#ifdef __EMSCRIPTEN__
#include <emscripten/bind.h>
#else
#include <sys/resource.h>
#endif

namespace pathcolor {
namespace {

using Fields = std::vector<std::pair<std::string, double>>;

class Stopwatch {
 public:
  double seconds() const {
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - start_).count();
  }

 private:
  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
};

// At least three runs and half a second, so that a WebAssembly engine's cold run is not the median.
double median_seconds(const std::function<void()>& work) {
  std::vector<double> times;
  const Stopwatch all;
  while (times.size() < 3 || all.seconds() < 0.5) {
    const Stopwatch one;
    work();
    times.push_back(one.seconds());
  }
  std::sort(times.begin(), times.end());
  return times[times.size() / 2];
}

[[gnu::noinline]] void subtract_block(const Word* a, const Word* b, Word* out, std::size_t cells) {
  const simd::Words prime = simd::splat(prime_limit - 1);
#pragma GCC unroll 4
  for (std::size_t i = 0; i < cells; i += 4) {
    const simd::Words difference = simd::load(a + i) - simd::load(b + i);
    simd::store(out + i, simd::min(difference, difference + prime));
  }
}

// The limit: one modular subtraction of two cells of an old table for each cell of a new one.
Fields bare_loop(std::size_t cells) {
  constexpr std::size_t block = 4096;
  const std::size_t half = cells / (2 * block) * block;
  std::vector<Word> old(2 * half, 1), next(2 * half, 2);
  const double seconds = median_seconds([&] {
    for (std::size_t i = 0; i < 2 * half; i += block) {
      subtract_block(&old[i], &old[(i + half) % (2 * half)], &next[i], block);
    }
    std::swap(old, next);
  });
  return {{"secondsPerCell", seconds / (2 * half)}, {"checksum", old[0]}};
}

// On a graph without a coloring, so that this is one sweep, with its allocation.
Fields weighted(const Graph& graph, int k) {
  const Stopwatch ordering;
  const WeightedPlan plan = plan_weighted(graph, k, {});
  Fields fields{{"orderSeconds", ordering.seconds()},
                {"totalCells", plan.cost.total_cells},
                {"peakCells", plan.cost.peak_cells}};
  Settings settings;
  if (refusal(plan, settings)) return fields;
  const double seconds = median_seconds([&] {
    if (run_weighted(plan, settings).verdict != Verdict::not_colorable) {
      throw std::logic_error("The graph should have no coloring.");
    }
  });
  fields.emplace_back("seconds", seconds / plan.sweeps);
  return fields;
}

Fields natural(const Graph& graph, int k) {
  const Stopwatch watch;
  const auto in_time = [&](Progress) { return watch.seconds() < 10; };
  if (solve(graph, k, Method::natural, {}, in_time).verdict == Verdict::unknown) return {};
  return {{"seconds", median_seconds([&] { solve(graph, k, Method::natural, {}); })}};
}

// Both sweeps take the same order and the same uniform draws, and both skip the free zeros.
Fields trials(const Graph& given, int k) {
  const std::uint64_t count = trials_needed(given, k, {}, 1e-6);
  const SamplerPlan plan = plan_sampler(given, k, Draw::uniform, count, Purpose::deciding, {});
  const Graph graph = reordered(given, plan.order);
  const double simd_seconds = median_seconds([&] {
    if (run_trials(graph, k, Draw::uniform, {0, count}, Purpose::deciding, {}).first_hit) {
      throw std::logic_error("The graph should have no coloring.");
    }
  });

  Drawer drawer(graph, k, Draw::uniform, 1);
  FreeZeros free_zeros(graph, k);
  Pulse pulse({}, "", 0, 1e9);
  std::uint64_t trial = 0;
  const auto plain_rate = [&](double seconds) {
    const std::uint64_t first = trial;
    const Stopwatch watch;
    while (watch.seconds() < seconds) {
      const auto& w = drawer.w(trial++);
      if (free_zeros.contain(w)) continue;
      PlainSweep sweep(graph, k, w, prime_limit - 1);
      while (sweep.arcs_done() < graph.arc_count()) sweep.take_arc(pulse);
    }
    return static_cast<double>(trial - first) / watch.seconds();
  };
  plain_rate(0.2);
  return {{"simdPerSecond", count / simd_seconds}, {"plainPerSecond", plain_rate(1.5)}};
}

std::string measure(const std::string& request) {
  std::istringstream in(request);
  std::string part;
  int k = 0, n = 0;
  in >> part >> k >> n;
  std::vector<Arc> arcs;
  for (Arc arc{}; in >> arc.tail >> arc.head;) arcs.push_back(arc);
  const auto on_graph = part == "weighted" ? weighted : part == "natural" ? natural : trials;
  Fields fields = part == "bare" ? bare_loop(n) : on_graph(Graph(n, arcs), k);
#ifndef __EMSCRIPTEN__
  rusage usage{};
  getrusage(RUSAGE_SELF, &usage);
  fields.emplace_back("peakBytes", 1024.0 * usage.ru_maxrss);
#endif
  std::ostringstream out;
  for (const auto& [name, value] : fields) out << ",\"" << name << "\":" << value;
  return "{\"part\":\"" + part + "\"" + out.str() + "}";
}

}  // namespace
}  // namespace pathcolor

#ifdef __EMSCRIPTEN__
EMSCRIPTEN_BINDINGS(probe) { emscripten::function("measure", pathcolor::measure); }
#else
int main() try {
  std::string request;
  std::getline(std::cin, request);
  std::cout << pathcolor::measure(request) << '\n';
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
#endif
