#include "network/backup_room.h"

namespace eonlab {

BackupRoom::BackupRoom(const Network& network)
    : network_(network),
      exact_signatures_(network.failures().count() <= word_bits),
      risks_(network.failures().count()),
      known_fibres_(network.graph().fibres()),
      rooms_(network.idle_spectra()),
      fresh_(network.graph().fibres() + 1) {}

void BackupRoom::reset(const NetworkState& state, FibreSpan working, Sharing sharing) {
  state_ = &state;
  sharing_ = sharing;
  signature_ = risk_signature(network_, working);
  known_fibres_.clear();
  risks_.clear();
  network_.failures().for_each(working, [&](RiskId risk) { risks_.add(risk); });
}

Spectra BackupRoom::on(FibreSpan fibres) {
  std::size_t count = 0;
  for (const FibreId fibre : fibres) {
    fresh_[count] = fibre;
    count += known_fibres_.add(fibre) ? 1 : 0;
  }
  const FibreSpan fresh(fresh_.data(), count);
  for (int layer = 0; layer < network_.layers(); ++layer) work_out(fresh, layer);
  if (const Relaxation* relaxation = state_->relaxation_) {
    for (const FibreId fibre : fresh) relaxation->apply(rooms_, fibre, fibre + 1, rooms_);
  }
  return rooms_;
}

void BackupRoom::work_out(FibreSpan fibres, int layer) {
  const Word signature = sharing_ == Sharing::safe ? signature_ : 0;
  const SharedBackups& backups = state_->occupancy_->shared_backups(layer);
  std::size_t count = 0;
  for (const FibreId fibre : fibres) {
    const std::span<const Reservation> list = backups.on(fibre);
    if (count + list.size() > suspects_.size()) suspects_.resize(2 * (count + list.size()));
    Suspect* suspects = suspects_.data();
    // Whether it is one is a toss-up, so write regardless and count only if it is.
    for (const Reservation& reservation : list) {
      suspects[count] = {&reservation, fibre};
      count += (reservation.risk_signature & signature) != 0 ? 1 : 0;
    }
  }
  open(fibres, layer);
  Spectrum& room = rooms_[layer];
  for (std::size_t i = 0; i < count; ++i) try_suspect(suspects_[i], room);
}

void BackupRoom::open(FibreSpan fibres, int layer) {
  const Spectrum& free = state_->occupancy_->spectrum(layer);
  const Spectrum& unreserved = state_->occupancy_->shared_backups(layer).unreserved();
  Spectrum& room = rooms_[layer];
  with_bits(room.words(), [&]<class Set>() {
    const Set all = Set::below(room.slots());
    for (const FibreId fibre : fibres)
      (Set::load(free.row(fibre)) | (all - Set::load(unreserved.row(fibre))))
          .store(room.row(fibre));
  });
}

[[gnu::always_inline]] inline void BackupRoom::try_suspect(const Suspect& suspect, Spectrum& room) {
  const Reservation& other = *suspect.reservation;
  if (!exact_signatures_ && !shares_a_risk(other)) return;
  const unsigned first = other.first_slot;
  const unsigned width = other.slots;
  if (width >= word_bits) return room.take(suspect.fibre, other.first_slot, other.slots);
  // Unlike `take`, this has no branch on whether the window runs into a second word.
  const Word window = (Word{1} << width) - 1;
  Word* row = room.row(suspect.fibre);
  row[first / word_bits] &= ~(window << (first % word_bits));
  row[(first + width - 1) / word_bits] &= ~(window >> 1 >> (word_bits - 1 - first % word_bits));
}

bool BackupRoom::shares_a_risk(const Reservation& reservation) const {
  bool shares = false;
  const Connection& other = state_->occupancy_->connection(reservation.connection);
  network_.failures().for_each(other.working.fibres,
                               [&](RiskId risk) { shares |= risks_.has(risk); });
  return shares;
}

}  // namespace eonlab
