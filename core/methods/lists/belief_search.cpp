#include "belief_search.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "clique_colors.hpp"

namespace pathcolor {
namespace {

// These are judgements. `npm run bench -- lists` shows their effect.
constexpr int rounds_per_decision = 3;
constexpr double noise = 1;              // the odds are scaled by up to 1 + noise, at random
constexpr int first_patience = 100;      // dead ends before a restart; one more at each
constexpr double extreme_message = 1e9;  // so that a product of many neither overflows nor vanishes

}  // namespace

BeliefSearch::BeliefSearch(const Graph& graph, int k, const ColorLists& lists, const Cliques& tight,
                           std::uint64_t seed)
    : graph_(graph), k_(k), random_(seed), option_of_(graph.vertex_count() * k, -1) {
  std::vector<int> options;
  for (Vertex v = 0; v < graph.vertex_count(); ++v) {
    options.clear();
    for (const int color : lists.colors(v, k)) {
      options.push_back(option_of_[v * k + color] = static_cast<int>(options_.size()));
      options_.push_back({v, color});
    }
    add_group(options);
  }
  for (const std::vector<Vertex>& clique : tight) {
    for (const int color : needed_colors(clique, k, lists)) {
      options.clear();
      for (const Vertex v : clique) {
        if (lists.allows(v, color)) options.push_back(option_of_[v * k + color]);
      }
      add_group(options);
    }
  }
  state_.resize(options_.size());
  odds_.resize(options_.size(), 1);
}

double BeliefSearch::bytes(const Graph& graph, int k, const ColorLists& lists,
                           const Cliques& tight) {
  double sum = 0;
  for (Vertex v = 0; v < graph.vertex_count(); ++v) sum += 4.0 * k + 100.0 * lists.size(v, k);
  for (const std::vector<Vertex>& clique : tight) {
    for (const Vertex v : clique) sum += 50 + 16.0 * lists.size(v, k);
  }
  return sum;
}

Verdict BeliefSearch::run(double steps, Pulse& pulse) {
  for (const double until = pulse.done() + steps; pulse.done() < until;) {
    bool consistent = propagate();
    if (consistent) {
      if (dead_ends_ >= next_restart_) restart();
      const int option = likeliest();
      if (option < 0) return Verdict::colorable;
      decisions_.push_back(trail_.size());
      consistent = take(option) && propagate();
    }
    while (!consistent) {
      ++dead_ends_;
      if (decisions_.empty()) return Verdict::not_colorable;
      const int wrong = trail_[decisions_.back()];
      undo(decisions_.back());
      decisions_.pop_back();
      consistent = drop(wrong) && propagate();
    }
    pulse.advance(std::exchange(work_, 0));
  }
  return Verdict::unknown;
}

Coloring BeliefSearch::coloring() const {
  Coloring result(graph_.vertex_count());
  for (Vertex v = 0; v < result.size(); ++v)
    result[v] = options_[groups_[v].members[0].option].color;
  return result;
}

void BeliefSearch::add_group(const std::vector<int>& options) {
  const int index = static_cast<int>(groups_.size());
  Group& group = groups_.emplace_back();
  for (const int option : options) {
    group.members.push_back({option});
    options_[option].groups.push_back(index);
  }
  group.left = static_cast<int>(options.size());
  if (group.left == 1) forced_.push_back(index);
}

// This and the next two are false at a dead end.
bool BeliefSearch::take(int option) {
  state_[option] = State::taken;
  trail_.push_back(option);
  const auto& [v, color, groups] = options_[option];
  work_ += 20 + 3 * graph_.degree(v);
  for (const Group& own = groups_[v]; own.left > 1;) {
    if (!drop(own.members[own.members[0].option == option ? 1 : 0].option)) return false;
  }
  const auto around = graph_.neighbors(v);
  return std::all_of(around.begin(), around.end(), [this, color = color](Vertex u) {
    const int rival = option_of_[u * k_ + color];
    return rival < 0 || drop(rival);
  });
}

bool BeliefSearch::drop(int option) {
  if (state_[option] != State::open) return state_[option] == State::dropped;
  state_[option] = State::dropped;
  trail_.push_back(option);
  bool consistent = true;
  for (const int index : options_[option].groups) {
    auto& [members, left] = groups_[index];
    const auto is_it = [&](const Member& member) { return member.option == option; };
    std::iter_swap(std::find_if(members.begin(), members.end(), is_it), members.begin() + --left);
    if (left == 1) forced_.push_back(index);
    consistent &= left > 0;
    work_ += 15 + left;
  }
  return consistent;
}

bool BeliefSearch::propagate() {
  while (!forced_.empty()) {
    const int option = groups_[forced_.back()].members[0].option;
    forced_.pop_back();
    if (state_[option] == State::open && !take(option)) return false;
  }
  return true;
}

void BeliefSearch::undo(std::size_t trail_size) {
  forced_.clear();
  for (; trail_.size() > trail_size; trail_.pop_back()) {
    if (std::exchange(state_[trail_.back()], State::open) == State::taken) continue;
    for (const int index : options_[trail_.back()].groups) ++groups_[index].left;
  }
}

void BeliefSearch::restart() {
  if (!decisions_.empty()) undo(decisions_[0]);
  decisions_.clear();
  std::fill(odds_.begin(), odds_.end(), 1);
  for (Group& group : groups_) {
    for (Member& member : group.members) member.message = 1;
  }
  work_ += 10.0 * options_.size();
  next_restart_ = dead_ends_ + first_patience + restarts_++;
}

// A group favors an option as much as the other groups disfavor its rivals. Going only half of the
// way, by a geometric mean, keeps the messages from swinging.
void BeliefSearch::pass_messages(Group& group) {
  const std::span members(group.members.data(), group.left);
  double total = 0;
  for (const auto [option, message] : members) total += odds_[option] /= message;
  for (auto& [option, message] : members) {
    const double rivals = std::max(total - odds_[option], 1e-4 * total + 1e-200);
    message = static_cast<float>(
        std::clamp(std::sqrt(message / rivals), 1 / extreme_message, extreme_message));
    odds_[option] *= message;
  }
  work_ += 10 + 6 * group.left;
}

// -1 if every vertex has its color.
[[gnu::noinline]] int BeliefSearch::likeliest() {
  for (int round = 0; round < rounds_per_decision; ++round) {
    for (Group& group : groups_) {
      if (group.left > 1) pass_messages(group);
    }
    work_ += groups_.size();
  }
  int best = -1;
  double most = 0;
  for (const Group& group : std::span(groups_).first(graph_.vertex_count())) {
    for (int i = 0; i < group.left && group.left > 1; ++i) {
      const int option = group.members[i].option;
      const double odds = odds_[option] * (1 + noise * random_.unit());
      if (best >= 0 && odds <= most) continue;
      best = option;
      most = odds;
    }
  }
  return best;
}

}  // namespace pathcolor
