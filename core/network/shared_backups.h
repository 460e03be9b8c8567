#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "base/change_log.h"
#include "network/connection.h"
#include "network/network.h"
#include "network/spectrum.h"

namespace eonlab {

/// The failures that break `working`, folded into one word. Paths with no bit in common share none.
[[nodiscard]] Word risk_signature(const Network& network, FibreSpan working);

/// A shared backup's window on one fibre.
struct Reservation {
  Word risk_signature;  ///< Of its working path.
  ConnectionId connection;
  std::int16_t first_slot;
  std::int16_t slots;
};

struct SlotRun {
  FibreId fibre;
  int first_slot;
  int slots;
};

/// The windows that shared backups have reserved in one layer. They may overlap.
class SharedBackups {
 public:
  /// A window that has been reserved once more, or once less.
  struct Change {
    FibreId fibre;
    std::int16_t first_slot;
    std::int16_t slots;
    int by;  ///< 1 or -1.
  };

  explicit SharedBackups(const Spectrum& idle) : lists_(idle.fibres()), unreserved_(idle) {}

  /// Takes the window from `spectrum`. \return How many of its slots were free until now.
  int add(FibreId fibre, const Reservation& reservation, Spectrum& spectrum);
  /// Gives `spectrum` back the slots that no other backup has reserved. \return How many.
  int remove(FibreId fibre, ConnectionId connection, const Lightpath& backup, Spectrum& spectrum);

  /// In no particular order.
  [[nodiscard]] std::span<const Reservation> on(FibreId fibre) const { return lists_[fibre]; }
  /// Its "free" slots are those that no shared backup has reserved.
  [[nodiscard]] const Spectrum& unreserved() const { return unreserved_; }
  /// The runs of slots that more than one backup has reserved, by fibre and then by slot.
  [[nodiscard]] std::vector<SlotRun> overlaps() const;
  [[nodiscard]] const ChangeLog<Change>& changes() const { return changes_; }
  /// The most reservations that any fibre has had at once.
  [[nodiscard]] std::size_t most_on_a_fibre() const { return most_on_a_fibre_; }

 private:
  std::vector<std::vector<Reservation>> lists_;
  Spectrum unreserved_;
  std::vector<Reservation*> overlapping_;  ///< Scratch space for `remove`.
  ChangeLog<Change> changes_;
  std::size_t most_on_a_fibre_ = 0;
};

}  // namespace eonlab
