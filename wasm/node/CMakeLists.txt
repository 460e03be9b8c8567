# Makes bin/eonlab-node.js and bin/eonlab-node.wasm for the npm package: the page's module with the
# command added. It is linked as the page's is, and so holds none of Emscripten's code for Node.
file(GLOB sources CONFIGURE_DEPENDS
  *.cpp ${PROJECT_SOURCE_DIR}/wasm/*.cpp ${PROJECT_SOURCE_DIR}/core/cli/*.cpp)
add_executable(eonlab_node ${sources})
set_target_properties(eonlab_node PROPERTIES OUTPUT_NAME eonlab-node)
foreach(property LINK_OPTIONS LINK_DEPENDS)
  get_target_property(value eonlab_wasm ${property})
  if(value)
    set_target_properties(eonlab_node PROPERTIES ${property} "${value}")
  endif()
endforeach()
target_compile_options(eonlab_node PRIVATE ${EONLAB_COLD_FLAGS})
target_link_libraries(eonlab_node PRIVATE eonlab eonlab_dependencies)
eonlab_unite_folders(eonlab_node)
