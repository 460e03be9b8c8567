#pragma once

#include <string_view>
#include <vector>

#include "formats/experiment/traffic_rows.h"
#include "simulation/traffic.h"

namespace eonlab {

/// Reads a table with a header that names time, holding, source, target and gbps, as text or in a
/// workbook; a JSON list of such rows; or a trace. Where no row has times, the demands keep their
/// order and last `for_good`.
/// The result has at least one request, and is in order of time.
[[nodiscard]] std::vector<Arrival> read_request_list(std::string_view bytes,
                                                     const Topology& topology, Notes& notes);
[[nodiscard]] std::vector<Arrival> request_list_from_json(const Json& list,
                                                          const Topology& topology, Notes& notes);
[[nodiscard]] Json request_list_json(const std::vector<Arrival>& list, const Topology& topology);

}  // namespace eonlab
