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
  /// The same, and quicker where `fibres` are much of the network: it usually works out all of
  /// them at once, from the connections that share a risk.
  [[nodiscard]] Spectra on_many(FibreSpan fibres);

  [[nodiscard]] const SharedBackups& backups(int layer) const {
    return state_->occupancy_->shared_backups(layer);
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
  void relax(FibreSpan fibres);
  [[nodiscard]] bool shares_a_risk(ConnectionId id) const;

  const Network& network_;
  const NetworkState* state_ = nullptr;
  Word signature_ = 0;     ///< 0 where sharing is unrestricted.
  bool exact_signatures_;  ///< Whether every risk has a bit to itself.
  Marks risks_;
  Marks known_fibres_;
  bool knows_all_ = false;
  std::vector<Spectrum> rooms_;
  std::vector<FibreId> fresh_;  ///< Those being worked out.
  std::vector<Suspect> suspects_;
  std::vector<ConnectionId> rivals_;  ///< Those that may share a risk with the working path.
};

}  // namespace eonlab
