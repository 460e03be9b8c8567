# Compiles the suites in `folders` as NAME_suite. A unity build takes them as one file.
function(eonlab_test_code name folders)
  list(TRANSFORM folders APPEND /*.cpp)
  file(GLOB sources CONFIGURE_DEPENDS ${folders})
  set(code ${name}_suite)
  add_library(${code} OBJECT EXCLUDE_FROM_ALL ${sources})
  set_target_properties(${code} PROPERTIES UNITY_BUILD_BATCH_SIZE 0)
  target_include_directories(${code} PRIVATE ${CMAKE_CURRENT_SOURCE_DIR})
  target_compile_definitions(${code} PRIVATE EONLAB_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
  target_link_libraries(${code} PUBLIC eonlab eonlab_dependencies GTest::gmock_main)
endfunction()

if(EONLAB_TESTS_AS_ONE)
  find_package(GTest REQUIRED)
  eonlab_test_code(all "*")
  target_compile_definitions(all_suite PRIVATE EONLAB_COMMAND="eonlab")
  return()
endif()

# Programs that are built only when asked for by name: the benchmark and the fuzzers.
file(GLOB programs CONFIGURE_DEPENDS */CMakeLists.txt)
foreach(program ${programs})
  cmake_path(GET program PARENT_PATH folder)
  add_subdirectory(${folder} EXCLUDE_FROM_ALL)
endforeach()

if(NOT EONLAB_TESTS)
  return()
endif()

# Each folder that holds *_test.cpp files is a suite, with every source in that folder.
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
# ./run test counts the rest as skipped.
list(JOIN suites "\n" lines)
file(WRITE ${PROJECT_BINARY_DIR}/suites.txt "${lines}\n")

# Most test code takes longer to optimise than to run.
add_compile_options(-O0 -fno-lto)

if(EMSCRIPTEN)
  include(${PROJECT_SOURCE_DIR}/scripts/cmake/wasm_tests.cmake)
else()
  find_package(GTest REQUIRED)
endif()

# Of each inline function the linker keeps the first copy that it meets. So the core's optimised
# objects go first, or the core would call the unoptimised copies in the tests.
set(optimised_objects $<TARGET_OBJECTS:eonlab>)
if(NOT EONLAB_COLD_FLAGS STREQUAL -O0)
  list(APPEND optimised_objects $<TARGET_OBJECTS:eonlab_formats>)
endif()

# Links the named code as NAME_tests.
function(eonlab_test_program name)
  add_executable(${name}_tests ${optimised_objects})
  list(TRANSFORM ARGN APPEND _suite)
  target_link_libraries(${name}_tests PRIVATE ${ARGN})
endfunction()

foreach(suite ${suites})
  eonlab_test_code(${suite} ${suite})
endforeach()
# Its brute forces are the exception.
target_compile_options(routing_suite PRIVATE -O1)

# Compiling a suite is mostly compiling GoogleTest's and JSON's templates, so these share that work.
set(others ${suites})
list(REMOVE_ITEM others cli routing validation)
eonlab_test_code(other "${others}")

if(EMSCRIPTEN)
  # Each link optimises the whole core again, so here the suites are one program.
  eonlab_test_program(all routing other)
  # What the registry's tests register would otherwise join every test of all algorithms.
  add_test(NAME registry COMMAND all_tests --gtest_filter=Registry.*)
  add_test(NAME others COMMAND all_tests --gtest_filter=-Registry.*)
  return()
endif()

foreach(suite ${suites} other)
  eonlab_test_program(${suite} ${suite})
  if(suite IN_LIST others)
    # Built when asked for by name, to work on that suite alone.
    set_target_properties(${suite}_tests PROPERTIES EXCLUDE_FROM_ALL ON)
    set_target_properties(${suite}_suite PROPERTIES EXPORT_COMPILE_COMMANDS OFF)
  else()
    add_test(NAME ${suite} COMMAND ${suite}_tests)
  endif()
endforeach()

if(TARGET cli_tests)
  add_dependencies(cli_tests eonlab_cli)
  if(EONLAB_SANITIZE)
    # There the command's own code is unoptimised too.
    target_sources(eonlab_cli PRIVATE ${optimised_objects})
  endif()
  target_compile_definitions(cli_suite PRIVATE EONLAB_COMMAND="$<TARGET_FILE:eonlab_cli>")
endif()
