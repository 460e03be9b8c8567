#pragma once

#include <cstddef>
#include <string>
#include <utility>
#include <vector>

#include "simulation/experiment.h"

namespace eonlab {

// The links and node pairs that a point measures one by one: none, unless its `by_place` asks.

using NodePair = std::pair<NodeId, NodeId>;

/// Those that the traffic can ask for, in order of source and target.
[[nodiscard]] std::vector<NodePair> measured_pairs(const RunSettings& settings);

/// How many numbers they add to a run. It does not list every pair of a large network.
[[nodiscard]] std::size_t place_columns(const RunSettings& settings);

/// "Paris – Lyon" and "Paris → Rome". A name that is taken, as by a parallel link, gains " (2)".
[[nodiscard]] std::vector<std::string> link_part_names(const PointSetup& setup);
[[nodiscard]] std::vector<std::string> pair_part_names(const PointSetup& setup);

}  // namespace eonlab
