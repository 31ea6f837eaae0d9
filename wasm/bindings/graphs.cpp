#include <memory>

#include "call.hpp"
#include "core/formats/dimacs.hpp"
#include "core/formats/graph6.hpp"
#include "core/formats/matrix_market.hpp"
#include "core/graph/drawing.hpp"

namespace pathcolor::bindings {
namespace {

formats::GraphFile parse_lines(Call& c) {
  // The text is encoded straight into the heap. The room that it leaves is never touched.
  const auto room = 3 * c.request["text"]["length"].as<std::size_t>();
  const std::unique_ptr<char[]> bytes(new char[room]);
  const val target = view(reinterpret_cast<const unsigned char*>(bytes.get()), room);
  const val encoded =
      val::global("TextEncoder").new_().call<val>("encodeInto", c.request["text"], target);
  const std::string_view text(bytes.get(), encoded["written"].as<std::size_t>());
  const auto parser = c.get<std::string>("parser");
  if (parser == "dimacs") return formats::read_dimacs(text);
  if (parser == "graph6") return formats::read_graph6(text, c.request["firstOnly"].isTrue());
  return formats::read_matrix_market(text);
}

auto describe(Call& c) {
  struct Facts {
    int edges, max_degree, components;
  };
  return Facts{c.graph.arc_count(), c.graph.max_degree(), components(c.graph).count};
}

auto draw(Call& c) {
  auto points = draw_graph(c.graph);
  if (points && c.has("room")) {
    const val room = c.request["room"];
    points = make_room(*points, {room["x"].as<double>(), room["y"].as<double>()});
  }
  return points;
}

}  // namespace

EMSCRIPTEN_BINDINGS(graphs) {
  offer(tasks::parse_lines, parse_lines);
  offer(tasks::describe, describe);
  offer(tasks::draw_graph, draw);
}

}  // namespace pathcolor::bindings
