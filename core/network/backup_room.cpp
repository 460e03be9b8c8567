#include "network/backup_room.h"

#include <numeric>
#include <utility>

namespace eonlab {
namespace {

/// Unlike `Spectrum::take`, this has no branch on whether the window runs into a second word.
[[gnu::always_inline]] inline void take_back(Spectrum& room, FibreId fibre, unsigned first,
                                             unsigned width) {
  if (width >= word_bits) return room.take(fibre, static_cast<int>(first), static_cast<int>(width));
  const Word window = (Word{1} << width) - 1;
  Word* row = room.row(fibre);
  row[first / word_bits] &= ~(window << (first % word_bits));
  row[(first + width - 1) / word_bits] &= ~(window >> 1 >> (word_bits - 1 - first % word_bits));
}

}  // namespace

BackupRoom::BackupRoom(const Network& network)
    : network_(network),
      exact_signatures_(network.failures().count() <= word_bits),
      risks_(network.failures().count()),
      known_fibres_(network.graph().fibres()),
      rooms_(network.idle_spectra()),
      fresh_(network.graph().fibres() + 1) {}

void BackupRoom::reset(const NetworkState& state, FibreSpan working, Sharing sharing) {
  state_ = &state;
  signature_ = sharing == Sharing::safe ? risk_signature(network_, working) : 0;
  known_fibres_.clear();
  knows_all_ = false;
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
  relax(fresh);
  return rooms_;
}

Spectra BackupRoom::on_many(FibreSpan fibres) {
  const std::span<const Word> signatures = state_->occupancy_->risk_signatures();
  const FibreSpan all(fresh_.data(), network_.graph().fibres());
  // Very many connections lie scattered in memory, and the fibres' own lists are then quicker.
  if (signatures.size() > 8 * all.size()) return on(fibres);
  if (std::exchange(knows_all_, true)) return rooms_;

  std::iota(fresh_.begin(), fresh_.end(), 0);
  for (int layer = 0; layer < network_.layers(); ++layer) open(all, layer);
  rivals_.resize(signatures.size());
  std::size_t count = 0;
  for (ConnectionId id = 0; id < std::ssize(signatures); ++id) {
    rivals_[count] = id;
    count += (signatures[id] & signature_) != 0 ? 1 : 0;
  }
  for (const ConnectionId id : std::span(rivals_).first(count)) {
    if (!exact_signatures_ && !shares_a_risk(id)) continue;
    const Lightpath& backup = state_->occupancy_->connection(id).backup;
    network_.for_each_held_fibre(backup.fibres, [&](FibreId fibre) {
      take_back(rooms_[backup.layer], fibre, backup.first_slot, backup.slots);
    });
  }
  relax(all);
  return rooms_;
}

void BackupRoom::work_out(FibreSpan fibres, int layer) {
  const Word signature = signature_;
  const SharedBackups& shared = backups(layer);
  std::size_t count = 0;
  for (const FibreId fibre : fibres) {
    const std::span<const Reservation> list = shared.on(fibre);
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
  for (const auto& [other, fibre] : std::span(suspects_).first(count)) {
    if (exact_signatures_ || shares_a_risk(other->connection))
      take_back(room, fibre, other->first_slot, other->slots);
  }
}

void BackupRoom::open(FibreSpan fibres, int layer) {
  const Spectrum& free = state_->occupancy_->spectrum(layer);
  const Spectrum& unreserved = backups(layer).unreserved();
  Spectrum& room = rooms_[layer];
  with_bits(room.words(), [&]<class Set>() {
    const Set all = Set::below(room.slots());
    for (const FibreId fibre : fibres)
      (Set::load(free.row(fibre)) | (all - Set::load(unreserved.row(fibre))))
          .store(room.row(fibre));
  });
}

void BackupRoom::relax(FibreSpan fibres) {
  if (state_->relaxation_ == nullptr) return;
  for (const FibreId fibre : fibres) state_->relaxation_->apply(rooms_, fibre, fibre + 1, rooms_);
}

bool BackupRoom::shares_a_risk(ConnectionId id) const {
  bool shares = false;
  const Connection& other = state_->occupancy_->connection(id);
  network_.failures().for_each(other.working.fibres,
                               [&](RiskId risk) { shares |= risks_.has(risk); });
  return shares;
}

}  // namespace eonlab
