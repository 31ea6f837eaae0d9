#include "twins_last.hpp"

#include <algorithm>
#include <numeric>

#include "../../decomposition/permutation.hpp"

namespace pathcolor {

Renamed twins_last(const ColorLists& lists, int k) {
  Renamed renamed{{}, std::vector<int>(k)};
  std::iota(renamed.original.begin(), renamed.original.end(), 0);
  if (!lists.any()) return renamed;
  const std::vector<int> twins = lists.earlier_twins(k);
  std::vector<int> run(k);  // a color and its earlier twins
  for (int c = 0; c < k; ++c) run[c] = 1 + (twins[c] < 0 ? 0 : run[twins[c]]);
  const int top = static_cast<int>(std::max_element(run.begin(), run.end()) - run.begin());
  std::vector<bool> last(k);
  for (int c = top; c >= 0; c = twins[c]) last[c] = true;
  std::stable_partition(renamed.original.begin(), renamed.original.end(),
                        [&](int c) { return !last[c]; });
  renamed.distinct = k - run[top];
  renamed.lists = lists.renamed(positions(renamed.original));
  return renamed;
}

}  // namespace pathcolor
