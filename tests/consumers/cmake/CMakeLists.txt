cmake_minimum_required(VERSION 3.20)
project(consumer LANGUAGES CXX)

find_package(pathcolor 0.1 REQUIRED)
add_executable(consumer main.cpp)
target_link_libraries(consumer PRIVATE pathcolor::pathcolor)

add_executable(released released.cpp)
target_link_libraries(released PRIVATE pathcolor::pathcolor)

# The test writes this file, which includes every header that was released.
if(EXISTS ${PROJECT_SOURCE_DIR}/all_headers.cpp)
  add_library(all_headers OBJECT all_headers.cpp)
  target_link_libraries(all_headers PRIVATE pathcolor::pathcolor)
endif()
