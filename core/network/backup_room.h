#pragma once

#include <span>
#include <vector>

#include "base/marks.h"
#include "network/network_state.h"

namespace eonlab {

/// The slots that one working path's shared backup may reserve: the free ones, and those that
/// are held only by backups that it may overlap. A fibre is worked out when first asked for.
class BackupRoom {
 public:
  explicit BackupRoom(const Network& network);

  /// Starts on another working path. `state` must outlive the calls that follow.
  void reset(const NetworkState& state, FibreSpan working, Sharing sharing);

  /// Spectra whose free slots are the room. They are right on `fibres`, and on those asked for
  /// since `reset`.
  [[nodiscard]] Spectra on(FibreSpan fibres);

  /// The shared backups that `fibre` carries.
  [[nodiscard]] std::span<const Reservation> reservations(FibreId fibre, int layer) const {
    return state_->occupancy_->shared_backups(layer).on(fibre);
  }

 private:
  /// A reservation that may share a risk with the working path.
  struct Suspect {
    const Reservation* reservation;
    FibreId fibre;
  };

  void work_out(FibreSpan fibres, int layer);
  /// Gives fibres all their free and reserved slots.
  void open(FibreSpan fibres, int layer);
  /// Takes a window back if it does share one.
  void try_suspect(const Suspect& suspect, Spectrum& room);
  [[nodiscard]] bool shares_a_risk(const Reservation& reservation) const;

  const Network& network_;
  const NetworkState* state_ = nullptr;
  Sharing sharing_ = Sharing::safe;
  Word signature_ = 0;
  bool exact_signatures_;  ///< Whether every risk has a bit to itself.
  Marks risks_;
  Marks known_fibres_;
  std::vector<Spectrum> rooms_;
  std::vector<FibreId> fresh_;  ///< Those that `on` is working out.
  std::vector<Suspect> suspects_;
};

}  // namespace eonlab
