#pragma once

#include "formats/text/json.h"

namespace eonlab {

/// The algorithms, fields, metrics and limits, from which the page builds its controls.
[[nodiscard]] Json catalogue();

}  // namespace eonlab
