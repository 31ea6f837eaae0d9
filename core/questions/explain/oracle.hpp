// Answers the many questions that an explanation asks about subgraphs of one graph, with the exact
// methods of `auto`, and counts their steps on one pulse.
#pragma once

#include <vector>

#include "../../answer/solution.hpp"
#include "../../graph/blocks.hpp"
#include "../../support/monitor.hpp"

namespace pathcolor {

class Oracle {
 public:
  // The settings hold the whole graph's lists, and must outlive the oracle.
  Oracle(int k, const Settings& settings, const Monitor& monitor);
  Oracle(const Oracle&) = delete;
  Oracle& operator=(const Oracle&) = delete;

  // A coloring or a "no", or else `unknown` after about `steps`. Throws LimitReached.
  Solution ask(const Subgraph& part, double steps);

  // What is left without the vertices that have more colors than neighbors, which can always be
  // colored last. The others keep their order.
  Subgraph peeled(const Subgraph& part);

  int k() const { return k_; }
  const ColorLists& lists() const { return settings_.lists; }
  Pulse& pulse() { return pulse_; }
  // Reports the progress of the explanation, in place of that of one question.
  const Monitor& monitor() const { return monitor_; }
  void set_phase(const char* phase) { phase_ = phase; }

 private:
  int k_;
  const Settings& settings_;
  const char* phase_ = "searching";
  Monitor monitor_;
  Pulse pulse_;
};

}  // namespace pathcolor
