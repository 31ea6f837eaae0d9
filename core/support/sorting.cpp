#include "sorting.hpp"

#include <algorithm>
#include <numeric>

namespace pathcolor {

std::vector<int> stable_order(int count, const std::function<bool(int, int)>& precedes) {
  std::vector<int> order(count);
  std::iota(order.begin(), order.end(), 0);
  std::stable_sort(order.begin(), order.end(), [&](int a, int b) { return precedes(a, b); });
  return order;
}

}  // namespace pathcolor
