#pragma once

#include <string>

#include "simulation/traced_run.h"

namespace eonlab {

/// One line of JSON, which ends in "\n".
[[nodiscard]] std::string trace_line(const Served& served);

}  // namespace eonlab
