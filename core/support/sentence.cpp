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

}  // namespace pathcolor
