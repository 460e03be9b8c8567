# It needs Clang. tests/fuzz/run builds it with the coverage that guides a search.
add_executable(eonlab_fuzz readers_fuzzer.cpp)
target_compile_options(eonlab_fuzz PRIVATE ${EONLAB_COLD_FLAGS})
target_link_options(eonlab_fuzz PRIVATE -fsanitize=fuzzer)
target_link_libraries(eonlab_fuzz PRIVATE eonlab eonlab_dependencies)
target_include_directories(eonlab_fuzz PRIVATE ..)
