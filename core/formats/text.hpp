// Lines, words and numbers of UTF-8 text, and the sentences that the readers say about them.
#pragma once

#include <cstdint>
#include <initializer_list>
#include <optional>
#include <string>
#include <string_view>

#include "../support/sentence.hpp"

namespace pathcolor::formats {

constexpr bool is_space(char c) { return c == ' ' || (c >= '\t' && c <= '\r'); }
constexpr bool is_digit(char c) { return c >= '0' && c <= '9'; }
constexpr bool is_letter(char c) { return (c | 32) >= 'a' && (c | 32) <= 'z'; }
constexpr bool is_line_end(char c) { return c == '\n' || c == '\r'; }

constexpr std::string_view trimmed(std::string_view text) {
  while (!text.empty() && is_space(text.front())) text.remove_prefix(1);
  while (!text.empty() && is_space(text.back())) text.remove_suffix(1);
  return text;
}

std::string lowercase(std::string_view text);
// Whether the text, in any letter case, is among the space-separated lowercase `words`.
bool is_one_of(std::string_view text, std::string_view words);

// Removes the first word from `rest`. Empty at the end.
std::string_view take_word(std::string_view& rest);

// Digits with an optional sign. Values beyond 10^18 saturate.
std::optional<std::int64_t> to_integer(std::string_view word);
// Also with a decimal point or comma, and an exponent.
bool is_number(std::string_view word);
bool is_zero(std::string_view number);

// The lines of a text, trimmed, without the blank ones. They may end in LF, CRLF or CR.
class Lines {
 public:
  explicit Lines(std::string_view text) : rest_(text) {}
  bool next(std::string_view& line);
  // Of the line last returned, counted from 1.
  int number() const { return number_; }

 private:
  std::string_view rest_;
  int number_ = 0;
};

// The user's text in quotation marks, shortened if it is long.
std::string excerpt(std::string_view text);
// Throws InputError.
[[noreturn]] void fail(int line, std::initializer_list<Phrase> cause);

}  // namespace pathcolor::formats
