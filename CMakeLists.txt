cmake_minimum_required(VERSION 3.21)
project(eonlab VERSION 1.1.0 LANGUAGES CXX)

if(PROJECT_IS_TOP_LEVEL)
  find_package(GTest QUIET)
  if(NOT CMAKE_BUILD_TYPE)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "" FORCE)
  endif()
endif()
option(EONLAB_TESTS "Build the tests; needs GoogleTest" ${GTest_FOUND})
option(EONLAB_COMMAND "Build the eonlab command; needs CLI11" ${PROJECT_IS_TOP_LEVEL})
option(EONLAB_SANITIZE "Build with the address and undefined-behaviour sanitizers" OFF)
option(EONLAB_UNITE_TARGETS "In a unity build, compile each target as one file" OFF)
set(EONLAB_COLD_FLAGS -Os CACHE STRING "Optimisation for code outside the simulation loop")

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

# A fused multiply-add rounds differently, and results must be equal on every platform.
add_compile_options(-Wall -Wextra -ffp-contract=off)
if(EMSCRIPTEN)
  # Every browser that has the first and last of these features has the two between.
  set(features -msimd128 -mnontrapping-fptoint -msign-ext -fwasm-exceptions)
  add_compile_options(${features})
  add_link_options(${features})
  # Later versions have it on already, and the latest warn of the flag.
  if(EMSCRIPTEN_VERSION VERSION_LESS 4)
    add_link_options(-sWASM_BIGINT)
  endif()
  # Nothing asks for a type at run time, and the names of lambdas' types are long.
  add_compile_options(-fno-rtti)
  add_link_options(-fno-rtti)
  add_compile_definitions(EMSCRIPTEN_HAS_UNBOUND_TYPE_NAMES=0)
  # For a small download. The loops that gain from vectors are written with them.
  add_compile_options("$<$<CONFIG:Release>:-flto;-fno-vectorize>")
  add_link_options("$<$<CONFIG:Release>:-flto;-Os>")
  # Binaryen would move each function with one caller into it, where it no longer looks like its
  # kin and packs worse. LLVM has already inlined what gains from it. A second round of
  # optimisation then finds a little more.
  add_link_options(
    "$<$<CONFIG:Release>:-sBINARYEN_EXTRA_PASSES=--one-caller-inline-max-function-size=20,-O2>")
endif()
if(EONLAB_SANITIZE)
  add_compile_options(-fsanitize=address,undefined -fno-sanitize-recover=all -g1)
  add_compile_definitions(_GLIBCXX_ASSERTIONS)
  add_link_options(-fsanitize=address,undefined)
endif()

include(scripts/cmake/dependencies.cmake)
include(scripts/cmake/unity.cmake)
add_subdirectory(core)
if(EMSCRIPTEN)
  add_subdirectory(wasm)
  if(EONLAB_COMMAND)
    add_subdirectory(wasm/node EXCLUDE_FROM_ALL)
  endif()
endif()
if(PROJECT_IS_TOP_LEVEL AND NOT EMSCRIPTEN)
  include(scripts/cmake/install.cmake)
endif()
if(PROJECT_IS_TOP_LEVEL)
  enable_testing()
  add_subdirectory(tests)
endif()
