#pragma once

#include <cstdint>

#include "formats/topology/survey.h"

namespace eonlab {

/// Names the part that each node is in once the links `lost`, in rising order, are gone.
[[nodiscard]] std::vector<NodeId> parts_without(const Topology& topology,
                                                const std::vector<LinkId>& lost);

/// Fills in what `survey` says of risk groups, but not its warnings. \pre It has its bridges.
void survey_risks(const Topology& topology, std::int64_t steps, Survey& survey);

}  // namespace eonlab
