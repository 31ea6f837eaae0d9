// Fuzzes the readers of graphs. The first byte chooses the reader, and the second its options.
// Each must throw InputError or return simple graphs within the limits.
#include <algorithm>
#include <cstdint>
#include <cstdlib>
#include <set>
#include <vector>

#include "core/formats/dimacs.hpp"
#include "core/formats/graph6.hpp"
#include "core/formats/matrix_market.hpp"
#include "core/support/errors.hpp"

namespace {

using namespace pathcolor;
using namespace pathcolor::formats;

void require(bool condition) {
  if (!condition) std::abort();
}

GraphFile read_any(int reader, int options, std::string_view text) {
  if (reader == 0) return read_dimacs(text);
  if (reader == 1) return read_graph6(text, options % 2 == 1);
  return read_matrix_market(text);
}

void check(const GraphFile& file) {
  require(file.vertex_counts.size() == file.arc_counts.size());
  auto arc = file.arcs.begin();
  for (std::size_t g = 0; g < file.vertex_counts.size(); ++g) {
    const int n = file.vertex_counts[g];
    require(n <= max_vertices && file.arc_counts[g] <= file.arcs.end() - arc);
    std::set<std::pair<Vertex, Vertex>> edges;
    for (int i = 0; i < file.arc_counts[g]; ++i, ++arc) {
      const auto [low, high] = std::minmax(arc->tail, arc->head);
      require(low >= 0 && low < high && high < n && edges.emplace(low, high).second);
    }
  }
  require(arc == file.arcs.end());
}

}  // namespace

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's name
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  if (size < 2) return 0;
  const int reader = data[0] % 3;
  const std::string_view text(reinterpret_cast<const char*>(data) + 2, size - 2);
  try {
    check(read_any(reader, data[1], text));
  } catch (const InputError& error) {
    require(error.line() >= 0 && error.line() <= size);
  }
  return 0;
}
