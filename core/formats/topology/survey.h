#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "network/topology.h"

namespace eonlab {

/// How well a network lends itself to link-disjoint protection, spectrum and reach aside.
struct Survey {
  int components = 0;
  std::vector<LinkId> bridges;           ///< Links whose cut splits the network, in rising order.
  std::vector<NodeId> cut_nodes;         ///< Nodes whose failure does, in rising order.
  std::int64_t pairs = 0;                ///< Unordered pairs of nodes.
  std::int64_t unprotectable_pairs = 0;  ///< Those with no two link-disjoint routes.
  std::vector<std::string> warnings;     ///< The same in sentences; none where all is well.
};

/// Time: O(nodes + links).
[[nodiscard]] Survey survey_topology(const Topology& topology);

}  // namespace eonlab
