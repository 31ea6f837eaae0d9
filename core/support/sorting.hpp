// For programs written against the released headers. The core itself calls std::stable_sort.
#pragma once

#include <algorithm>
#include <functional>
#include <numeric>
#include <vector>

namespace pathcolor {

template <class Iterator, class Precedes>
void sort_stably(Iterator first, Iterator last, Precedes precedes) {
  std::stable_sort(first, last, precedes);
}

// The indices 0..count-1 in order. Equal ones keep theirs.
inline std::vector<int> stable_order(int count, const std::function<bool(int, int)>& precedes) {
  std::vector<int> order(count);
  std::iota(order.begin(), order.end(), 0);
  sort_stably(order.begin(), order.end(), precedes);
  return order;
}

}  // namespace pathcolor
