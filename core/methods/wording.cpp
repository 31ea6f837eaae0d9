#include "wording.hpp"

namespace pathcolor {

std::string grouped(std::int64_t count) {
  std::string digits = sentence({count});
  for (int at = static_cast<int>(digits.size()) - 3; at > 0; at -= 3) digits.insert(at, 1, ',');
  return digits;
}

std::string counted(std::int64_t count, std::string_view one, std::string_view many) {
  if (count != 1 && !many.empty()) return sentence({grouped(count), " ", many});
  return sentence({grouped(count), " ", one, count == 1 ? "" : "s"});
}

}  // namespace pathcolor
