// What a reader makes of a file, and the builder that keeps it within the limits on the way.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "../graph/graph.hpp"
#include "text.hpp"

namespace pathcolor::formats {

struct GraphFile {
  const char* format = "";
  // One entry for each graph. Their arcs follow each other, without loops or repeats.
  std::vector<int> vertex_counts;
  std::vector<int> arc_counts;
  std::vector<Arc> arcs;
  int first_number = 1;
  // The vertices that had a loop. Of several graphs, those of the first that had any.
  std::vector<Vertex> loops;
  // Of the one graph, for each vertex with a list: the vertex, the list's length, its colors from
  // 0.
  std::vector<int> lists;
  // Graphs that the file holds beyond those that were asked for.
  int skipped_graphs = 0;
  std::vector<std::string> warnings;
  // Clauses that can follow "if", for those warnings that bear on the answer.
  std::vector<std::string> assumed;
  // The ends of one edge that was listed more than once, if there is any.
  std::vector<Vertex> repeat;

  void warn(std::initializer_list<Phrase> phrases);
  // Warns that a file has another number of `things` than it declares.
  void miscounted(const char* things, std::int64_t declared, std::int64_t listed);
};

// Both throw InputError if a size that a file declares is beyond the limit. A file may list each
// edge in both directions, if it is long enough for that.
int checked_vertex_count(std::int64_t declared, int line);
void check_edge_count(std::int64_t declared, std::size_t file_size, int line);

class GraphBuilder {
 public:
  // In a matrix, an arc and its reverse are one edge. Elsewhere they are a repeat, unless every
  // edge is listed so.
  explicit GraphBuilder(int vertex_count, bool is_matrix = false)
      : vertex_count_(vertex_count), is_matrix_(is_matrix) {}

  void add_arc(Vertex tail, Vertex head) {
    arcs_.push_back({tail, head});
    if (arcs_.size() == next_look_) make_room();
  }
  // Keeps the first mention of each edge. Throws InputError if too many are left.
  void merge_repeats();
  // Appends the graph to the file.
  void finish(GraphFile& file);

 private:
  void make_room();

  int vertex_count_;
  bool is_matrix_;
  std::optional<Arc> repeat_;
  Arc mirrored_{};  // one of the edges that came once in each direction
  int mirror_count_ = 0;
  std::vector<Arc> arcs_;  // with the loops, and the repeats since the last merge
  std::size_t next_look_ = 1 << 16;
};

// The vertex that a word numbers from 1. Throws InputError if it is not one of the `count`.
Vertex numbered_vertex(std::string_view word, int count, int line);

}  // namespace pathcolor::formats
