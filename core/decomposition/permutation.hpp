#pragma once

#include <vector>

namespace pathcolor {

// The indices of small non-negative keys, by increasing key and then index. A counting sort.
std::vector<int> sorted_by_key(const std::vector<int>& keys);

// The position of each item in a permutation.
std::vector<int> positions(const std::vector<int>& order);

}  // namespace pathcolor
