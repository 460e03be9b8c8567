#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "simulation/experiment.h"

namespace eonlab {

/// When a run stops to take the measures that are too slow to take all the time.
struct Snapshot {
  std::int64_t served;         ///< Requests until then.
  std::optional<double> time;  ///< Nothing stands for the moment when the next request arrives.
};

/// Evenly spaced from the first counted arrival to the last, so that their mean is one over time.
/// Poisson arrivals find the network as it is on average, so snapshots are taken just before some
/// of them. A list's arrivals need not, so its snapshots go by the clock. Demands with no
/// times get one, after the last of them.
[[nodiscard]] std::vector<Snapshot> plan_snapshots(const PointSetup& setup);

}  // namespace eonlab
