#include "graph_file.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

namespace pathcolor::formats {

void GraphFile::warn(std::initializer_list<Phrase> phrases) {
  warnings.push_back(sentence(phrases));
}

void GraphFile::miscounted(const char* things, std::int64_t declared, std::int64_t listed) {
  warn({"The header declares ", declared, " ", things, ", but the file lists ", listed,
        declared > listed ? ". It may be cut short." : "."});
  // Some count both directions of an edge, and list one.
  if (declared == 2 * listed) return;
  assumed.push_back(sentence({"the file has the ", listed, " ", things, " that it lists, not the ",
                              declared, " that it declares"}));
}

int checked_vertex_count(std::int64_t declared, int line) {
  if (declared < 0) fail(line, {"The number of vertices cannot be negative."});
  if (declared > max_vertices) fail(line, {"The graph is over the limit of 100,000 vertices."});
  return static_cast<int>(declared);
}

void check_edge_count(std::int64_t declared, std::size_t file_size, int line) {
  if (declared < 0) fail(line, {"The number of edges cannot be negative."});
  if (declared > max_edges &&
      (declared > 2 * max_edges + max_vertices || 4 * declared > file_size)) {
    fail(line, {"The graph is over the limit of 1,000,000 edges."});
  }
}

Vertex numbered_vertex(std::string_view word, int count, int line) {
  const auto number = to_integer(word);
  if (!number) fail(line, {excerpt(word), " is not a vertex number."});
  if (*number < 1 || *number > count) {
    fail(line, {"There is no vertex ", *number, ": the file declares ", count,
                " vertices, numbered from 1."});
  }
  return static_cast<Vertex>(*number - 1);
}

// Sorts by the lower end, which costs a fraction of looking each edge up in a hash table.
void GraphBuilder::merge_repeats() {
  if (arcs_.size() <= max_edges && in_column_order(arcs_)) return;
  std::vector<int> next(vertex_count_ + 1);
  for (const auto [tail, head] : arcs_) ++next[std::min(tail, head) + 1];
  std::partial_sum(next.begin(), next.end(), next.begin());
  // Twice the higher end, and one more if the arc leads from there.
  std::vector<int> highs(arcs_.size());
  for (const auto [tail, head] : arcs_) {
    highs[next[std::min(tail, head)]++] = 2 * std::max(tail, head) + (tail > head);
  }
  std::vector<Vertex> seen_from(2 * vertex_count_, -1);
  int edges = 0;
  for (Vertex low = 0, at = 0; low < vertex_count_; ++low) {
    for (const int end = std::exchange(next[low], at); at < end; ++at) {
      const Arc edge{low, highs[at] / 2};
      const bool is_repeat = std::exchange(seen_from[highs[at]], low) == low;
      const bool is_mirror = seen_from[highs[at] ^ 1] == low;
      if (is_repeat || is_mirror) highs[at] = -1;
      if (edge.head == low) continue;
      if (is_repeat) {
        repeat_ = edge;
      } else if (is_mirror) {
        mirrored_ = edge;
        ++mirror_count_;
      } else {
        ++edges;
      }
    }
  }
  check_edge_count(edges, 0, 0);
  std::erase_if(arcs_, [&](Arc arc) { return highs[next[std::min(arc.tail, arc.head)]++] < 0; });
}

// A large graph gets all its room at once, since memory costs nothing until it is written. The
// first merge comes as soon as it can refuse a graph, and each later one frees half the room.
void GraphBuilder::make_room() {
  constexpr std::size_t most_kept = max_edges + max_vertices;
  const bool large = next_look_ > most_kept;
  if (large) merge_repeats();
  arcs_.reserve(2 * most_kept);
  next_look_ = large ? 2 * most_kept : most_kept + 1;
}

void GraphBuilder::finish(GraphFile& file) {
  merge_repeats();
  const bool keep_loops = file.loops.empty();
  int count = 0;
  for (const Arc arc : arcs_) {
    if (arc.tail != arc.head) {
      file.arcs.push_back(arc);
      ++count;
    } else if (keep_loops) {
      file.loops.push_back(arc.tail);
    }
  }
  if (!repeat_ && !is_matrix_ && mirror_count_ > 0 && mirror_count_ != count) repeat_ = mirrored_;
  if (repeat_ && file.repeat.empty()) file.repeat = {repeat_->tail, repeat_->head};
  file.vertex_counts.push_back(vertex_count_);
  file.arc_counts.push_back(count);
}

}  // namespace pathcolor::formats
