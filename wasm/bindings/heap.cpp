// Emscripten stopped exporting its views of the heap by default in 4.0.7, so we ask from inside.
#include <emscripten/bind.h>
#include <emscripten/heap.h>

namespace pathcolor::bindings {
namespace {

double heap_bytes() { return static_cast<double>(emscripten_get_heap_size()); }

}  // namespace

EMSCRIPTEN_BINDINGS(heap) { emscripten::function("heapBytes", heap_bytes); }

}  // namespace pathcolor::bindings
