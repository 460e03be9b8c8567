#pragma once

#include <string>
#include <string_view>

#include "simulation/statistics.h"

namespace eonlab {

/// "987 ± 28". The mean is rounded as far as its interval is, which shows two digits.
[[nodiscard]] std::string summary_text(const Summary& summary);

/// The same for a value of the metric `key`. Those of failures span many powers of ten, and below
/// 0.001 they read "1.33e-7 ± 0.47e-7".
[[nodiscard]] std::string metric_text(std::string_view key, const Summary& summary);

/// Whether `key` is the bound on an unavailability, which tables give in minutes a year.
[[nodiscard]] bool is_downtime_bound(std::string_view key);

/// The text of a chance of being down, in minutes a year.
[[nodiscard]] std::string minutes_text(const Summary& chance);

}  // namespace eonlab
