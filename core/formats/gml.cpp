#include "gml.hpp"

#include <algorithm>
#include <utility>

namespace pathcolor::formats {
namespace {

constexpr int max_named_graphs = 10'000;

class Parser {
 public:
  explicit Parser(std::string_view text) : rest_(text) {}

  // Moves to the next key of the current list. False at the list's end.
  bool next() {
    key_ = take();
    if (key_.empty() && depth_ > 0) fail(line_, {"The file ends before a bracket is closed."});
    if (key_ == "]" && --depth_ < 0) fail(line_, {"A bracket is closed that was never opened."});
    if (key_.empty() || key_ == "]") return false;
    if (!is_letter(key_[0]) && key_[0] != '_') {
      fail(line_, {"A key was expected, but there is ", excerpt(key_), "."});
    }
    value_ = take();
    if (value_.empty() || value_ == "]") fail(line_, {excerpt(key_), " has no value."});
    if (value_ == "[" && ++depth_ > max_nesting) {
      fail(line_, {"Lists nest over the limit of 200 deep."});
    }
    return true;
  }

  bool opens(std::string_view keys) const { return value_ == "[" && is_one_of(key_, keys); }
  bool sets(std::string_view keys) const { return value_ != "[" && is_one_of(key_, keys); }
  std::string_view value() const {
    return value_[0] == '"' ? value_.substr(1, value_.size() - 2) : value_;
  }
  int line() const { return line_; }

  // Passes over the value if it is a list.
  void skip() {
    if (value_ != "[") return;
    for (const int outer = depth_ - 1; depth_ > outer;) next();
  }

 private:
  void advance(std::size_t count) {
    for (std::size_t i = 0; i < count; ++i) {
      line_ +=
          rest_[i] == '\n' || (rest_[i] == '\r' && (i + 1 == rest_.size() || rest_[i + 1] != '\n'));
    }
    rest_.remove_prefix(count);
  }

  std::string_view take() {
    while (!rest_.empty() && (is_space(rest_[0]) || rest_[0] == '#')) {
      advance(rest_[0] == '#' ? std::min(rest_.size(), rest_.find_first_of("\r\n")) : 1);
    }
    if (rest_.empty()) return {};
    const auto is_bracket = [](char c) { return c == '[' || c == ']'; };
    std::size_t end = 1;
    if (rest_[0] == '"') {
      end = rest_.find('"', 1);
      // Some writers escape a quote with a backslash, where GML has &quot;.
      while (end < rest_.size() - 1 && rest_[end - 1] == '\\' && !ends_value(end + 1)) {
        end = rest_.find('"', end + 1);
      }
      if (end++ == rest_.npos) fail(line_, {"A quotation mark is never closed."});
    } else if (!is_bracket(rest_[0])) {
      while (end < rest_.size() && !is_space(rest_[end]) && !is_bracket(rest_[end]) &&
             rest_[end] != '"') {
        ++end;
      }
    }
    const std::string_view token(rest_.data(), end);
    advance(end);
    return token;
  }

  bool ends_value(std::size_t at) const {
    while (at < rest_.size() && rest_[at] == ' ') ++at;
    return at == rest_.size() || rest_[at] == '\n' || rest_[at] == '\r' || rest_[at] == ']';
  }

  std::string_view rest_;
  std::string_view key_;
  std::string_view value_;
  int line_ = 1;
  int depth_ = 0;
};

class GraphReader {
 public:
  explicit GraphReader(Parser& parser) : parser_(parser) {}

  void read(GraphFile& file) {
    std::string_view& name = file.names.emplace_back();
    // Edges may come before their nodes, whose order is the vertices'. So nodes get a pass first.
    const Parser start = parser_;
    for (int edges = 0; parser_.next();) {
      if (parser_.sets("label name")) name = parser_.value();
      if (parser_.opens("node")) {
        read_node(file);
      } else {
        edges += parser_.opens("edge");
        check_edge_count(edges, SIZE_MAX, parser_.line());
        parser_.skip();
      }
    }
    for (parser_ = start; parser_.next();) {
      if (parser_.opens("edge")) {
        read_edge();
      } else {
        parser_.skip();
      }
    }
    builder_.finish(file);
  }

 private:
  void read_node(GraphFile& file) {
    const int line = parser_.line();
    std::optional<std::string_view> id;
    NodeText text;
    while (parser_.next()) {
      if (parser_.opens("graphics labelgraphics")) {
        for (const bool place = parser_.opens("graphics"); parser_.next(); parser_.skip()) {
          if (place && parser_.sets("x")) text.x = parser_.value();
          if (place && parser_.sets("y")) text.y = parser_.value();
          if (text.label.empty() && parser_.sets("text")) text.label = parser_.value();
        }
        continue;
      }
      if (parser_.sets("id")) id = parser_.value();
      if (parser_.sets(text.label.empty() ? "label name" : "label")) text.label = parser_.value();
      if (parser_.sets("x")) text.x = parser_.value();
      if (parser_.sets("y")) text.y = parser_.value();
      if (parser_.sets("isgroup")) text.group = parser_.value() == "1";
      parser_.skip();
    }
    if (!id && text.label.empty()) fail(line, {"A node has no id."});
    const int before = builder_.vertex_count();
    if (builder_.vertex(id.value_or(text.label), line) < before) {
      fail(line, {"Two nodes have the id ", excerpt(id.value_or(text.label)), "."});
    }
    file.node_texts.push_back(text);
  }

  void read_edge() {
    const int line = parser_.line();
    Arc arc{-1, -1};
    for (; parser_.next(); parser_.skip()) {
      if (!parser_.sets("source target")) continue;
      const Vertex v = builder_.find(parser_.value());
      if (v < 0) fail(parser_.line(), {"No node has the id ", excerpt(parser_.value()), "."});
      (parser_.sets("source") ? arc.tail : arc.head) = v;
    }
    if (arc.tail < 0 || arc.head < 0) fail(line, {"An edge needs a source and a target."});
    builder_.add_arc(arc.tail, arc.head);
  }

  Parser& parser_;
  GraphBuilder builder_;
};

}  // namespace

GraphFile read_gml(std::string_view text) {
  GraphFile file;
  file.format = "gml";
  for (Parser parser(text); parser.next();) {
    if (!parser.opens("graph")) {
      parser.skip();
      continue;
    }
    GraphReader(parser).read(file);
    if (file.names.size() > max_named_graphs || file.labels.size() > 10 * max_vertices) {
      fail(parser.line(), {"The file is over the limit of 10,000 graphs with 1,000,000 vertices "
                           "in all. Split it."});
    }
  }
  if (file.names.empty()) fail(0, {"The file has no \"graph [ ... ]\"."});
  return file;
}

}  // namespace pathcolor::formats
