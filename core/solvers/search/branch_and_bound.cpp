#include "branch_and_bound.hpp"

#include <algorithm>
#include <utility>

namespace pathcolor {
namespace {

constexpr int saturation_unit = 1 << 18;
constexpr int colored_offset = 1 << 30;
static_assert(max_vertices < saturation_unit && max_colors < colored_offset / saturation_unit);

}  // namespace

BranchAndBound::BranchAndBound(const Graph& graph, int k, const std::vector<Vertex>& clique,
                               const ColorLists& lists, int distinct)
    : graph_(graph),
      k_(k),
      coloring_(graph.vertex_count(), -1),
      around_(graph.vertex_count() * k),
      urgency_(graph.vertex_count()),
      uncolored_(graph.vertex_count()),
      colors_used_(distinct) {
  for (Vertex v = 0; v < graph.vertex_count(); ++v) {
    urgency_[v] = graph.degree(v) + (k - lists.size(v, k)) * saturation_unit;
    for (int c = 0; c < k && !lists.is_free(v); ++c)
      around_[c * graph.vertex_count() + v] = !lists.allows(v, c);
  }
  for (const Vertex v : clique) paint(v, colors_used_++);
}

Verdict BranchAndBound::run(double steps, Pulse& pulse) {
  for (const double until = pulse.done() + steps; uncolored_ > 0;) {
    if (pulse.done() >= until) return Verdict::unknown;
    if (!branch(pulse)) return Verdict::not_colorable;
  }
  return Verdict::colorable;
}

double BranchAndBound::share_done() const {
  double done = 0;
  double subtree = 1;
  for (const Choice& choice : choices_) {
    subtree /= choice.options;
    done += (choice.tried - 1) * subtree;
    if (subtree < 1e-30) break;
  }
  return done;
}

// Colors one more vertex, or takes the next alternative on the way back. False if none is left.
[[gnu::noinline]] bool BranchAndBound::branch(Pulse& pulse) {
  const int n = graph_.vertex_count();
  int most = 0;
  for (const int urgency : urgency_) most = std::max(most, urgency);
  const Vertex next = std::find(urgency_.begin(), urgency_.end(), most) - urgency_.begin();
  pulse.advance(30 + 0.5 * n + 6 * graph_.degree(next));
  ++branches_;
  const int options = std::max(1, std::min(k_, colors_used_ + 1) - most / saturation_unit);
  for (choices_.push_back({next, colors_used_, options}); !choices_.empty(); choices_.pop_back()) {
    auto& [v, used, count, tried] = choices_.back();
    int color = coloring_[v] + 1;
    if (color > 0) erase(v);
    const int end = std::min(k_, used + 1);
    while (color < end && around_[color * n + v] > 0) ++color;
    if (color < end) {
      ++tried;
      paint(v, color);
      colors_used_ = std::max(used, color + 1);
      return true;
    }
  }
  return false;
}

void BranchAndBound::paint(Vertex v, int color) {
  coloring_[v] = color;
  urgency_[v] -= colored_offset;
  --uncolored_;
  int* const around = &around_[color * graph_.vertex_count()];
  for (const Vertex u : graph_.neighbors(v))
    urgency_[u] += (around[u]++ == 0) * saturation_unit - 1;
}

void BranchAndBound::erase(Vertex v) {
  int* const around = &around_[std::exchange(coloring_[v], -1) * graph_.vertex_count()];
  urgency_[v] += colored_offset;
  ++uncolored_;
  for (const Vertex u : graph_.neighbors(v))
    urgency_[u] -= (--around[u] == 0) * saturation_unit - 1;
}

}  // namespace pathcolor
