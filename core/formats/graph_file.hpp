// What a reader makes of a file, and the builder that keeps it within the limits on the way.
#pragma once

#include <cstdint>
#include <forward_list>
#include <list>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "../graph/graph.hpp"
#include "text.hpp"

namespace pathcolor::formats {

constexpr int max_nesting = 200;

// What a file says about a node besides its id, as written there.
struct NodeText {
  std::string_view label;
  std::string_view x;
  std::string_view y;
  bool group = false;
  bool html = false;  // the label is markup
};

struct GraphFile {
  const char* format = "";
  // One entry for each graph. Their arcs follow each other, without loops or repeats.
  std::vector<int> vertex_counts;
  std::vector<int> arc_counts;
  std::vector<Arc> arcs;
  // The vertices of all graphs. Without labels, each graph's are numbered from `first_number`.
  std::vector<std::string> labels;
  int first_number = 1;
  // For each vertex and for each graph, in the formats that have them.
  std::vector<NodeText> node_texts;
  std::vector<std::string_view> names;
  // What those point to where it had escapes, and so does not stand in the file.
  std::forward_list<std::string> unescaped;
  // The vertices that had a loop, as places in `labels` if there are labels. Of several graphs,
  // those of the first that had any.
  std::vector<Vertex> loops;
  // Of the one graph, for each vertex with a list: the vertex, the list's length, its colors from
  // 0.
  std::vector<int> lists;
  // Graphs that the file holds beyond those that were asked for.
  int skipped_graphs = 0;
  std::vector<std::string> warnings;
  // Clauses that can follow "if", for those warnings that bear on the answer.
  std::vector<std::string> assumed;

  void warn(std::initializer_list<Piece> pieces);
  // Warns that a file has another number of `things` than it declares.
  void miscounted(const char* things, std::int64_t declared, std::int64_t listed);
};

// Both throw InputError if a size that a file declares is beyond the limit. A file may list each
// edge in both directions, if it is long enough for that.
int checked_vertex_count(std::int64_t declared, int line);
void check_edge_count(std::int64_t declared, std::size_t file_size, int line);
// For the formats that limit edges before their repeats are merged.
void check_mention_count(std::int64_t mentions, int line);
// For a file of several graphs with labels. `elements` are their vertices and mentions of edges.
void check_graph_count(int graphs, std::int64_t elements);
void check_nesting(int depth, int line);

class GraphBuilder {
 public:
  // With vertices that have no labels.
  explicit GraphBuilder(int vertex_count = 0) : vertex_count_(vertex_count) {}

  int vertex_count() const { return vertex_count_; }
  // -1 if there is no such vertex.
  Vertex find(std::string_view label) const;
  // Adds the vertex if it is new.
  Vertex vertex(std::string_view label, int line);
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
  std::list<std::string> labels_;  // which the keys of `vertices_` point into
  std::unordered_map<std::string_view, Vertex> vertices_;
  std::vector<Arc> arcs_;  // with the loops, and the repeats since the last merge
  std::size_t next_look_ = 1 << 16;
};

// The vertex that a word numbers from 1. Throws InputError if it is not one of the `count`.
Vertex numbered_vertex(std::string_view word, int count, int line);

}  // namespace pathcolor::formats
