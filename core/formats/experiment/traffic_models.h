#pragma once

#include <string>
#include <vector>

#include "formats/experiment/traffic_rows.h"
#include "simulation/traffic.h"

namespace eonlab {

/// The matrix of `{"model": "gravity", …}` or `{"model": "hot_spot", …}`, as `read_traffic_matrix`
/// would give it, and the same on every platform. Writes `model` again with its defaults filled in.
[[nodiscard]] std::vector<PairWeight> modelled_matrix(Json& model, const Topology& topology,
                                                      Notes& notes);

/// "gravity, degree, 1" or "hot spot, Paris, 0.5". \pre `modelled_matrix` wrote `model`.
[[nodiscard]] std::string model_label(const Json& model);

}  // namespace eonlab
