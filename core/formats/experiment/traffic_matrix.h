#pragma once

#include <string_view>
#include <vector>

#include "formats/experiment/traffic_rows.h"
#include "simulation/traffic.h"

namespace eonlab {

inline constexpr Range pair_weight_range = {0, 1e15};

/// Reads rows of source, target and weight or a square table, as text or in a workbook; a JSON list
/// of such rows; or the demands in a network's file. The result has at least one pair, all with
/// weights above 0, in order of source and target, so that the file's order has no effect on a run.
[[nodiscard]] std::vector<PairWeight> read_traffic_matrix(std::string_view bytes,
                                                          const Topology& topology, Notes& notes);
[[nodiscard]] std::vector<PairWeight> traffic_matrix_from_json(const Json& list,
                                                               const Topology& topology,
                                                               Notes& notes);
[[nodiscard]] Json traffic_matrix_json(const std::vector<PairWeight>& matrix,
                                       const Topology& topology);

}  // namespace eonlab
