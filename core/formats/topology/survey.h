#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "network/topology.h"

namespace eonlab {

/// How well a network lends itself to link- and risk-disjoint protection, spectrum and reach aside.
struct Survey {
  int components = 0;
  std::vector<LinkId> bridges;           ///< Links whose cut splits the network, in rising order.
  std::vector<NodeId> cut_nodes;         ///< Nodes whose failure does, in rising order.
  std::int64_t pairs = 0;                ///< Unordered pairs of nodes.
  std::int64_t unprotectable_pairs = 0;  ///< Those with no two link-disjoint routes.
  /// Those found to have no two routes that share no link and no risk group.
  std::int64_t risk_unprotectable_pairs = 0;
  std::int64_t unchecked_pairs = 0;   ///< Those for which the steps ran out before that was known.
  std::vector<int> cut_groups;        ///< Groups whose failure splits the network, in rising order.
  std::vector<std::string> warnings;  ///< The same in sentences; none where all is well.
};

/// Enough for every pair of a few hundred nodes, in a fraction of a second.
inline constexpr std::int64_t survey_steps = 4'000'000;

/// Time: O(nodes + links), and where there are risk groups up to `steps` steps of search.
[[nodiscard]] Survey survey_topology(const Topology& topology, std::int64_t steps = survey_steps);

}  // namespace eonlab
