#include "graph6.hpp"

#include <algorithm>
#include <bit>

namespace pathcolor::formats {
namespace {

constexpr int bias = 63;

struct Encoded {
  char kind;  // ':' for sparse6, '&' for digraph6, '+' for GAP's old form of it, 'g' for graph6
  int vertices;
  std::string_view data;
  const char* fault = nullptr;  // why the word is no graph
};

class Bits {
 public:
  explicit Bits(std::string_view data) : data_(data) {}
  bool has(int count) const { return held_ + 6 * std::uint64_t{data_.size()} >= count; }
  std::int64_t take(int count) {
    for (; held_ < count; held_ += 6) {
      buffer_ = buffer_ << 6 | (data_[0] - bias);
      data_.remove_prefix(1);
    }
    held_ -= count;
    return static_cast<std::int64_t>(buffer_ >> held_ & ((std::uint64_t{1} << count) - 1));
  }

 private:
  std::string_view data_;
  std::uint64_t buffer_ = 0;
  int held_ = 0;
};

// The next line's graph, without the optional header. Empty at the end of the text.
std::string_view next_word(Lines& lines) {
  for (std::string_view line; lines.next(line);) {
    if (line[0] == '#' || line[0] == '%') continue;
    if (line.starts_with(">>") && line.find("<<") != line.npos) {
      line.remove_prefix(line.find("<<") + 2);
    }
    if (const auto word = take_word(line); !word.empty()) return word;
  }
  return {};
}

Encoded split(std::string_view word, int line) {
  if (word[0] == ';') fail(line, {"Incremental sparse6 is not read. Convert it with copyg -s."});
  const char kind = word[0] == ':' || word[0] == '&' || word[0] == '+' ? word[0] : 'g';
  const auto faulty = [](const char* cause) { return Encoded{'g', 0, {}, cause}; };
  if (kind != 'g') word.remove_prefix(1);
  if (std::any_of(word.begin(), word.end(), [](char c) { return c < bias || c > '~'; })) {
    return faulty("graph6 has only the characters from ? to ~.");
  }
  const int marks = word.starts_with("~~") ? 2 : word.starts_with('~');
  const int digits = std::max(1, 3 * marks);
  if (word.size() < marks + digits) return faulty("The number of vertices is cut short.");
  word.remove_prefix(marks);
  const int n = checked_vertex_count(Bits(word).take(6 * digits), line);
  word.remove_prefix(digits);
  const std::int64_t bits = kind != 'g' ? std::int64_t{n} * n : std::int64_t{n} * (n - 1) / 2;
  const std::int64_t excess = static_cast<std::int64_t>(word.size()) - (bits + 5) / 6;
  if (kind == ':' || excess == 0) return {kind, n, word};
  return faulty(excess < 0 ? "The graph6 text is too short for its number of vertices."
                           : "The graph6 text is too long for its number of vertices.");
}

int index_bits(int vertices) { return std::bit_width(std::max(vertices, 1) - 1U); }

// At least the number of edges, and more only by padding, repeats and jumps.
std::int64_t edge_bound(const Encoded& graph) {
  if (graph.kind == ':') {
    return 6 * static_cast<std::int64_t>(graph.data.size()) / (1 + index_bits(graph.vertices));
  }
  std::int64_t count = 0;
  for (const char c : graph.data) count += std::popcount(static_cast<unsigned>(c - bias));
  return count;
}

void decode_sparse(const Encoded& graph, GraphBuilder& builder) {
  const int width = index_bits(graph.vertices);
  Bits bits(graph.data);
  for (Vertex v = 0; bits.has(1 + width);) {
    v += static_cast<Vertex>(bits.take(1));
    const auto x = static_cast<Vertex>(bits.take(width));
    if (std::max(v, x) >= graph.vertices) break;
    if (x > v) {
      v = x;
    } else {
      builder.add_arc(x, v);
    }
  }
}

// graph6 has the upper triangle by columns, and digraph6 the whole matrix by rows, or in its old
// form by columns.
void decode_dense(const Encoded& graph, GraphBuilder& builder) {
  const bool directed = graph.kind != 'g';
  const bool by_rows = graph.kind == '&';
  Vertex outer = 0;
  Vertex inner = 0;
  for (const char c : graph.data) {
    for (int bit = 0; bit < 6 && c != bias; ++bit) {
      if (((c - bias) & 32 >> bit) == 0) continue;
      for (int length = 0; inner + bit >= (length = directed ? graph.vertices : outer); ++outer) {
        inner -= length;
      }
      if (outer >= graph.vertices) return;
      builder.add_arc(by_rows ? outer : inner + bit, by_rows ? inner + bit : outer);
    }
    inner += 6;
  }
}

// Checks the size of the whole before anything is built, and returns a bound on its edges.
std::int64_t survey(std::string_view text) {
  std::int64_t edges = 0;
  std::int64_t vertices = 0;
  int graphs = 0;
  Lines lines(text);
  for (auto word = next_word(lines); !word.empty(); word = next_word(lines)) {
    const Encoded graph = split(word, lines.number());
    const std::int64_t bound = edge_bound(graph);
    check_edge_count(bound, SIZE_MAX, lines.number());
    edges += bound;
    vertices += graph.vertices;
    if (++graphs > max_graphs || vertices + edges > max_file_elements) {
      fail(lines.number(), {"The file is over the limit of 1,000,000 graphs with 30,000,000 "
                            "vertices and edges in all. Split it."});
    }
  }
  return edges;
}

}  // namespace

GraphFile read_graph6(std::string_view text, bool first_only) {
  GraphFile file;
  file.format = "graph6";
  file.first_number = 0;
  if (!first_only) file.arcs.reserve(survey(text));
  int faults = 0;
  Lines lines(text);
  for (auto word = next_word(lines); !word.empty(); word = next_word(lines)) {
    const Encoded graph = split(word, lines.number());
    if (file.vertex_counts.empty()) {
      if (graph.fault) fail(lines.number(), {graph.fault});
      file.format = graph.kind == ':' ? "sparse6" : "graph6";
    }
    if (graph.fault) {
      if (faults++ == 0) file.warn({"Line ", lines.number(), " was skipped. ", graph.fault});
    } else if (first_only && !file.vertex_counts.empty()) {
      ++file.skipped_graphs;
    } else {
      GraphBuilder builder(graph.vertices, graph.kind != ':');
      (graph.kind == ':' ? decode_sparse : decode_dense)(graph, builder);
      builder.finish(file);
    }
  }
  if (faults > 1) file.warn({"In all, ", faults, " lines that hold no graph were skipped."});
  return file;
}

}  // namespace pathcolor::formats
