#include "convert.hpp"
#include "core/formats/dimacs.hpp"
#include "core/formats/gml.hpp"
#include "core/formats/graph6.hpp"
#include "core/formats/matrix_market.hpp"
#include "core/formats/table.hpp"

namespace pathcolor::bindings {
namespace {

using namespace formats;

template <class T>
val view(const T* data, std::size_t size) {
  return val(emscripten::typed_memory_view(size, data));
}

val bytes_of(std::string& text) {
  return view(reinterpret_cast<const unsigned char*>(text.data()), text.size());
}

// Many strings cross faster as one.
struct Strings {
  std::string bytes;
  std::vector<int> ends;

  void add(std::string_view text) { ends.push_back(static_cast<int>((bytes += text).size())); }
  val packed() {
    return object({{"bytes", bytes_of(bytes).call<val>("slice")}, {"ends", from_ints(ends)}});
  }
};

int number(const val& request, const char* field) { return request[field].as<int>(); }

GraphFile parse_table(std::string_view text, const val& request) {
  const Syntax syntax{static_cast<Syntax::Kind>(number(request, "syntax")),
                      request["hyphens"].isTrue(), request["colons"].isTrue(),
                      request["commas"].isTrue(), static_cast<char>(number(request, "delimiter"))};
  TableChoices choices;
  if (has(request, "body")) choices.body = static_cast<Body>(number(request, "body"));
  if (has(request, "header")) choices.header = static_cast<Header>(number(request, "header"));
  if (has(request, "columns")) {
    const std::vector<int> columns = to_ints(request["columns"]);
    choices.columns = {columns[0], columns[1]};
  }
  return read_table(text, syntax, choices);
}

GraphFile parse(std::string_view text, const val& request) {
  const auto parser = request["parser"].as<std::string>();
  if (parser == "dimacs") return read_dimacs(text);
  if (parser == "graph6") return read_graph6(text, request["firstOnly"].isTrue());
  if (parser == "gml") return read_gml(text);
  if (parser == "mtx") return read_matrix_market(text);
  return parse_table(text, request);
}

val parse_lines(const val& request, const val& /*host*/) {
  std::string text(number(request["text"], "length"), ' ');
  bytes_of(text).call<void>("set", request["text"]);
  const GraphFile file = parse(text, request);
  Strings labels;
  for (const std::string& label : file.labels) labels.add(label);
  Strings nodes;
  for (const auto& [label, x, y, group] : file.node_texts) {
    for (const std::string_view field : {label, x, y, {"1", group}}) nodes.add(field);
  }
  Strings names;
  for (const std::string_view name : file.names) names.add(name);
  val warnings = val::array();
  for (const std::string& warning : file.warnings) warnings.call<void>("push", val(warning));
  val alternatives = val::array();
  for (const auto& [description, option, value] : file.alternatives) {
    alternatives.call<void>("push", object({{"description", val(description)},
                                            {"options", object({{option, val(value)}})}}));
  }
  static_assert(sizeof(Arc) == 2 * sizeof(int));
  const val ends = view(reinterpret_cast<const int*>(file.arcs.data()), 2 * file.arcs.size());
  return object({{"ends", ends.call<val>("slice")},
                 {"format", val(file.format)},
                 {"vertexCounts", from_ints(file.vertex_counts)},
                 {"arcCounts", from_ints(file.arc_counts)},
                 {"labels", labels.packed()},
                 {"nodeTexts", nodes.packed()},
                 {"names", names.packed()},
                 {"firstNumber", val(file.first_number)},
                 {"loops", from_ints(file.loops)},
                 {"skippedGraphs", val(file.skipped_graphs)},
                 {"warnings", warnings},
                 {"alternatives", alternatives}});
}

}  // namespace

EMSCRIPTEN_BINDINGS(formats) { emscripten::function("parseLines", guarded<parse_lines>); }

}  // namespace pathcolor::bindings
