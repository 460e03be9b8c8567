add_executable(eonlab_bench main.cpp measure.cpp allocations.cpp)
target_include_directories(eonlab_bench PRIVATE ${CMAKE_CURRENT_SOURCE_DIR}/..)
target_link_libraries(eonlab_bench PRIVATE eonlab eonlab_dependencies)
if(EMSCRIPTEN)
  target_link_options(eonlab_bench PRIVATE
    --bind -sMODULARIZE -sEXPORT_NAME=loadBench -sENVIRONMENT=web,worker -sSINGLE_FILE
    -sALLOW_MEMORY_GROWTH -sFILESYSTEM=0 -sTOTAL_STACK=2MB
    --pre-js=${PROJECT_SOURCE_DIR}/wasm/clock.js)
endif()
