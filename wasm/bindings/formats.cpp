#include <memory>

#include "convert.hpp"
#include "core/formats/dimacs.hpp"
#include "core/formats/graph6.hpp"
#include "core/formats/matrix_market.hpp"

namespace pathcolor::bindings {
namespace {

using namespace formats;

template <class T>
val view(const T* data, std::size_t size) {
  return val(emscripten::typed_memory_view(size, data));
}

val bytes_of(std::span<char> text) {
  return view(reinterpret_cast<const unsigned char*>(text.data()), text.size());
}

// The request's text, encoded straight into the heap. The room that it leaves is never touched.
class Text {
 public:
  explicit Text(const val& request) {
    const val text = request["text"];
    const auto room = 3 * text["length"].as<std::size_t>();
    bytes_.reset(new char[room]);
    const val encoder = val::global("TextEncoder").new_();
    size_ =
        encoder.call<val>("encodeInto", text, bytes_of({bytes_.get(), room}))["written"].as<int>();
  }

  operator std::string_view() const { return {bytes_.get(), size_}; }

 private:
  std::unique_ptr<char[]> bytes_;
  std::size_t size_;
};

val sentences(const std::vector<std::string>& texts) {
  val result = val::array();
  for (const std::string& text : texts) result.call<void>("push", val(text));
  return result;
}

GraphFile parse(std::string_view text, const val& request) {
  const auto parser = request["parser"].as<std::string>();
  if (parser == "dimacs") return read_dimacs(text);
  if (parser == "graph6") return read_graph6(text, request["firstOnly"].isTrue());
  return read_matrix_market(text);
}

val parse_lines(const val& request, const val& /*host*/) {
  const Text text(request);
  const GraphFile file = parse(text, request);
  static_assert(sizeof(Arc) == 2 * sizeof(int));
  const val ends = view(reinterpret_cast<const int*>(file.arcs.data()), 2 * file.arcs.size());
  return object({{"ends", ends.call<val>("slice")},
                 {"format", val(file.format)},
                 {"vertexCounts", from_ints(file.vertex_counts)},
                 {"arcCounts", from_ints(file.arc_counts)},
                 {"firstNumber", val(file.first_number)},
                 {"loops", from_ints(file.loops)},
                 {"lists", from_ints(file.lists)},
                 {"skippedGraphs", val(file.skipped_graphs)},
                 {"warnings", sentences(file.warnings)},
                 {"assumed", sentences(file.assumed)}});
}

}  // namespace

EMSCRIPTEN_BINDINGS(formats) { emscripten::function("parseLines", guarded<parse_lines>); }

}  // namespace pathcolor::bindings
