#include "formats/topology/builtin.h"

#include <array>
#include <nlohmann/json.hpp>

#include "formats/topology/topology_json.h"

namespace eonlab {
namespace {

struct BuiltinFile {
  std::string_view id;
  std::string_view json;
};

constexpr std::array builtin_files = {
#include "formats/topology/builtin_files.inc"  // Written by scripts/cmake/topologies.cmake.
};

}  // namespace

std::vector<std::string> builtin_topology_ids() {
  std::vector<std::string> ids;
  ids.reserve(builtin_files.size());
  for (const BuiltinFile& file : builtin_files) ids.emplace_back(file.id);
  return ids;
}

std::optional<Topology> builtin_topology(std::string_view id) {
  for (const BuiltinFile& file : builtin_files) {
    if (file.id == id) return topology_from_json(parse_json(file.json));
  }
  return std::nullopt;
}

}  // namespace eonlab
