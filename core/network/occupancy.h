#pragma once

#include <cstdint>
#include <vector>

#include "network/connection.h"
#include "network/network.h"
#include "network/shared_backups.h"
#include "network/spectrum.h"

namespace eonlab {

/// The connections that a network carries, and the spectrum that they hold. Copyable.
class Occupancy {
 public:
  /// `network` must outlive this.
  explicit Occupancy(const Network& network);

  /// \pre Its windows lie within the spectrum.
  /// \throws std::logic_error if a window that it cannot share is not free.
  ConnectionId add(const Connection& connection);
  void remove(ConnectionId id);

  [[nodiscard]] const Network& network() const { return *network_; }
  /// A slot that any working path or backup holds is not free.
  [[nodiscard]] Spectra spectra() const { return spectra_; }
  [[nodiscard]] const Spectrum& spectrum(int layer = 0) const { return spectra_[layer]; }
  [[nodiscard]] const Connection& connection(ConnectionId id) const { return connections_[id]; }
  [[nodiscard]] const SharedBackups& shared_backups(int layer) const {
    return shared_backups_[layer];
  }
  /// By id: the `risk_signature` of each connection that has a shared backup, and 0 for the rest.
  [[nodiscard]] std::span<const Word> risk_signatures() const { return risk_signatures_; }

  /// Slots that are not free, over all fibres: guards included, a shared slot counted once.
  [[nodiscard]] std::int64_t taken_slots() const { return taken_slots_; }
  /// Those of them that working paths hold.
  [[nodiscard]] std::int64_t working_slots() const { return working_slots_; }

 private:
  /// Each returns the number of slots that it took or gave back.
  int take(const Lightpath& path);
  int release(const Lightpath& path);
  int reserve(const Connection& connection, ConnectionId id);
  int unreserve(const Lightpath& backup, ConnectionId id);

  const Network* network_;
  std::vector<Spectrum> spectra_;
  std::vector<SharedBackups> shared_backups_;  ///< By layer.
  std::vector<Connection> connections_;  ///< Those that have left keep their memory for the next.
  std::vector<Word> risk_signatures_;
  std::vector<ConnectionId> unused_ids_;
  std::int64_t taken_slots_ = 0;
  std::int64_t working_slots_ = 0;
};

}  // namespace eonlab
