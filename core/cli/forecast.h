#pragma once

#include <optional>
#include <string>

#include "simulation/results.h"

namespace eonlab {

/// Says how long the runs that `results` lacks will take on `threads`, if that is over a minute.
[[nodiscard]] std::optional<std::string> forecast(const Results& results, int threads);

}  // namespace eonlab
