#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "formats/topology/sndlib_demands.h"
#include "network/topology.h"

namespace eonlab {

/// As `read_sndlib_demands`, for a Net2Plan file; each demand runs one way, and there is at least
/// one. Net2Plan's own matrices name no nodes, so those are matched with the nodes of `network` by
/// their order.
[[nodiscard]] std::optional<std::vector<SndlibDemand>> read_net2plan_demands(
    std::string_view text, const Topology& network, std::vector<std::string>& notes);

}  // namespace eonlab
