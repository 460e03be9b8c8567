# Lets the GoogleTest suites run as WebAssembly, under Node.

find_path(EONLAB_GOOGLETEST_SOURCE googlemock/CMakeLists.txt
  PATHS /usr/src/googletest ENV GOOGLETEST_SOURCE NO_CMAKE_FIND_ROOT_PATH)
if(NOT EONLAB_GOOGLETEST_SOURCE)
  message(FATAL_ERROR "GoogleTest's sources are missing (Debian package googletest, or "
    "https://github.com/google/googletest). "
    "Set the environment variable GOOGLETEST_SOURCE to their folder.")
endif()
set(gtest_disable_pthreads ON CACHE BOOL "" FORCE)
set(INSTALL_GTEST OFF CACHE BOOL "" FORCE)
add_subdirectory(${EONLAB_GOOGLETEST_SOURCE} ${PROJECT_BINARY_DIR}/googletest EXCLUDE_FROM_ALL)

add_link_options(-O0 -sASSERTIONS=0 -sSINGLE_FILE -sNODERAWFS -sEXIT_RUNTIME
  -sALLOW_MEMORY_GROWTH -sTOTAL_STACK=5MB)

# Otherwise Node would obey a package.json further up, and might load the programs as modules.
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests)
file(WRITE ${CMAKE_RUNTIME_OUTPUT_DIRECTORY}/package.json "{\"type\": \"commonjs\"}\n")
