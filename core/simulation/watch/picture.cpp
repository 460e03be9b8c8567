#include "simulation/watch/picture.h"

namespace eonlab {

std::vector<SlotRun> shared_runs(const Occupancy& occupancy) {
  const int slots = occupancy.spectrum().slots();
  std::vector<SlotRun> runs;
  std::vector<int> change;  // In the number of backups, from the slot before.
  for (FibreId fibre = 0; fibre < occupancy.spectrum().fibres(); ++fibre) {
    const std::span<const Reservation> reservations = occupancy.shared_backups().on(fibre);
    if (reservations.size() < 2) continue;
    change.assign(slots + 1, 0);
    for (const Reservation& reservation : reservations) {
      ++change[reservation.first_slot];
      --change[reservation.first_slot + reservation.slots];
    }
    for (int slot = 0, backups = 0; slot < slots; ++slot) {
      const bool in_run = backups > 1;
      backups += change[slot];
      if (backups < 2) continue;
      if (!in_run) runs.push_back({fibre, slot, 0});
      ++runs.back().slots;
    }
  }
  return runs;
}

}  // namespace eonlab
