#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "routing/outage.h"
#include "simulation/experiment.h"

namespace eonlab {

/// The chance that a connection has no path lies from `least` to `least + bound`.
struct Unavailability {
  double least = 0;
  double bound = 0;  ///< The chance of the failures that were not counted, and that may matter.
};

/// For one state of a network. They last a second at most, on the largest.
inline constexpr std::int64_t unavailability_steps = 5'000'000;

/// For each of `live`, as `Outage::prepare` takes them. Every link and risk group is down by
/// itself, and what is down strikes all at once.
///
/// A formula gives the chance that both of a connection's paths are down. Another gives the chance
/// that its backup is needed and is up, but that an older connection with some of the same slots
/// is hit too. The first is a certain loss unless there is restoration, and the rest is in doubt.
/// Sets of failures are then struck, the smallest first, and each settles its share of that doubt.
/// What is still in doubt at the end, or when `steps` run out, is the bound.
[[nodiscard]] std::vector<Unavailability> unavailability_of(
    const Failures& failures, Outage& outage, const Occupancy& occupancy,
    std::span<const Carried> live, std::int64_t steps = unavailability_steps);

}  // namespace eonlab
