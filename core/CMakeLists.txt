include(${PROJECT_SOURCE_DIR}/scripts/cmake/topologies.cmake)

# The simulation loop is built for speed. The rest is built for size, which the page downloads.
file(GLOB_RECURSE hot_sources CONFIGURE_DEPENDS network/*.cpp routing/*.cpp simulation/*.cpp)
file(GLOB_RECURSE cold_sources CONFIGURE_DEPENDS base/*.cpp formats/*.cpp api/*.cpp)
file(GLOB bookkeeping CONFIGURE_DEPENDS simulation/watch/*.cpp routing/registry.cpp
  routing/script/fault.cpp simulation/estimate.cpp simulation/experiment.cpp
  network/network.cpp network/noise.cpp network/settings.cpp network/risks.cpp
  simulation/places.cpp simulation/rate_groups.cpp
  simulation/job_worker.cpp simulation/load_search.cpp simulation/metrics.cpp
  simulation/results.cpp simulation/schedule.cpp simulation/snapshot_plan.cpp
  simulation/failure_tally.cpp simulation/unavailability.cpp)
list(REMOVE_ITEM hot_sources ${bookkeeping})
list(APPEND cold_sources ${bookkeeping})

add_library(eonlab STATIC ${hot_sources})
add_library(eonlab::eonlab ALIAS eonlab)
target_compile_features(eonlab PUBLIC cxx_std_20)
target_compile_options(eonlab INTERFACE -ffp-contract=off)
# A folder built as one file uses up GCC's allowance for inlining, and the searches then slow down.
target_compile_options(eonlab PRIVATE $<$<CXX_COMPILER_ID:GNU>:--param=inline-unit-growth=150>)
target_include_directories(eonlab PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}>)
target_link_libraries(eonlab PRIVATE $<BUILD_INTERFACE:eonlab_dependencies>)
target_compile_definitions(eonlab PRIVATE EONLAB_VERSION="${PROJECT_VERSION}")
eonlab_unite_folders(eonlab)

add_library(eonlab_formats OBJECT ${cold_sources} eonlab.cpp)
target_compile_options(eonlab_formats PRIVATE ${EONLAB_COLD_FLAGS})
target_include_directories(eonlab_formats PRIVATE ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(eonlab_formats PRIVATE eonlab_dependencies)
target_compile_definitions(eonlab_formats PRIVATE EONLAB_VERSION="${PROJECT_VERSION}")
eonlab_embed_topologies(eonlab_formats)
eonlab_unite_folders(eonlab_formats)
target_sources(eonlab PRIVATE $<TARGET_OBJECTS:eonlab_formats>)

if(NOT EMSCRIPTEN)
  find_package(Threads REQUIRED)
  target_link_libraries(eonlab PUBLIC Threads::Threads)
endif()

file(GLOB cli_sources CONFIGURE_DEPENDS cli/*.cpp cli/native/*.cpp)
if(EONLAB_COMMAND AND NOT EMSCRIPTEN)
  add_executable(eonlab_cli ${cli_sources})
  set_target_properties(eonlab_cli PROPERTIES OUTPUT_NAME eonlab)
  target_compile_options(eonlab_cli PRIVATE ${EONLAB_COLD_FLAGS})
  target_link_libraries(eonlab_cli PRIVATE eonlab eonlab_dependencies)
  eonlab_unite_folders(eonlab_cli)
endif()
