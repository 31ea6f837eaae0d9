#include "cover_walk.hpp"

#include <algorithm>

#include "clique_colors.hpp"

namespace pathcolor {
namespace {

constexpr int most_cliques_at_a_vertex = 4;
constexpr double least_tight_share = 0.8;  // of the edges

// A bold walk finds the rough shape of a solution, and a timid one closes its last gaps. So the
// boldness falls from 1 and starts again. `npm run bench -- lists` shows the effect of these.
constexpr int moves_per_stage = 4096;
constexpr double cooling = 0.9946;  // from stage to stage
constexpr double least_boldness = 0.25;
constexpr unsigned random_move_mask = 1023;  // one move in 1024 takes any option
constexpr double steps_per_move = 50;

int most_memberships(const Graph& graph, const CoverWalk::Cliques& cliques) {
  std::vector<int> memberships(graph.vertex_count());
  int most = 0;
  for (const std::vector<Vertex>& clique : cliques) {
    for (const Vertex v : clique) most = std::max(most, ++memberships[v]);
  }
  return most;
}

}  // namespace

bool CoverWalk::suits(const Graph& graph, int k, const ColorLists& lists, const Cliques& cliques) {
  if (most_memberships(graph, cliques) > most_cliques_at_a_vertex) return false;
  std::vector<Arc> held;
  double tight = 0;
  for (const std::vector<Vertex>& clique : cliques) {
    const std::size_t before = held.size();
    for (int i = 0; i < clique.size(); ++i) {
      for (int j = 0; j < i; ++j) held.push_back({clique[j], clique[i]});
    }
    if (!needed_colors(clique, k, lists).empty()) tight += held.size() - before;
  }
  return tight > least_tight_share * held.size() &&
         Graph(graph.vertex_count(), held).arc_count() == graph.arc_count();
}

double CoverWalk::bytes(const Graph& graph, int k, const ColorLists& lists,
                        const Cliques& cliques) {
  double options = 0;
  for (Vertex v = 0; v < graph.vertex_count(); ++v) options += lists.size(v, k);
  return 200 * options + 40.0 * k * cliques.size();
}

CoverWalk::CoverWalk(const Graph& graph, int k, const ColorLists& lists, const Cliques& cliques,
                     std::uint64_t seed)
    : vertex_count_(graph.vertex_count()),
      width_(1 + most_memberships(graph, cliques)),
      random_(seed) {
  std::vector<bool> needed(vertex_count_, true);
  std::vector<std::vector<int>> first_slots(vertex_count_);  // of each of a vertex's cliques
  for (const std::vector<Vertex>& clique : cliques) {
    const int first = static_cast<int>(needed.size());
    needed.resize(first + k);
    for (const int color : needed_colors(clique, k, lists)) needed[first + color] = true;
    for (const Vertex v : clique) first_slots[v].push_back(first);
  }
  for (Vertex v = 0; v < vertex_count_; ++v) {
    for (const int color : lists.colors(v, k)) {
      color_of_.push_back(color);
      slots_of_.push_back(v);
      for (const int first : first_slots[v]) slots_of_.push_back(first + color);
      for (; slots_of_.size() % width_ != 0; needed.push_back(false)) {
        slots_of_.push_back(static_cast<int>(needed.size()));
      }
    }
  }
  std::vector<std::vector<int>> options(needed.size());
  for (int i = 0; i < slots_of_.size(); ++i) {
    if (needed[slots_of_[i]]) options[slots_of_[i]].push_back(i / width_);
  }
  for (int slot = 0; slot < needed.size(); ++slot) {
    first_choice_.push_back(static_cast<int>(choices_.size()));
    for (const int option : options[slot]) {
      choices_.push_back(option);
      for (const int other : std::span(slots_of_).subspan(option * width_, width_)) {
        if (other != slot) choices_.push_back(other);
      }
    }
  }
  first_choice_.push_back(static_cast<int>(choices_.size()));
  filler_.resize(needed.size());
  place_.resize(needed.size());
  for (int slot = 0; slot < needed.size(); ++slot) empty(slot);
}

bool CoverWalk::run(double steps, Pulse& pulse) {
  for (const double until = pulse.done() + steps; !gaps_.empty() && pulse.done() < until;) {
    boldness_ = boldness_ > least_boldness ? cooling * boldness_ : 1;
    width_ == 3 ? walk<3>() : walk<0>();
    pulse.advance(steps_per_move * moves_per_stage * (width_ - 1) / 2);
  }
  return gaps_.empty();
}

Coloring CoverWalk::coloring() const {
  Coloring result(vertex_count_);
  for (Vertex v = 0; v < vertex_count_; ++v) result[v] = color_of_[filler_[v]];
  return result;
}

inline void CoverWalk::fill(int slot, int option) {
  filler_[slot] = option;
  if (first_choice_[slot] == first_choice_[slot + 1]) return;
  place_[gaps_.back()] = place_[slot];
  gaps_[place_[slot]] = gaps_.back();
  gaps_.pop_back();
}

inline void CoverWalk::empty(int slot) {
  filler_[slot] = -1;
  if (first_choice_[slot] == first_choice_[slot + 1]) return;
  place_[slot] = static_cast<int>(gaps_.size());
  gaps_.push_back(slot);
}

// One stage. A width that is known when compiling, that of a Latin square, unrolls the loops.
template <int known_width>
[[gnu::noinline]] void CoverWalk::walk() {
  const int width = known_width > 0 ? known_width : width_;
  const int* const filler = filler_.data();
  const auto bold_below = static_cast<unsigned>(boldness_ * 0x10000);
  for (int move = 0; move < moves_per_stage && !gaps_.empty(); ++move, ++moves_) {
    const std::uint64_t bits = random_.next();
    const int gap = gaps_[(bits >> 32) * gaps_.size() >> 32];
    const int* const choices = &choices_[first_choice_[gap]];
    const int length = first_choice_[gap + 1] - first_choice_[gap];
    // From the top: the full slots that a choice meets, a random tie-break, and where it stands.
    std::uint32_t best = ~0U;
    auto tie = static_cast<std::uint32_t>(bits >> 16);
    for (int at = 0; at < length; at += width) {
      std::uint32_t met = 0;
      for (int i = 1; i < width; ++i) met += filler[choices[at + i]] >= 0;
      tie *= 0x9e3779b9;
      best = std::min(best, met << 28 | tie >> 20 << 16 | at);
    }
    if (best >> 28 > 1 && (bits & 0xffff) >= bold_below) continue;
    const bool any = (bits >> 16 & random_move_mask) == 0;
    const int option = choices[any ? width * random_.below(length / width) : best & 0xffff];
    for (int i = 0; i < width; ++i) {
      const int slot = slots_of_[option * width + i];
      if (const int evicted = filler[slot]; evicted >= 0) {
        for (int j = 0; j < width; ++j) empty(slots_of_[evicted * width + j]);
      }
      fill(slot, option);
    }
  }
}

}  // namespace pathcolor
