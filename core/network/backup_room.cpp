#include "network/backup_room.h"

#include <algorithm>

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
  const Word signature = sharing_ == Sharing::safe ? signature_ : 0;
  const SharedBackups& backups = state_->occupancy_->shared_backups();
  std::size_t count = 0;
  fresh_.resize(std::max(fresh_.size(), fibres.size()));
  std::size_t fresh = 0;
  for (const FibreId fibre : fibres) {
    if (!known_fibres_.add(fibre)) continue;
    fresh_[fresh++] = fibre;
    const std::span<const Reservation> list = backups.on(fibre);
    if (count + list.size() > suspects_.size()) suspects_.resize(2 * (count + list.size()));
    Suspect* suspects = suspects_.data();
    // Whether it is one is a toss-up, so write regardless and count only if it is.
    for (const Reservation& reservation : list) {
      suspects[count] = {&reservation, fibre};
      count += (reservation.risk_signature & signature) != 0 ? 1 : 0;
    }
  }
  open({fresh_.data(), fresh});
  for (std::size_t i = 0; i < count; ++i) try_suspect(suspects_[i]);
  for (std::size_t i = 0; i < fresh && state_->relaxation_ != nullptr; ++i)
    state_->relaxation_->apply(room_, fresh_[i], fresh_[i] + 1, room_);
  return room_;
}

void BackupRoom::open(FibreSpan fibres) {
  const Spectrum& free = state_->occupancy_->spectrum();
  const Spectrum& unreserved = state_->occupancy_->shared_backups().unreserved();
  with_bits(room_.words(), [&]<class Set>() {
    const Set all = Set::below(room_.slots());
    for (const FibreId fibre : fibres)
      (Set::load(free.row(fibre)) | (all - Set::load(unreserved.row(fibre))))
          .store(room_.row(fibre));
  });
}

[[gnu::always_inline]] inline void BackupRoom::try_suspect(const Suspect& suspect) {
  const Reservation& other = *suspect.reservation;
  if (!exact_signatures_ && !shares_a_risk(other)) return;
  const unsigned first = other.first_slot;
  const unsigned width = other.slots;
  if (width >= word_bits) return room_.take(suspect.fibre, other.first_slot, other.slots);
  // Unlike `take`, this has no branch on whether the window runs into a second word.
  const Word window = (Word{1} << width) - 1;
  Word* room = room_.row(suspect.fibre);
  room[first / word_bits] &= ~(window << (first % word_bits));
  room[(first + width - 1) / word_bits] &= ~(window >> 1 >> (word_bits - 1 - first % word_bits));
}

bool BackupRoom::shares_a_risk(const Reservation& reservation) const {
  bool shares = false;
  const Connection& other = state_->occupancy_->connection(reservation.connection);
  network_.failures().for_each(other.working.fibres,
                               [&](RiskId risk) { shares |= risks_.has(risk); });
  return shares;
}

}  // namespace eonlab
