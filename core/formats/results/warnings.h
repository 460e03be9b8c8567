#pragma once

#include <optional>
#include <string>
#include <vector>

#include "simulation/results.h"

namespace eonlab {

/// When not to trust these results, in sentences. Files, tables, the command and the page all
/// show this one list. The first sentence of each can stand alone.
[[nodiscard]] std::vector<std::string> warnings_of(const Results& results);

/// The first of them, which is known before anything has run. `"warmup": "auto"` cures it.
[[nodiscard]] std::optional<std::string> warmup_warning(const Experiment& experiment);

}  // namespace eonlab
