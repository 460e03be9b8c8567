#pragma once

#include <string>

namespace eonlab {

/// What the page may ask about topologies. Each takes and gives JSON text, whose types are in
/// web/src/engine/topology.ts.
[[nodiscard]] std::string topology_catalog_call(const std::string& args);
[[nodiscard]] std::string import_topology_call(const std::string& args, const std::string& bytes);
[[nodiscard]] std::string survey_topology_call(const std::string& args);
[[nodiscard]] std::string export_topology_call(const std::string& args);
[[nodiscard]] std::string suggest_length_call(const std::string& args);

}  // namespace eonlab
