#pragma once

#include <string>
#include <vector>

#include "network/topology.h"

namespace eonlab {

/// Where a link has `no_length` and an end that is not on the globe, puts that end at the mean of
/// its neighbours' positions, so that a chain of such nodes is evenly spaced. A node that does not
/// lie between two different places stays as it was. Uses only + − × ÷, since lengths follow.
void place_junctions(Topology& topology, std::vector<std::string>& notes);

}  // namespace eonlab
