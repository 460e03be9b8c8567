#include "network/shared_backups.h"

#include <algorithm>

namespace eonlab {

Word risk_signature(const Network& network, FibreSpan working) {
  Word signature = 0;
  network.failures().for_each(working,
                              [&](RiskId risk) { signature |= Word{1} << (risk % word_bits); });
  return signature;
}

int SharedBackups::add(FibreId fibre, const Reservation& reservation, Spectrum& spectrum) {
  const int taken = spectrum.free_count(fibre, reservation.first_slot, reservation.slots);
  spectrum.take(fibre, reservation.first_slot, reservation.slots);
  unreserved_.take(fibre, reservation.first_slot, reservation.slots);
  lists_[fibre].push_back(reservation);
  most_on_a_fibre_ = std::max(most_on_a_fibre_, lists_[fibre].size());
  changes_.add({fibre, reservation.first_slot, reservation.slots, 1});
  return taken;
}

int SharedBackups::remove(FibreId fibre, ConnectionId connection, const Lightpath& backup,
                          Spectrum& spectrum) {
  std::vector<Reservation>& list = lists_[fibre];
  const auto first = static_cast<std::int16_t>(backup.first_slot);
  const auto slots = static_cast<std::int16_t>(backup.slots);
  changes_.add({fibre, first, slots, -1});

  overlapping_.resize(std::max(overlapping_.size(), list.size()));
  std::size_t count = 0;
  // Whether one overlaps is a toss-up, so write regardless and count only if it does.
  for (Reservation& other : list) {
    const int offset = other.first_slot - first;
    overlapping_[count] = &other;
    count += static_cast<unsigned>(offset + other.slots - 1) < slots + other.slots - 1U ? 1 : 0;
  }
  unreserved_.release(fibre, first, slots);
  // The one to remove overlaps itself, so it needs no search of its own.
  for (Reservation* other : std::span(overlapping_).first(count)) {
    if (other->connection == connection) {
      *other = list.back();
    } else {
      unreserved_.take(fibre, other->first_slot, other->slots);
    }
  }
  list.pop_back();
  spectrum.release(fibre, first, slots);
  for (int i = 0; i < spectrum.words(); ++i) spectrum.row(fibre)[i] &= unreserved_.row(fibre)[i];
  return spectrum.free_count(fibre, first, slots);
}

std::vector<SlotRun> SharedBackups::overlaps() const {
  const int slots = unreserved_.slots();
  std::vector<SlotRun> runs;
  std::vector<int> change;  // In the number of backups, from the slot before.
  for (FibreId fibre = 0; fibre < unreserved_.fibres(); ++fibre) {
    const std::span<const Reservation> reservations = on(fibre);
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
