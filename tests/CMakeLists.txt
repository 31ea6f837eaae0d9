find_package(GTest REQUIRED)

file(GLOB_RECURSE test_sources CONFIGURE_DEPENDS core/*.cpp)
add_executable(core_tests ${test_sources})
target_link_libraries(core_tests PRIVATE pathcolor GTest::gtest_main)
target_include_directories(core_tests PRIVATE ${PROJECT_SOURCE_DIR})
target_compile_definitions(core_tests PRIVATE TEST_DATA="${CMAKE_CURRENT_SOURCE_DIR}/data")
# Optimizing the assertions costs more compile time than it saves in running them.
target_compile_options(core_tests PRIVATE -O0)
set_target_properties(core_tests PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 4)
include(GoogleTest)
gtest_discover_tests(core_tests DISCOVERY_MODE PRE_TEST)

add_executable(probe EXCLUDE_FROM_ALL bench/probe.cpp)
target_link_libraries(probe PRIVATE pathcolor)
target_include_directories(probe PRIVATE ${PROJECT_SOURCE_DIR})
