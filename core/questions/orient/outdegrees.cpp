#include "outdegrees.hpp"

#include <utility>

#include "../../graph/incidence.hpp"

namespace pathcolor {

Outdegrees::Outdegrees(const Graph& graph, const std::vector<int>& sizes)
    : arcs_(graph.arcs()),
      incident_(incident_arcs(graph)),
      out_(sizes.size()),
      least_(sizes.size()),
      reached_by_(sizes.size(), -1) {
  for (const int size : sizes) most_.push_back(size - 1);
  for (auto& [tail, head] : arcs_) {
    if (most_[head] - out_[head] > most_[tail] - out_[tail]) std::swap(tail, head);
    ++out_[tail];
  }
}

std::optional<Outdegrees::Crowd> Outdegrees::balance(Pulse& pulse) {
  for (Vertex v = 0; v < out_.size(); ++v) {
    while (out_[v] > most_[v]) {
      if (shift(v, -1, pulse)) continue;
      // No arc leaves the vertices that v reaches, and none of them has room.
      Crowd crowd{static_cast<int>(reached_.size())};
      for (const Vertex u : reached_) crowd.edges += out_[u];
      return crowd;
    }
  }
  return std::nullopt;
}

bool Outdegrees::fix(Vertex v, int outdegree, Pulse& pulse) {
  least_[v] = most_[v] = outdegree;
  while (out_[v] != outdegree) {
    if (!shift(v, outdegree > out_[v] ? 1 : -1, pulse)) return false;
  }
  return true;
}

// Changes one outdegree by ±1, at the cost of the nearest vertex whose range allows the opposite.
bool Outdegrees::shift(Vertex start, int change, Pulse& pulse) {
  for (const Vertex v : reached_) reached_by_[v] = -1;
  reached_ = {start};
  for (std::size_t i = 0; i < reached_.size(); ++i) {
    const Vertex from = reached_[i];
    pulse.advance(5.0 * incident_[from].size());
    for (const int arc : incident_[from]) {
      Vertex to = change < 0 ? arcs_[arc].head : arcs_[arc].tail;
      if (to == from || to == start || reached_by_[to] >= 0) continue;
      reached_by_[to] = arc;
      reached_.push_back(to);
      if (change < 0 ? out_[to] >= most_[to] : out_[to] <= least_[to]) continue;
      out_[start] += change;
      out_[to] -= change;
      while (to != start) {
        Arc& step = arcs_[reached_by_[to]];
        std::swap(step.tail, step.head);
        to = other_end(step, to);
      }
      return true;
    }
  }
  return false;
}

}  // namespace pathcolor
