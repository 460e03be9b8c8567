#pragma once

#include <optional>
#include <string>
#include <vector>

#include "formats/results/results_file.h"
#include "simulation/results.h"

namespace eonlab {

/// When not to trust these results, in sentences. Files, tables, the command and the page all
/// show this one list. The first sentence of each can stand alone.
[[nodiscard]] std::vector<std::string> warnings_of(const Results& results);

/// The first of them, which is known before anything has run. `"warmup": "auto"` cures it.
[[nodiscard]] std::optional<std::string> warmup_warning(const Experiment& experiment);

/// The warnings of a results file of that `detail`, as the page shows them: they call settings by
/// their labels.
[[nodiscard]] std::vector<std::string> labelled_warnings(const Results& results, Detail detail);

}  // namespace eonlab
