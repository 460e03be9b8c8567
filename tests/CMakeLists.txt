# Programs that are built only when asked for by name: the benchmark and the fuzzers.
file(GLOB programs CONFIGURE_DEPENDS */CMakeLists.txt)
foreach(program ${programs})
  cmake_path(GET program PARENT_PATH folder)
  add_subdirectory(${folder} EXCLUDE_FROM_ALL)
endforeach()

if(NOT EONLAB_TESTS)
  return()
endif()

# Each folder that holds *_test.cpp files is one program, with every source in that folder.
file(GLOB test_files CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} */*_test.cpp)
list(TRANSFORM test_files REPLACE "/.*" "" OUTPUT_VARIABLE suites)
list(REMOVE_DUPLICATES suites)
if(NOT TARGET eonlab_cli)
  list(REMOVE_ITEM suites cli)
endif()
if(EMSCRIPTEN OR EONLAB_SANITIZE)
  # It simulates tens of millions of requests, through code that the other suites cover.
  list(REMOVE_ITEM suites validation)
endif()

# Test code takes longer to optimise than to run.
add_compile_options(-O0 -fno-lto)

function(eonlab_test_program name folders)
  list(TRANSFORM folders APPEND /*.cpp)
  file(GLOB sources CONFIGURE_DEPENDS ${folders})
  add_executable(${name} ${sources})
  target_include_directories(${name} PRIVATE ${CMAKE_CURRENT_SOURCE_DIR})
  target_compile_definitions(${name} PRIVATE EONLAB_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
  target_link_libraries(${name} PRIVATE eonlab eonlab_dependencies GTest::gmock_main)
  eonlab_unite_folders(${name})
endfunction()

if(EMSCRIPTEN)
  include(${PROJECT_SOURCE_DIR}/scripts/cmake/wasm_tests.cmake)
  # Each link optimises the whole core again, so here the suites are one program.
  eonlab_test_program(all_tests "${suites}")
  # What the registry's tests register would otherwise join every test of all algorithms.
  add_test(NAME registry COMMAND all_tests --gtest_filter=Registry.*)
  add_test(NAME others COMMAND all_tests --gtest_filter=-Registry.*)
  return()
endif()

find_package(GTest REQUIRED)
foreach(suite ${suites})
  eonlab_test_program(${suite}_tests ${suite})
  add_test(NAME ${suite} COMMAND ${suite}_tests)
endforeach()

if(TARGET cli_tests)
  add_dependencies(cli_tests eonlab_cli)
  target_compile_definitions(cli_tests PRIVATE EONLAB_COMMAND="$<TARGET_FILE:eonlab_cli>")
endif()
