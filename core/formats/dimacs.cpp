#include "dimacs.hpp"

#include <algorithm>

namespace pathcolor::formats {
namespace {

bool is_comment(std::string_view line) {
  return (line[0] | 32) == 'c' || line[0] == '#' || line[0] == '%' || line.starts_with("//");
}

struct Problem {
  bool pace;
  int vertices;
  std::int64_t edges;
};

Problem read_problem(std::string_view rest, std::size_t file_size, int line) {
  std::string_view kind = take_word(rest);
  if (is_one_of(kind, "cnf wcnf sat")) fail(line, {"This is a formula, not a graph."});
  if (is_one_of(kind, "hs htd sc hgr hyper")) fail(line, {"This is a hypergraph, not a graph."});
  const auto vertices = to_integer(is_number(kind) ? kind : take_word(rest));
  const auto edges = to_integer(take_word(rest));
  if (!vertices || !edges) fail(line, {"The problem line must read \"p edge VERTICES EDGES\"."});
  const int count = checked_vertex_count(*vertices, line);
  check_edge_count(*edges, file_size, line);
  return {is_one_of(kind, "tw td tdp cep ds vc"), count, *edges};
}

// The highest vertex that an edge names, for files that come without a problem line.
int highest_vertex(std::string_view text) {
  int highest = 0;
  Lines lines(text);
  for (std::string_view rest; lines.next(rest);) {
    if (!is_one_of(take_word(rest), "e")) continue;
    for (int end = 0; end < 2; ++end) {
      const auto number = std::max<std::int64_t>(0, to_integer(take_word(rest)).value_or(0));
      highest = std::max(highest, checked_vertex_count(number, lines.number()));
    }
  }
  return highest;
}

// Reads up to and including the problem line, or up to the first edge if there is none.
Problem read_preamble(std::string_view text, Lines& lines, GraphFile& file) {
  const Lines start = lines;
  for (std::string_view rest; lines.next(rest);) {
    if (is_comment(rest)) continue;
    const std::string_view first = take_word(rest);
    if (is_one_of(first, "p")) return read_problem(rest, text.size(), lines.number());
    if (is_one_of(first, "e")) {
      lines = start;
      file.warn({"There is no problem line, so the vertices are 1 to the highest in an edge."});
      return {false, highest_vertex(text), -1};
    }
    if (is_number(first)) fail(lines.number(), {"An edge comes before the problem line."});
    if (file.warnings.empty()) file.warn({"Line ", lines.number(), " was skipped as a title."});
  }
  fail(0, {"There is no problem line, such as \"p edge 5 4\"."});
}

void read_list(std::string_view rest, int line, std::vector<bool>& has_list, GraphFile& file) {
  const Vertex v = numbered_vertex(take_word(rest), static_cast<int>(has_list.size()), line);
  if (has_list[v]) fail(line, {"Vertex ", v + 1, " has a second list."});
  has_list[v] = true;
  file.lists.insert(file.lists.end(), {v, 0});
  const std::size_t length_at = file.lists.size() - 1;
  for (auto word = take_word(rest); !word.empty(); word = take_word(rest)) {
    const std::int64_t color = to_integer(word).value_or(0);
    if (color < 1 || color > max_vertices) {
      fail(line, {excerpt(word), " is not a color: lists number them from 1 to 100,000."});
    }
    file.lists.push_back(static_cast<int>(color - 1));
    ++file.lists[length_at];
  }
}

}  // namespace

GraphFile read_dimacs(std::string_view text) {
  GraphFile file;
  Lines lines(text);
  const Problem problem = read_preamble(text, lines, file);
  file.format = problem.pace ? "pace" : "dimacs";
  GraphBuilder builder(problem.vertices);
  std::int64_t listed = 0;
  int ignored = 0;
  std::vector<bool> has_list(problem.vertices);
  for (std::string_view rest; lines.next(rest);) {
    if (is_comment(rest)) continue;
    const int line = lines.number();
    std::string_view tail = take_word(rest);
    const bool is_bare = is_digit(tail[0]);
    if (is_one_of(tail, "e a")) {
      tail = take_word(rest);
    } else if (is_one_of(tail, "f")) {
      read_list(rest, line, has_list, file);
      continue;
    } else if (is_letter(tail[0])) {
      if (is_one_of(tail, "p")) fail(line, {"There is a second problem line."});
      if (!is_one_of(tail, "n d v x")) {
        fail(line, {"A line must be an edge or a comment, but this one starts with ", excerpt(tail),
                    "."});
      }
      if (ignored++ == 0) {
        file.warn({"Lines like line ", line, ", which describe no edge, were ignored."});
      }
      continue;
    }
    const std::string_view head = take_word(rest);
    if (head.empty()) fail(line, {"An edge needs two ends."});
    take_word(rest);
    if (is_bare && to_integer(take_word(rest))) {
      fail(line, {"An edge has two ends and at most a weight. This may be a hypergraph."});
    }
    const Vertex from = numbered_vertex(tail, problem.vertices, line);
    builder.add_arc(from, numbered_vertex(head, problem.vertices, line));
    ++listed;
  }
  builder.finish(file);
  const std::int64_t declared = problem.edges;
  if (declared >= 0 && declared != listed && declared != file.arc_counts[0]) {
    file.miscounted("edges", declared, listed);
  }
  return file;
}

}  // namespace pathcolor::formats
