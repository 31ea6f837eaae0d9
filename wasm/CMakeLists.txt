file(GLOB binding_sources CONFIGURE_DEPENDS bindings/*.cpp)
set(fields ${CMAKE_CURRENT_BINARY_DIR}/fields.hpp)
add_custom_command(OUTPUT ${fields}
  COMMAND node --import tsx scripts/write-fields.ts ${fields}
  DEPENDS engine/results.ts engine/tasks.ts engine/wire.ts ../scripts/write-fields.ts
  WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
add_executable(core ${binding_sources} ${fields})
target_link_libraries(core PRIVATE pathcolor)
target_include_directories(core PRIVATE ${PROJECT_SOURCE_DIR} ${CMAKE_CURRENT_BINARY_DIR})
# An enum's value that has no name in engine/results.ts.
target_compile_options(core PRIVATE -Werror=switch)
# Embind's headers take most of the time to compile a binding.
set_target_properties(core PROPERTIES UNITY_BUILD ON)

# The loader gets the bytes from its caller, so the same build serves browsers and Node.
# Binaryen makes the module less than half as large. It must not fold hot inner functions into their
# long-running callers, though: engines swap in optimized code only at a call.
set(link_options
  -lembind -O2 -msimd128 -fwasm-exceptions
  -sBINARYEN_EXTRA_PASSES=--one-caller-inline-max-function-size=0
  -sMODULARIZE -sENVIRONMENT=web,worker -sINCOMING_MODULE_JS_API=wasmBinary
  -sALLOW_MEMORY_GROWTH -sMAXIMUM_MEMORY=4GB -sTOTAL_STACK=8MB -sINITIAL_MEMORY=16MB
  -sDYNAMIC_EXECUTION=0 -sFILESYSTEM=0 -sASSERTIONS=0 -sWASM_BIGINT)
target_link_options(core PRIVATE ${link_options})
set_target_properties(core PROPERTIES SUFFIX .cjs)

add_executable(probe EXCLUDE_FROM_ALL ../tests/bench/probe.cpp bindings/heap.cpp)
target_link_libraries(probe PRIVATE pathcolor)
target_include_directories(probe PRIVATE ${PROJECT_SOURCE_DIR})
target_link_options(probe PRIVATE ${link_options})
set_target_properties(probe PROPERTIES SUFFIX .cjs)
