# Read by find_package(eonlab). It defines the target eonlab::eonlab.
include(CMakeFindDependencyMacro)
find_dependency(Threads)
include(${CMAKE_CURRENT_LIST_DIR}/eonlab-targets.cmake)
