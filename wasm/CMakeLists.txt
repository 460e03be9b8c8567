# Makes bin/eonlab.js and bin/eonlab.wasm. The page embeds the second and passes it to the first.
add_executable(eonlab_wasm binding.cpp script_binding.cpp)
set_target_properties(eonlab_wasm PROPERTIES OUTPUT_NAME eonlab)
target_compile_options(eonlab_wasm PRIVATE ${EONLAB_COLD_FLAGS})
target_link_libraries(eonlab_wasm PRIVATE eonlab eonlab_dependencies)
target_link_options(eonlab_wasm PRIVATE
  --bind -sMODULARIZE -sEXPORT_ES6 -sENVIRONMENT=web,worker -sALLOW_MEMORY_GROWTH
  -sDYNAMIC_EXECUTION=0 -sFILESYSTEM=0 -sTOTAL_STACK=2MB
  --pre-js=${PROJECT_SOURCE_DIR}/wasm/clock.js
  --js-library=${PROJECT_SOURCE_DIR}/wasm/script_imports.js)
# Binaryen would move each function with one caller into it, where it no longer looks like its kin
# and packs worse. LLVM has already inlined what gains from it. A second round of optimisation then
# finds a little more.
target_link_options(eonlab_wasm PRIVATE
  "$<$<CONFIG:Release>:-sBINARYEN_EXTRA_PASSES=--one-caller-inline-max-function-size=20,-O2>")
