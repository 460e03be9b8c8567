#pragma once

#include <string>
#include <string_view>

#include "network/topology.h"

namespace eonlab {

/// The text of a file in `format`: "json", "csv" or "graphml". `import_topology` reads each back.
/// JSON and GraphML keep everything. CSV holds only links, with their ends' degrees and their
/// risk groups.
[[nodiscard]] std::string export_topology(const Topology& topology, std::string_view format);

}  // namespace eonlab
