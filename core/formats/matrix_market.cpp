#include "matrix_market.hpp"

#include <algorithm>

namespace pathcolor::formats {
namespace {

struct Banner {
  bool array = false;
  bool pattern = false;
  bool triangle = false;
  bool skew = false;
};

// Leaves the size line in `line`.
Banner read_banner(Lines& lines, std::string_view& line) {
  Banner banner;
  while (lines.next(line)) {
    if (line[0] != '%' && line[0] != '#') return banner;
    if (lowercase(line.substr(0, 20)).find("matrixmarket") == std::string::npos) continue;
    for (auto word = take_word(line); !word.empty(); word = take_word(line)) {
      banner.array = banner.array || is_one_of(word, "array");
      banner.pattern = banner.pattern || is_one_of(word, "pattern");
      banner.skew = banner.skew || is_one_of(word, "skew-symmetric");
      banner.triangle = banner.triangle || banner.skew || is_one_of(word, "symmetric hermitian");
    }
  }
  fail(lines.number(), {"The line with the matrix's size is missing."});
}

// A complex value is two numbers.
bool has_nonzero(std::string_view values, int line) {
  bool nonzero = false;
  for (auto word = take_word(values); !word.empty() && word[0] != '%'; word = take_word(values)) {
    if (!is_number(word) && !is_one_of(word, "inf -inf +inf infinity -infinity nan -nan")) {
      fail(line, {excerpt(word), " is not a number."});
    }
    nonzero = nonzero || !is_number(word) || !is_zero(word);
  }
  return nonzero;
}

}  // namespace

GraphFile read_matrix_market(std::string_view text) {
  GraphFile file;
  file.format = "mtx";
  Lines lines(text);
  std::string_view rest;
  const Banner banner = read_banner(lines, rest);
  const auto rows = to_integer(take_word(rest));
  const auto columns = to_integer(take_word(rest));
  const auto entries = banner.array ? 0 : to_integer(take_word(rest));
  if (!rows || !columns || !entries) {
    fail(lines.number(), {"The size line must read \"ROWS COLUMNS ENTRIES\"."});
  }
  if (rows != columns) {
    fail(lines.number(),
         {"The matrix is not square: it has ", *rows, " rows and ", *columns, " columns."});
  }
  const int n = checked_vertex_count(*rows, lines.number());
  check_edge_count(*entries, text.size(), lines.number());
  const std::int64_t side = n;
  const std::int64_t declared = !banner.array     ? *entries
                                : banner.triangle ? side * (side + (banner.skew ? -1 : 1)) / 2
                                                  : side * side;

  GraphBuilder builder(n, true);
  std::int64_t listed = 0;
  int zeros = 0;
  Arc next{banner.skew, 0};  // an array goes down each column
  while (lines.next(rest)) {
    if (rest[0] == '%' || rest[0] == '#') continue;
    const int line = lines.number();
    Arc entry = next;
    if (banner.array) {
      if (listed == declared) fail(line, {"The matrix has only ", declared, " entries."});
      if (++next.tail == n)
        next = {banner.triangle ? next.head + 1 + banner.skew : 0, next.head + 1};
    } else {
      entry.tail = numbered_vertex(take_word(rest), n, line);
      if (rest.empty()) fail(line, {"An entry needs a row and a column."});
      entry.head = numbered_vertex(take_word(rest), n, line);
    }
    ++listed;
    if (!banner.pattern && !rest.empty() && !has_nonzero(rest, line)) {
      zeros += !banner.array;
    } else {
      builder.add_arc(entry.tail, entry.head);
    }
  }
  if (listed != declared) file.miscounted("entries", declared, listed);
  if (zeros > 0) file.warn({"Entries with the value 0 are not edges: ", zeros, " were ignored."});
  builder.finish(file);
  for (auto& [tail, head] : file.arcs) {
    if ((banner.triangle || banner.array) && tail > head) std::swap(tail, head);
  }
  return file;
}

}  // namespace pathcolor::formats
