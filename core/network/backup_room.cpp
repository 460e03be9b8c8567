#include "network/backup_room.h"

namespace eonlab {

BackupRoom::BackupRoom(const Network& network)
    : network_(network),
      exact_signatures_(network.failures().count() <= word_bits),
      risks_(network.failures().count()),
      known_fibres_(network.graph().fibres()),
      room_(network.graph().fibres(), network.settings().slots) {}

void BackupRoom::reset(const NetworkState& state, FibreSpan working, Sharing sharing) {
  state_ = &state;
  sharing_ = sharing;
  signature_ = risk_signature(network_, working);
  known_fibres_.clear();
  risks_.clear();
  network_.failures().for_each(working, [&](RiskId risk) { risks_.add(risk); });
}

const Spectrum& BackupRoom::on(FibreSpan fibres) {
  for (const FibreId fibre : fibres) {
    if (known_fibres_.add(fibre)) work_out(fibre);
  }
  return room_;
}

std::span<const Reservation> BackupRoom::reservations(FibreId fibre) const {
  return state_->occupancy_->shared_backups().on(fibre);
}

void BackupRoom::work_out(FibreId fibre) {
  const Occupancy& occupancy = *state_->occupancy_;
  const Word* free = occupancy.spectrum().row(fibre);
  const Word* unreserved = occupancy.shared_backups().unreserved().row(fibre);
  Word* room = room_.row(fibre);
  const int words = (room_.slots() + word_bits - 1) / word_bits;
  for (int i = 0; i < words; ++i) room[i] = free[i] | ~unreserved[i];
  room[words - 1] &= ~Word{0} >> (words * word_bits - room_.slots());

  if (sharing_ == Sharing::safe) {
    for (const Reservation& reservation : reservations(fibre)) {
      const unsigned first = reservation.first_slot;
      const unsigned width = reservation.slots;
      const Word shares = (reservation.risk_signature & signature_) != 0 ? 1 : 0;
      if (!exact_signatures_ && shares != 0 && !shares_a_risk(reservation)) continue;
      if (width >= word_bits) {
        if (shares != 0) room_.take(fibre, reservation.first_slot, reservation.slots);
        continue;
      }
      // Whether it shares one is a toss-up, so take either its window or nothing, with no branch.
      const Word window = (shares << width) - shares;
      room[first / word_bits] &= ~(window << (first % word_bits));
      room[(first + width - 1) / word_bits] &=
          ~(window >> 1 >> (word_bits - 1 - first % word_bits));
    }
  }
  if (state_->relaxation_ != nullptr) state_->relaxation_->apply(room_, fibre, fibre + 1, room_);
}

bool BackupRoom::shares_a_risk(const Reservation& reservation) const {
  bool shares = false;
  const Connection& other = state_->occupancy_->connection(reservation.connection);
  network_.failures().for_each(other.working.fibres,
                               [&](RiskId risk) { shares |= risks_.has(risk); });
  return shares;
}

}  // namespace eonlab
