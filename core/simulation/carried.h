#pragma once

#include <vector>

#include "routing/outage.h"
#include "simulation/simulator.h"

namespace eonlab {

/// The connections carried now, oldest first, as an `Outage` takes them.
[[nodiscard]] inline std::vector<Carried> carried_by(const Simulator& simulator) {
  std::vector<Carried> carried;
  for (const ConnectionId id : simulator.live())
    carried.push_back({id, simulator.arrival_of(id).request.gbps});
  return carried;
}

}  // namespace eonlab
