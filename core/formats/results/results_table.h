#pragma once

#include <string>

#include "simulation/results.h"

namespace eonlab {

/// For a terminal: the main metrics, each class's blocking, and the paired differences.
/// With `details`, every other metric too.
[[nodiscard]] std::string results_table(const Results& results, bool details = false);

/// For a spreadsheet or a script: a row for each point, with every metric in full precision.
[[nodiscard]] std::string results_csv(const Results& results);
/// The same with a row for each run.
[[nodiscard]] std::string runs_csv(const Results& results);
/// A row for each paired difference and metric.
[[nodiscard]] std::string differences_csv(const Results& results);

}  // namespace eonlab
