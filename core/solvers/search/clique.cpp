#include "clique.hpp"

#include <algorithm>
#include <bit>
#include <numeric>
#include <utility>

#include "../../decomposition/permutation.hpp"
#include "../../support/sentence.hpp"

namespace pathcolor {
namespace {

constexpr std::uint64_t bit(int index) { return std::uint64_t{1} << index % 64; }

// The reverse of the order in which vertices of least degree can be removed, in linear time
// (Batagelj and Zaveršnik, 2003).
std::vector<Vertex> densest_first(const Graph& graph) {
  const int n = graph.vertex_count();
  std::vector<int> degree(n);
  for (Vertex v = 0; v < n; ++v) degree[v] = graph.degree(v);
  std::vector<Vertex> order = sorted_by_key(degree);
  std::vector<int> position = positions(order);
  std::vector<int> start(n + 1);  // of the run with each degree
  for (const int d : degree) ++start[d + 1];
  std::partial_sum(start.begin(), start.end(), start.begin());
  for (int i = 0; i < n; ++i) {
    for (const Vertex u : graph.neighbors(order[i])) {
      if (position[u] <= i) continue;
      int& front = start[degree[u]--];
      front = std::max(front, i + 1);
      const Vertex other = order[front++];
      std::swap(order[position[u]], order[position[other]]);
      std::swap(position[u], position[other]);
    }
  }
  return {order.rbegin(), order.rend()};
}

}  // namespace

CliqueSearch::CliqueSearch(const Graph& graph)
    : order_(densest_first(graph)),
      earlier_(graph.arc_count()),
      runs_(graph.vertex_count()),
      local_index_(graph.vertex_count(), -1) {
  const std::vector<int> position = positions(order_);
  for (const auto [tail, head] : graph.arcs()) {
    ++runs_[position[tail] > position[head] ? tail : head].size;
  }
  int end = 0;
  for (Run& run : runs_) run = {std::exchange(end, end + run.size), 0};
  std::vector<int> links(graph.vertex_count());  // to the greedy clique
  for (const Vertex v : order_) {
    const bool joins = links[v] == best_.size();
    if (joins) best_.push_back(v);
    for (const Vertex u : graph.neighbors(v)) {
      links[u] += joins;
      if (position[u] > position[v]) earlier_[runs_[u].first + runs_[u].size++] = v;
    }
  }
}

void CliqueSearch::run(double steps, int enough, Pulse& pulse) {
  const double until = pulse.done() + steps;
  for (; next_ < order_.size() && best_.size() < enough && pulse.done() < until; ++next_) {
    const Vertex v = order_[next_];
    const int size = runs_[v].size;
    if (size < best_.size()) continue;
    load_neighborhood(v, pulse);
    Bits all((size + 63) / 64);
    for (int i = 0; i < size; ++i) all[i / 64] |= bit(i);
    current_ = {v};
    if (!expand(std::move(all), until, pulse)) return;
  }
}

void CliqueSearch::load_neighborhood(Vertex v, Pulse& pulse) {
  const std::span<const Vertex> members = earlier(v);
  const int size = static_cast<int>(members.size());
  const int words = (size + 63) / 64;
  rows_.assign(size * words, 0);
  int work = 40;
  for (int i = 0; i < size; ++i) {
    local_index_[members[i]] = i;
    for (const Vertex u : earlier(members[i])) {
      if (const int j = local_index_[u]; j >= 0) {
        rows_[i * words + j / 64] |= bit(j);
        rows_[j * words + i / 64] |= bit(i);
      }
    }
    work += 3 * runs_[members[i]].size;
  }
  for (const Vertex u : members) local_index_[u] = -1;
  pulse.advance(work);
}

// False if the steps ran out. It recurses no deeper than a clique is large.
bool CliqueSearch::expand(Bits candidates, double until, Pulse& pulse) {
  if (current_.size() > best_.size()) best_ = current_;
  const int words = static_cast<int>(candidates.size());
  std::vector<std::pair<int, int>> branches;  // a vertex, and the most it can add to the clique
  Bits uncolored = candidates;
  Bits free;
  const auto any = [](std::uint64_t word) { return word != 0; };
  for (int color = 1; std::any_of(uncolored.begin(), uncolored.end(), any); ++color) {
    free = uncolored;
    for (int w = 0; w < words; ++w) {
      while (free[w] != 0) {
        const int i = 64 * w + std::countr_zero(free[w]);
        uncolored[w] ^= bit(i);
        free[w] ^= bit(i);
        for (int x = w; x < words; ++x) free[x] &= ~rows_[i * words + x];
        branches.emplace_back(i, color);
      }
    }
  }
  pulse.advance(150 + (8.0 + words) * branches.size());
  for (; !branches.empty(); branches.pop_back()) {
    const auto [i, gain] = branches.back();
    if (current_.size() + gain <= best_.size()) break;
    if (pulse.done() > until) return false;
    Bits common = candidates;
    for (int w = 0; w < words; ++w) common[w] &= rows_[i * words + w];
    current_.push_back(earlier(current_[0])[i]);
    if (!expand(std::move(common), until, pulse)) return false;
    current_.pop_back();
    candidates[i / 64] ^= bit(i);
  }
  return true;
}

std::string clique_reason(int size) {
  if (size == 1) return "A vertex needs a color.";
  return sentence({"There is a clique: ", counted(size, "vertex", "vertices"),
                   " that are all adjacent, and so need ", counted(size, "color"), "."});
}

}  // namespace pathcolor
