#pragma once

#include <vector>

#include "network/topology.h"

namespace eonlab {

/// Guesses at shared ducts: each largest set of links that leave a node within `degrees` of one
/// another, unless it is a group already. Each is a tenth as long as its shortest link, and has a
/// name that is free. On the globe, a link leaves along the great circle.
///
/// Its trigonometry may round differently between platforms. No result depends on that: groups
/// that are accepted travel with the topology.
[[nodiscard]] std::vector<RiskGroup> suggest_risks(const Topology& topology, double degrees);

}  // namespace eonlab
