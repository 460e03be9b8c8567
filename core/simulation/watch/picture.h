#pragma once

#include <vector>

#include "network/occupancy.h"

namespace eonlab {

struct SlotRun {
  FibreId fibre;
  int first_slot;
  int slots;
};

/// The runs of slots that more than one backup has reserved, by fibre and then by slot.
[[nodiscard]] std::vector<SlotRun> shared_runs(const Occupancy& occupancy);

}  // namespace eonlab
