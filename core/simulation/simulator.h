#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "network/occupancy.h"
#include "simulation/departures.h"
#include "simulation/link_time.h"
#include "simulation/traffic.h"

namespace eonlab {

/// Slots held, multiplied by the time for which they were held.
struct SlotTime {
  double time = 0;
  double taken = 0;
  double working = 0;
};

/// The event loop: lets requests arrive and connections leave.
///
///     Simulator simulator(network, setup.requests_of(run));
///     Decider decider(network, setup.algorithm);
///     for (int i = 0; i < 1000; ++i) blocked += simulator.serve(decider).accepted ? 0 : 1;
///
/// A copy is a checkpoint: it carries on exactly as the original does.
class Simulator {
 public:
  /// Starts empty, at time 0. `network` must outlive this.
  Simulator(const Network& network, Traffic traffic);

  /// The one step of every run. The next request arrives, `decide(state, request)` gives a
  /// `Decision`, and what that accepts is carried until its holding time is over. If `decide`
  /// throws, the request goes on waiting.
  template <class Decide>
  const Decision& serve(Decide&& decide) {
    const Request& request = upcoming().request;
    const Decision& decision = decide(NetworkState(occupancy_), request);
    waiting_ = false;
    if (decision.accepted) admit(decision.connection);
    return decision;
  }

  /// Moves on to the arrival that `serve` will take, unless it is there already. Connections
  /// that end by then, or just then, leave first. The caller may put another request in its place.
  Arrival& upcoming() {
    if (!waiting_) advance();
    return arrival_;
  }

  /// Lets the connections that end by `time`, or just then, leave.
  /// \pre No request that is yet to be served arrives before it.
  void wait_until(double time);

  /// The latest, whether waiting or served.
  [[nodiscard]] const Arrival& arrival() const { return arrival_; }
  [[nodiscard]] const Occupancy& occupancy() const { return occupancy_; }

  /// The connections carried now, oldest first.
  [[nodiscard]] std::vector<ConnectionId> live() const;
  /// What a live connection was made for.
  [[nodiscard]] const Arrival& arrival_of(ConnectionId id) const { return arrivals_[id]; }

  /// Since the start, or since `reset_slot_time`.
  [[nodiscard]] const SlotTime& slot_time() const { return slot_time_; }
  void reset_slot_time();

  /// Keeps the slots taken over time for each link too. \pre Nothing has been served.
  void time_each_link();
  /// By link, over the time of `slot_time`. Empty without `time_each_link`.
  [[nodiscard]] std::vector<double> link_time() const;

 private:
  void advance();
  void admit(const Connection& connection);
  void pass_time(double until);
  void note_change(ConnectionId id);

  Traffic traffic_;
  Occupancy occupancy_;
  Departures departures_;
  std::vector<Arrival> arrivals_;  ///< By connection id.
  Arrival arrival_;
  bool waiting_ = false;  ///< Whether `arrival_` is yet to be served.
  double now_ = 0;
  SlotTime slot_time_;
  std::optional<LinkTime> link_time_;
};

}  // namespace eonlab
