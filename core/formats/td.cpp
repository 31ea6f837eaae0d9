#include "td.hpp"

#include <algorithm>
#include <utility>

#include "../support/errors.hpp"

namespace pathcolor {
namespace {

// A nice decomposition with a node for each arc, the longest in use, has 2n + m + 1 bags.
constexpr int max_bags = 2 * max_vertices + max_edges + 1;

// Reads the words of each line that is neither blank nor a comment.
class Words {
 public:
  explicit Words(std::string_view text) : text_(text) {
    if (text_.starts_with("\xEF\xBB\xBF")) text_.remove_prefix(3);
  }

  bool next_line() {
    while (!text_.empty()) {
      std::size_t end = 0;
      while (end < text_.size() && text_[end] != '\n' && text_[end] != '\r') ++end;
      rest_ = text_.substr(0, end);
      text_.remove_prefix(end);
      if (!text_.empty()) text_.remove_prefix(text_.starts_with("\r\n") ? 2 : 1);
      ++line_;
      skip(0);
      if (!at_end() && std::string_view("cC#%").find(rest_[0]) == std::string_view::npos) {
        return true;
      }
    }
    return false;
  }

  int line() const { return line_; }
  bool at_end() const { return rest_.empty(); }
  bool at_digit() const { return !at_end() && is_digit(rest_[0]); }

  // Takes the next word if it is this one, in either case.
  bool take(std::string_view keyword) {
    const std::string_view next = word();
    const auto same = [](char a, char b) { return a == b || a == b - 'a' + 'A'; };
    if (!std::equal(next.begin(), next.end(), keyword.begin(), keyword.end(), same)) return false;
    skip(next.size());
    return true;
  }

  int number(const char* what, int min, int max) {
    const std::string_view next = word();
    if (next.empty() || !std::all_of(next.begin(), next.end(), is_digit)) {
      fail(std::string("Expected ") + what + (next.empty() ? "." : ", as a whole number."));
    }
    long long value = 0;
    for (const char digit : next) value = std::min(10 * value + (digit - '0'), max + 1LL);
    if (value < min || value > max) {
      fail(std::string("Expected ") + what + " from " + std::to_string(min) + " to " +
           std::to_string(max) + ", but found " + std::string(next.substr(0, 20)) + ".");
    }
    skip(next.size());
    return static_cast<int>(value);
  }

  [[noreturn]] void fail(const std::string& cause) const { throw InputError(cause, line_); }

 private:
  static bool is_digit(char c) { return c >= '0' && c <= '9'; }

  std::string_view word() const { return rest_.substr(0, rest_.find_first_of(" \t")); }

  void skip(std::size_t count) {
    rest_.remove_prefix(std::min(rest_.find_first_not_of(" \t", count), rest_.size()));
  }

  std::string_view text_;
  std::string_view rest_;
  int line_ = 0;
};

struct Header {
  int bags = 0;
  int largest = 0;
  int vertices = 0;
  int line = 0;
};

Header read_header(std::string_view text) {
  const std::string form = "\"s td BAGS LARGEST-BAG VERTICES\"";
  Header header;
  for (Words words(text); words.next_line();) {
    if (!words.take("s")) continue;
    if (header.line > 0) words.fail("This is a second \"s td\" line.");
    if (!words.take("td")) words.fail("Expected " + form + ".");
    header = {words.number("a count of bags", 0, max_bags),
              words.number("a size of the largest bag", 0, max_vertices),
              words.number("a count of vertices", 0, max_vertices), words.line()};
    if (!words.at_end()) words.fail("Expected " + form + " and nothing more.");
  }
  if (header.line == 0) throw InputError("The decomposition has no line " + form + ".");
  return header;
}

}  // namespace

TreeDecomposition read_td(std::string_view text) {
  const Header header = read_header(text);
  const std::string declared = "This line declares ";
  if (header.bags > text.size()) {
    throw InputError(declared + "more bags than the file has lines.", header.line);
  }
  TreeDecomposition tree{header.vertices, header.line, std::vector<Bag>(header.bags), {}};
  std::size_t largest = 0;
  for (Words words(text); words.next_line();) {
    const auto bag_index = [&] { return words.number("a bag number", 1, header.bags) - 1; };
    if (words.take("b")) {
      const int index = bag_index();
      Bag& bag = tree.bags[index];
      if (const int earlier = std::exchange(bag.line, words.line()); earlier > 0) {
        words.fail("Bag " + std::to_string(index + 1) + " was already given on line " +
                   std::to_string(earlier) + ".");
      }
      while (!words.at_end()) {
        bag.vertices.push_back(words.number("a vertex number", 1, header.vertices) - 1);
      }
      largest = std::max(largest, bag.vertices.size());
    } else if (words.at_digit()) {
      tree.edges.push_back({bag_index(), bag_index(), words.line()});
      if (!words.at_end()) words.fail("An edge of the tree is two bag numbers and nothing more.");
    } else if (!words.take("s")) {
      words.fail("Expected a bag (\"b 1 2 3\"), an edge between bags (\"1 2\") or a comment.");
    }
  }
  for (int index = 0; index < header.bags; ++index) {
    if (tree.bags[index].line > 0) continue;
    throw InputError(declared + std::to_string(header.bags) + " bags, but bag " +
                         std::to_string(index + 1) + " is missing.",
                     header.line);
  }
  if (largest != header.largest) {
    throw InputError(declared + "a largest bag of size " + std::to_string(header.largest) +
                         ", but the largest has size " + std::to_string(largest) + ".",
                     header.line);
  }
  return tree;
}

std::string write_td(const PathDecomposition& decomposition) {
  const std::size_t n = decomposition.intervals.size();
  std::string text = "s td " + std::to_string(decomposition.bag_count) + " " +
                     std::to_string(n == 0 ? 0 : width(decomposition) + 1) + " " +
                     std::to_string(n) + "\n";
  int count = 0;
  for (const std::vector<Vertex>& bag : bags(decomposition)) {
    text.append("b ").append(std::to_string(++count));
    for (const Vertex v : bag) text.append(" ").append(std::to_string(v + 1));
    text += '\n';
  }
  for (int bag = 1; bag < count; ++bag) {
    text.append(std::to_string(bag)).append(" ").append(std::to_string(bag + 1)).append("\n");
  }
  return text;
}

}  // namespace pathcolor
