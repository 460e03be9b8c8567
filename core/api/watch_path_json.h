#pragma once

#include <cstdint>
#include <vector>

#include "formats/text/json.h"
#include "network/occupancy.h"

namespace eonlab {

// Paths, as web/src/engine/watch.ts describes them. One without fibres is null.

[[nodiscard]] Json window_json(const Network& network, const Lightpath& path);

/// A `Pair<Route>`. The connection may break any rule.
[[nodiscard]] Json routes_json(const Network& network, double gbps, const Connection& connection);

/// For a connection that `occupancy` has room for.
[[nodiscard]] Json paths_json(const Occupancy& occupancy, double gbps,
                              const Connection& connection);

[[nodiscard]] Json id_list(const std::vector<std::int32_t>& ids);

}  // namespace eonlab
