#pragma once

#include <string>

#include "simulation/statistics.h"

namespace eonlab {

/// "987 ± 28". The mean is rounded as far as its interval is, which shows two digits.
[[nodiscard]] std::string summary_text(const Summary& summary);

/// The same for a chance of being down, in minutes a year.
[[nodiscard]] std::string minutes_text(const Summary& chance);

}  // namespace eonlab
