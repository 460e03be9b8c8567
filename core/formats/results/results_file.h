#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

#include "formats/text/json.h"
#include "simulation/results.h"

namespace eonlab {

/// The release that made results which name none.
inline constexpr const char* unnamed_release = "1.0.0";

/// "1.1.0", or where runs were joined, "1.0.0, 1.1.0".
[[nodiscard]] std::string releases_text(const Results& results);

/// Whether to list each run's values, which reading the results back needs.
enum class Detail { brief, full };

[[nodiscard]] Json results_to_json(const Results& results, Detail detail = Detail::full);
[[nodiscard]] std::string write_results(const Results& results);

/// Takes the experiment and each run's values, from which all else follows. A metric that the
/// file lacks has no value, so that files outlive additions. With `only_point`, the others get no
/// runs.
[[nodiscard]] Results results_from_json(const Json& file, std::optional<int> only_point = {});

/// The same from a file in any encoding.
[[nodiscard]] Results read_results(std::string_view bytes);

/// Null stands for `no_value`. Of the metrics, only one in decibels may be negative.
[[nodiscard]] Outcome outcome_from_json(const Json& list, bool may_be_negative = true);

}  // namespace eonlab
