#pragma once

#include <string>
#include <vector>

#include "formats/topology/raw_network.h"
#include "network/topology.h"

namespace eonlab {

/// Replaces `topology.links`, which holds one record for each of `arcs`, with whole links:
/// opposite records pair into one, which keeps the place and direction of the earlier and the
/// greater length. Among parallel records, those of equal length pair first, and among those,
/// records in the same risk groups. A link is in the groups of both its records.
void pair_arcs(const std::vector<RawArc>& arcs, Topology& topology,
               std::vector<std::string>& notes);

}  // namespace eonlab
