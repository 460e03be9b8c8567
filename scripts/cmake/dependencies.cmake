# Every library is used as headers only. Each is linked into one folder of the build, because
# handing Emscripten the system's whole include folder would replace its C library.
set(dependency_dir ${PROJECT_BINARY_DIR}/dependencies)
file(MAKE_DIRECTORY ${dependency_dir})
set(missing_headers "")

macro(eonlab_use_headers folder header package)
  find_path(EONLAB_${folder}_DIR ${folder}/${header}
    PATHS /usr/include /usr/local/include /opt/homebrew/include $ENV{HOME}/.local/include
    NO_CMAKE_FIND_ROOT_PATH)
  if(EONLAB_${folder}_DIR)
    file(CREATE_LINK ${EONLAB_${folder}_DIR}/${folder} ${dependency_dir}/${folder} SYMBOLIC)
  else()
    string(APPEND missing_headers "  ${folder}/${header} (Debian package ${package})\n")
  endif()
endmacro()

eonlab_use_headers(nlohmann json.hpp nlohmann-json3-dev)
eonlab_use_headers(fmt format.h libfmt-dev)
eonlab_use_headers(fast_float fast_float.h libfast-float-dev)
eonlab_use_headers(rapidxml rapidxml.hpp librapidxml-dev)
eonlab_use_headers(stb stb_image.h libstb-dev)
if(EONLAB_COMMAND)
  eonlab_use_headers(CLI CLI.hpp libcli11-dev)
endif()
if(missing_headers)
  message(FATAL_ERROR "These headers are missing:\n${missing_headers}"
    "Install them, or add their prefix to CMAKE_PREFIX_PATH.")
endif()

add_library(eonlab_dependencies INTERFACE)
target_include_directories(eonlab_dependencies SYSTEM INTERFACE ${dependency_dir})
# The separator is never printed. Naming one keeps fmt from linking in all of std::locale.
target_compile_definitions(eonlab_dependencies
  INTERFACE FMT_HEADER_ONLY "FMT_STATIC_THOUSANDS_SEPARATOR=' '")
if(EMSCRIPTEN)
  # The core prints none of these types, and fmt's code for each would be downloaded.
  target_compile_definitions(eonlab_dependencies
    INTERFACE FMT_USE_FLOAT=0 FMT_USE_LONG_DOUBLE=0 FMT_USE_INT128=0)
endif()
