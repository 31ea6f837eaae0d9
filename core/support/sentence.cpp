#include "sentence.hpp"

#include <algorithm>
#include <charconv>

namespace pathcolor {

Phrase::Phrase(std::int64_t number) {
  char* const first = digits_.data();
  digit_count_ = static_cast<int>(std::to_chars(first, first + digits_.size(), number).ptr - first);
}

std::string sentence(std::initializer_list<Phrase> phrases) {
  std::size_t size = 0;
  for (const Phrase& phrase : phrases) size += phrase.text().size();
  std::string result(size, ' ');
  char* end = result.data();
  for (const Phrase& phrase : phrases) {
    const std::string_view text = phrase.text();
    end = std::copy(text.begin(), text.end(), end);
  }
  return result;
}

std::string joined(std::initializer_list<std::string_view> sentences) {
  std::size_t size = 0;
  for (const std::string_view each : sentences) size += each.size() + 1;
  std::string result;
  result.reserve(size);
  for (const std::string_view each : sentences) {
    if (!result.empty() && !each.empty()) result += ' ';
    result += each;
  }
  return result;
}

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
