# With CMAKE_UNITY_BUILD on, compiles each folder of `target`'s sources as one file. Most of a
# small file's time goes on its headers, so this is several times faster from cold.
# EONLAB_UNITE_TARGETS goes further, for builds that are only checked and never shipped.
function(eonlab_unite_folders target)
  if(EONLAB_UNITE_TARGETS)
    set_target_properties(${target} PROPERTIES UNITY_BUILD_BATCH_SIZE 0)
    return()
  endif()
  set_target_properties(${target} PROPERTIES UNITY_BUILD_MODE GROUP)
  get_target_property(sources ${target} SOURCES)
  foreach(source ${sources})
    cmake_path(ABSOLUTE_PATH source)
    cmake_path(GET source PARENT_PATH folder)
    cmake_path(GET folder FILENAME group)
    set_source_files_properties(${source} PROPERTIES UNITY_GROUP "${group}")
  endforeach()
endfunction()
