#pragma once

#include <cstdint>

#include "formats/topology/survey.h"

namespace eonlab {

/// Fills in what `survey` says of risk groups, but not its warnings. \pre It has its bridges.
void survey_risks(const Topology& topology, std::int64_t steps, Survey& survey);

}  // namespace eonlab
