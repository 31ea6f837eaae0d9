// Each use of std::stable_sort adds kilobytes to what a visitor downloads, so all share one.
#pragma once

#include <functional>
#include <iterator>
#include <utility>
#include <vector>

namespace pathcolor {

// The indices 0..count-1 in order. Equal ones keep theirs.
std::vector<int> stable_order(int count, const std::function<bool(int, int)>& precedes);

template <class Iterator, class Precedes>
void sort_stably(Iterator first, Iterator last, Precedes precedes) {
  std::vector<std::iter_value_t<Iterator>> items(std::make_move_iterator(first),
                                                 std::make_move_iterator(last));
  const auto by_item = [&](int a, int b) { return precedes(items[a], items[b]); };
  for (const int i : stable_order(static_cast<int>(items.size()), by_item)) {
    *first++ = std::move(items[i]);
  }
}

}  // namespace pathcolor
