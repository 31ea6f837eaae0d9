#include "permutation.hpp"

#include <algorithm>
#include <numeric>

namespace pathcolor {

std::vector<int> sorted_by_key(const std::vector<int>& keys) {
  if (keys.empty()) return {};
  std::vector<int> starts(*std::max_element(keys.begin(), keys.end()) + 2);
  for (const int key : keys) ++starts[key + 1];
  std::partial_sum(starts.begin(), starts.end(), starts.begin());
  std::vector<int> order(keys.size());
  for (int i = 0; i < keys.size(); ++i) order[starts[keys[i]]++] = i;
  return order;
}

std::vector<int> positions(const std::vector<int>& order) {
  std::vector<int> result(order.size());
  for (int i = 0; i < order.size(); ++i) result[order[i]] = i;
  return result;
}

}  // namespace pathcolor
