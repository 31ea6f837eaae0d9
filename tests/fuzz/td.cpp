// Fuzzes the .td reader and the validator behind it, against a path on as many vertices as the file
// declares. What they accept must survive being written and read again.
#include "core/formats/td.hpp"

#include <algorithm>
#include <cstdint>
#include <cstdlib>

#include "core/support/errors.hpp"

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's name
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace pathcolor;
  Graph path;
  std::string written;
  try {
    const TreeDecomposition tree = read_td({reinterpret_cast<const char*>(data), size});
    const int n = std::min(tree.vertex_count, 40);
    std::vector<Arc> arcs;
    for (Vertex v = 1; v < n; ++v) arcs.push_back({v - 1, v});
    path = Graph(n, arcs);
    written = write_td(validated(path, tree));
  } catch (const InputError&) {
    return 0;
  }
  if (write_td(validated(path, read_td(written))) != written) std::abort();
  return 0;
}
