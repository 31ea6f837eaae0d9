cmake_minimum_required(VERSION 3.20)
project(pathcolor VERSION 0.1.0 LANGUAGES CXX)

option(PATHCOLOR_TESTS "Build the GoogleTest suite" OFF)
option(PATHCOLOR_SANITIZE "Build with AddressSanitizer and UndefinedBehaviorSanitizer" OFF)

if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release)
endif()
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

# Fused multiply-adds round differently, and a seed must give one result on every platform.
add_compile_options(-Wall -Wextra -Wno-sign-compare -ffp-contract=off)
if(EMSCRIPTEN)
  add_compile_options(-msimd128 -fwasm-exceptions)
endif()
if(NOT EMSCRIPTEN AND CMAKE_SYSTEM_PROCESSOR MATCHES "x86_64|AMD64")
  # The kernels' unsigned minimum and 32-bit products. WebAssembly SIMD needs the same of a machine.
  add_compile_options(-msse4.1)
endif()
if(PATHCOLOR_SANITIZE)
  add_compile_options(-O1 -g1 -fsanitize=address,undefined -fno-sanitize-recover=all)
  add_link_options(-fsanitize=address,undefined)
endif()

file(GLOB_RECURSE core_sources CONFIGURE_DEPENDS core/*.cpp)
# The readers are mostly branches and sentences: optimized for speed they only grow.
file(GLOB format_sources CONFIGURE_DEPENDS core/formats/*.cpp)
set_source_files_properties(${format_sources} PROPERTIES COMPILE_OPTIONS -Os)
add_library(pathcolor ${core_sources})
add_library(pathcolor::pathcolor ALIAS pathcolor)
target_compile_features(pathcolor PUBLIC cxx_std_20)

if(EMSCRIPTEN)
  add_subdirectory(wasm)
elseif(PATHCOLOR_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
