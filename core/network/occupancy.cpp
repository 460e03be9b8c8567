#include "network/occupancy.h"

#include <cassert>
#include <stdexcept>
#include <tuple>

namespace eonlab {
namespace {

int held_slots(const Network& network, const Lightpath& path) {
  return static_cast<int>(path.fibres.size()) * path.slots * (network.settings().two_way ? 2 : 1);
}

// These do what `to = from` does, with `copy_fibres`. They unpack the whole struct, so a new
// member does not compile until it is copied too.

[[gnu::always_inline]] inline void copy_lightpath(const Lightpath& from, Lightpath& to) {
  const auto& [fibres, length_m, modulation, first_slot, slots, layer] = from;
  copy_fibres(fibres, to.fibres);
  std::tie(to.length_m, to.modulation, to.first_slot, to.slots, to.layer) =
      std::tie(length_m, modulation, first_slot, slots, layer);
}

void copy_connection(const Connection& from, Connection& to) {
  const auto& [working, backup, sharing] = from;
  copy_lightpath(working, to.working);
  copy_lightpath(backup, to.backup);
  to.sharing = sharing;
}

}  // namespace

Occupancy::Occupancy(const Network& network)
    : network_(&network), spectra_(network.idle_spectra()) {
  for (const Spectrum& idle : spectra_) shared_backups_.emplace_back(idle);
}

[[gnu::flatten]] ConnectionId Occupancy::add(const Connection& connection) {
  if (unused_ids_.empty()) {
    unused_ids_.push_back(static_cast<ConnectionId>(connections_.size()));
    connections_.emplace_back();
  }
  const ConnectionId id = unused_ids_.back();
  unused_ids_.pop_back();
  copy_connection(connection, connections_[id]);

  const int working = take(connection.working);
  working_slots_ += working;
  taken_slots_ += working;
  taken_slots_ +=
      connection.sharing == Sharing::none ? take(connection.backup) : reserve(connection, id);
  return id;
}

[[gnu::flatten]] void Occupancy::remove(ConnectionId id) {
  const Connection& connection = connections_[id];
  const int working = release(connection.working);
  working_slots_ -= working;
  taken_slots_ -= working;
  taken_slots_ -= connection.sharing == Sharing::none ? release(connection.backup)
                                                      : unreserve(connection.backup, id);
  unused_ids_.push_back(id);
}

int Occupancy::take(const Lightpath& path) {
  if (path.fibres.empty()) return 0;
  Spectrum& spectrum = spectra_[path.layer];
  assert(path.first_slot >= 0 && path.slots > 0 &&
         path.first_slot + path.slots <= spectrum.slots());
  with_bits(spectrum.words(), [&]<class Set>() {
    const Set window = Set::window(path.first_slot, path.slots);
    Set was_free = window;
    network_->for_each_held_fibre(path.fibres, [&](FibreId fibre) {
      const Set free = Set::load(spectrum.row(fibre));
      was_free &= free;
      (free - window).store(spectrum.row(fibre));
    });
    if ((window - was_free).any()) {
      throw std::logic_error("A connection was given slots that another holds.");
    }
  });
  return held_slots(*network_, path);
}

int Occupancy::release(const Lightpath& path) {
  if (path.fibres.empty()) return 0;
  Spectrum& spectrum = spectra_[path.layer];
  with_bits(spectrum.words(), [&]<class Set>() {
    const Set window = Set::window(path.first_slot, path.slots);
    network_->for_each_held_fibre(path.fibres, [&](FibreId fibre) {
      (Set::load(spectrum.row(fibre)) | window).store(spectrum.row(fibre));
    });
  });
  return held_slots(*network_, path);
}

// These two stay out of line, so that dedicated paths do not pay for their registers and stack.

[[gnu::noinline, gnu::flatten]] int Occupancy::reserve(const Connection& connection,
                                                       ConnectionId id) {
  const Reservation reservation = {risk_signature(*network_, connection.working.fibres), id,
                                   static_cast<std::int16_t>(connection.backup.first_slot),
                                   static_cast<std::int16_t>(connection.backup.slots)};
  risk_signatures_.resize(connections_.size());
  risk_signatures_[id] = reservation.risk_signature;
  const int layer = connection.backup.layer;
  int taken = 0;
  network_->for_each_held_fibre(connection.backup.fibres, [&](FibreId fibre) {
    taken += shared_backups_[layer].add(fibre, reservation, spectra_[layer]);
  });
  return taken;
}

[[gnu::noinline, gnu::flatten]] int Occupancy::unreserve(const Lightpath& backup, ConnectionId id) {
  risk_signatures_[id] = 0;
  int released = 0;
  network_->for_each_held_fibre(backup.fibres, [&](FibreId fibre) {
    released += shared_backups_[backup.layer].remove(fibre, id, backup, spectra_[backup.layer]);
  });
  return released;
}

}  // namespace eonlab
