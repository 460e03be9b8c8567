#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "formats/text/json.h"
#include "network/topology.h"

namespace eonlab {

/// Reads our own format strictly: whatever would need an assumption is refused, with the field
/// "topology". The result has at least one link and is within every limit.
[[nodiscard]] Topology topology_from_json(const Json& json);

/// The same, but it may have no links yet, as in an editor.
[[nodiscard]] Topology unfinished_topology_from_json(const Json& json);

/// As the last, and also lets a link be a loop or have `no_length`, for `import_topology` to
/// settle.
[[nodiscard]] Topology draft_topology_from_json(const Json& json);

/// One entry of "nodes". `where` completes "In …" in a message.
[[nodiscard]] Node node_from_json(const Json& json, const std::string& where);

/// The list under "risks", in a topology that has so many `links`.
[[nodiscard]] std::vector<RiskGroup> risks_from_json(const Json& list, std::size_t links);
[[nodiscard]] Json risks_to_json(const std::vector<RiskGroup>& risks);

/// `topology_from_json` gives the same topology back, bit for bit.
[[nodiscard]] Json topology_to_json(const Topology& topology);

/// The same as the text of a file, with one line for each node, link and risk group.
[[nodiscard]] std::string write_topology_json(const Topology& topology);

}  // namespace eonlab
