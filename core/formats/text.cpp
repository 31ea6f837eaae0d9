#include "text.hpp"

#include <algorithm>
#include <cstring>

#include "../support/errors.hpp"

namespace pathcolor::formats {
namespace {

bool take_one_of(std::string_view& rest, char first, char second) {
  if (rest.empty() || (rest[0] != first && rest[0] != second)) return false;
  rest.remove_prefix(1);
  return true;
}

std::size_t take_digits(std::string_view& rest) {
  std::size_t count = 0;
  while (count < rest.size() && is_digit(rest[count])) ++count;
  rest.remove_prefix(count);
  return count;
}

// The size of the text if there is none. Passes eight bytes at once while none is below 14.
std::size_t find_line_end(std::string_view text, std::size_t at) {
  constexpr std::uint64_t ones = 0x0101010101010101;
  for (std::uint64_t word = 0; at + 8 <= text.size(); at += 8) {
    std::memcpy(&word, text.data() + at, 8);
    if ((word - 14 * ones) & ~word & 0x80 * ones) break;
  }
  while (at < text.size() && !is_line_end(text[at])) ++at;
  return at;
}

char lower(char c) { return is_letter(c) ? static_cast<char>(c | 32) : c; }

}  // namespace

std::string lowercase(std::string_view text) {
  std::string result(text);
  for (char& c : result) c = lower(c);
  return result;
}

bool is_one_of(std::string_view text, std::string_view words) {
  for (std::size_t at = 0; at < words.size(); ++at) {
    std::size_t i = 0;
    for (; at < words.size() && words[at] != ' '; ++at) {
      i = i < text.size() && lower(text[i]) == words[at] ? i + 1 : text.npos;
    }
    if (i == text.size()) return true;
  }
  return false;
}

std::string_view take_word(std::string_view& rest) {
  std::size_t begin = 0;
  while (begin < rest.size() && is_space(rest[begin])) ++begin;
  std::size_t end = begin;
  while (end < rest.size() && !is_space(rest[end])) ++end;
  const std::string_view word(rest.data() + begin, end - begin);
  rest.remove_prefix(end);
  return word;
}

std::optional<std::int64_t> to_integer(std::string_view word) {
  constexpr std::uint64_t ceiling = 1'000'000'000'000'000'000;
  const bool negative = word.starts_with('-');
  take_one_of(word, '-', '+');
  if (word.empty()) return std::nullopt;
  std::uint64_t value = 0;
  for (const char c : word) {
    if (!is_digit(c)) return std::nullopt;
    value = std::min(ceiling, 10 * value + (c - '0'));
  }
  return static_cast<std::int64_t>(value) * (negative ? -1 : 1);
}

bool is_number(std::string_view word) {
  take_one_of(word, '-', '+');
  std::size_t digits = take_digits(word);
  if (take_one_of(word, '.', ',')) digits += take_digits(word);
  if (take_one_of(word, 'e', 'E')) {
    take_one_of(word, '-', '+');
    if (take_digits(word) == 0) return false;
  }
  return digits > 0 && word.empty();
}

bool is_zero(std::string_view number) {
  for (const char c : number) {
    if (lower(c) == 'e') break;
    if (c >= '1' && c <= '9') return false;
  }
  return true;
}

bool Lines::next(std::string_view& line) {
  while (!rest_.empty()) {
    const std::size_t end = find_line_end(rest_, 0);
    line = trimmed({rest_.data(), end});
    rest_.remove_prefix(end);
    take_one_of(rest_, '\r', '\r');
    take_one_of(rest_, '\n', '\n');
    ++number_;
    if (!line.empty()) return true;
  }
  return false;
}

std::string excerpt(std::string_view text) {
  std::size_t end = std::min<std::size_t>(text.size(), 40);
  while (end > 0 && end < text.size() && (text[end] & 0xc0) == 0x80) --end;
  return sentence({"\"", std::string(text.data(), end), end < text.size() ? "…\"" : "\""});
}

void fail(int line, std::initializer_list<Phrase> cause) {
  throw InputError(sentence(cause), line);
}

}  // namespace pathcolor::formats
