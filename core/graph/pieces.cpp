#include "pieces.hpp"

#include <utility>

namespace pathcolor {

std::vector<Piece> pieces_of(const Graph& graph, int min_vertices) {
  const Components parts = components(graph);
  std::vector<Piece> pieces(parts.count);
  std::vector<Vertex> local;
  for (Vertex v = 0; v < graph.vertex_count(); ++v) {
    std::vector<Vertex>& vertices = pieces[parts.of_vertex[v]].vertices;
    local.push_back(static_cast<Vertex>(vertices.size()));
    vertices.push_back(v);
  }
  for (int index = 0; index < graph.arc_count(); ++index) {
    pieces[parts.of_vertex[graph.arcs()[index].tail]].arcs.push_back(index);
  }
  std::erase_if(pieces, [&](const Piece& piece) { return piece.vertices.size() < min_vertices; });
  for (Piece& piece : pieces) {
    std::vector<Arc> arcs;
    arcs.reserve(piece.arcs.size());
    for (const int index : piece.arcs) {
      arcs.push_back({local[graph.arcs()[index].tail], local[graph.arcs()[index].head]});
    }
    piece.graph = {static_cast<int>(piece.vertices.size()), std::move(arcs)};
  }
  return pieces;
}

}  // namespace pathcolor
