# What `cmake --install` puts in place: the command, the library and its CMake package.
include(GNUInstallDirs)
include(CMakePackageConfigHelpers)

set(header_dir ${CMAKE_INSTALL_INCLUDEDIR}/eonlab)
set(package_dir ${CMAKE_INSTALL_LIBDIR}/cmake/eonlab)

install(TARGETS eonlab EXPORT eonlab-targets INCLUDES DESTINATION ${header_dir})
# eonlab.h and what it includes.
install(FILES core/eonlab.h DESTINATION ${header_dir})
install(DIRECTORY core/base core/network DESTINATION ${header_dir} FILES_MATCHING PATTERN *.h)
install(FILES core/routing/algorithm.h core/routing/objective.h core/routing/registry.h
  DESTINATION ${header_dir}/routing)
install(FILES core/simulation/statistics.h DESTINATION ${header_dir}/simulation)
install(EXPORT eonlab-targets NAMESPACE eonlab:: DESTINATION ${package_dir})
write_basic_package_version_file(eonlab-config-version.cmake COMPATIBILITY SameMajorVersion)
install(FILES scripts/cmake/eonlab-config.cmake ${PROJECT_BINARY_DIR}/eonlab-config-version.cmake
  DESTINATION ${package_dir})

if(EONLAB_COMMAND)
  install(TARGETS eonlab_cli)
  install(PROGRAMS scripts/eonlab-slurm.sh TYPE BIN RENAME eonlab-slurm)
endif()
install(FILES LICENSE CITATION.cff README.md TYPE DOC)
install(DIRECTORY docs examples TYPE DOC)
