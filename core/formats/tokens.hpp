// The tokens of typed and printed lists: labels, bare or quoted, and the punctuation between them.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace pathcolor::formats {

// Which characters are punctuation. Otherwise they are part of a label.
struct Punctuation {
  bool links = false;     // -- -> <- <-> and a dash between spaces
  bool hyphens = false;   // any dash
  bool commas = false;    // , ;
  bool colons = false;    // any colon; one before a space always is
  bool brackets = false;  // ( [ { } ] )
};

struct Token {
  enum class Kind : std::uint8_t { end, word, link, arrow, back_arrow, comma, colon, open, close };
  Kind kind = Kind::end;
  std::string_view text;
  bool quoted = false;

  bool is(Kind other) const { return kind == other; }
  bool is_link() const { return is(Kind::link) || is(Kind::arrow) || is(Kind::back_arrow); }
};

// Removes the first token from the rest of a line. A comment is the end.
Token take_token(std::string_view& rest, Punctuation punctuation, int line);

// Appends a word without its quotes. Escapes are those of JSON, and a doubled quote is one.
void append_label(std::string& label, const Token& word);

}  // namespace pathcolor::formats
