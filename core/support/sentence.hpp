// Puts a sentence together with one allocation, which matters where millions of graphs get one.
#pragma once

#include <array>
#include <cstdint>
#include <initializer_list>
#include <string>
#include <string_view>

namespace pathcolor {

// Text, which must outlive the phrase, or a number.
class Phrase {
 public:
  Phrase(std::string_view text) : text_(text) {}
  Phrase(const char* text) : text_(text) {}
  Phrase(const std::string& text) : text_(text) {}
  Phrase(std::int64_t number);
  Phrase(int number) : Phrase(std::int64_t{number}) {}

  std::string_view text() const {
    return digit_count_ > 0 ? std::string_view(digits_.data(), digit_count_) : text_;
  }

 private:
  std::string_view text_;
  int digit_count_ = 0;
  std::array<char, 20> digits_;
};

std::string sentence(std::initializer_list<Phrase> phrases);

// Sentences in a row, with a space between them. Any of them may be empty.
std::string joined(std::initializer_list<std::string_view> sentences);

// "12,000".
std::string grouped(std::int64_t count);

// "1 color", "12,000 colors". The plural adds an s unless it is given.
std::string counted(std::int64_t count, std::string_view one, std::string_view many = "");

}  // namespace pathcolor
