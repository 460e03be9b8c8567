#pragma once

#include <string>

#include "simulation/statistics.h"

namespace eonlab {

/// "987 ± 28". The mean is rounded as far as its interval is, which shows two digits.
[[nodiscard]] std::string summary_text(const Summary& summary);

}  // namespace eonlab
