#include "graph_file.hpp"

#include <algorithm>
#include <functional>
#include <utility>

namespace pathcolor::formats {

void GraphFile::warn(std::initializer_list<Piece> pieces) { warnings.push_back(sentence(pieces)); }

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

// Open addressing over indices into `labels_`, which keeps each label once.
std::size_t GraphBuilder::slot_of(std::string_view label) const {
  const std::size_t mask = slots_.size() - 1;
  std::size_t slot = std::hash<std::string_view>()(label) & mask;
  while (slots_[slot] >= 0 && labels_[slots_[slot]] != label) slot = (slot + 1) & mask;
  return slot;
}

Vertex GraphBuilder::find(std::string_view label) const { return slots_[slot_of(label)]; }

Vertex GraphBuilder::vertex(std::string_view label, int line) {
  Vertex& slot = slots_[slot_of(label)];
  if (slot >= 0) return slot;
  slot = vertex_count_;
  vertex_count_ = checked_vertex_count(vertex_count_ + 1, line);
  labels_.emplace_back(label);
  if (2 * labels_.size() > slots_.size()) {
    slots_.assign(4 * slots_.size(), -1);
    for (Vertex v = 0; v < vertex_count_; ++v) slots_[slot_of(labels_[v])] = v;
  }
  return vertex_count_ - 1;
}

// Adds the edge to an open-addressing set in which 0 is a free slot. False if it was there.
bool GraphBuilder::insert_edge(std::uint64_t key) {
  const std::size_t mask = edges_.size() - 1;
  std::uint64_t hash = key * 0x9e3779b97f4a7c15;
  hash = (hash ^ hash >> 32) * 0x9e3779b97f4a7c15 >> 32;
  for (std::size_t slot = hash & mask; edges_[slot] != key; slot = (slot + 1) & mask) {
    if (edges_[slot] != 0) continue;
    edges_[slot] = key;
    return true;
  }
  return false;
}

void GraphBuilder::add_arc(Vertex tail, Vertex head) {
  if (!insert_edge(std::uint64_t{max_vertices} * std::min(tail, head) + std::max(tail, head) + 1)) {
    return;
  }
  arcs_.push_back({tail, head});
  loops_ += tail == head;
  if (arcs_.size() - loops_ > max_edges) check_edge_count(max_edges + 1, 0, 0);
  if (3 * arcs_.size() > 2 * edges_.size()) {
    for (const auto key : std::exchange(edges_, std::vector<std::uint64_t>(4 * edges_.size()))) {
      if (key != 0) insert_edge(key);
    }
  }
}

void GraphBuilder::sort_if_numbered() {
  std::vector<std::pair<std::int64_t, Vertex>> order;
  for (const std::string& label : labels_) {
    const auto number = to_integer(label);
    if (!number) return;
    order.emplace_back(*number, order.size());
  }
  std::make_heap(order.begin(), order.end());
  std::sort_heap(order.begin(), order.end());
  std::vector<Vertex> image(order.size());
  std::vector<std::string> sorted;
  for (const auto& [number, v] : order) {
    image[v] = static_cast<Vertex>(sorted.size());
    sorted.push_back(std::move(labels_[v]));
  }
  labels_ = std::move(sorted);
  for (Arc& arc : arcs_) arc = {image[arc.tail], image[arc.head]};
}

void GraphBuilder::finish(GraphFile& file) {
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
  file.vertex_counts.push_back(vertex_count_);
  file.arc_counts.push_back(count);
  for (std::string& label : labels_) file.labels.push_back(std::move(label));
}

}  // namespace pathcolor::formats
