#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include "routing/decider.h"
#include "simulation/experiment.h"
#include "simulation/simulator.h"
#include "simulation/watch/hand_route.h"

namespace eonlab {

/// One run that can be moved through in both directions. It rests where a request has arrived
/// and is not yet decided. Going back replays from a checkpoint, and these thin out as the run
/// goes on, so its memory does not grow with the run's length.
class Playback {
 public:
  /// Starts at request 0. `decider` was made for `setup`, and outlives this. It decides all
  /// requests but those whose place is taken by a `kept` route that breaks no rule.
  Playback(const PointSetup& setup, int run, Decider& decider, std::vector<KeptRoute> kept);

  [[nodiscard]] const Simulator& simulator() const { return now_.simulator; }
  [[nodiscard]] std::int64_t index() const { return now_.simulator.arrival().index; }
  [[nodiscard]] std::int64_t last_index() const { return last_index_; }
  /// The earlier requests that were past the warm-up, and those of them that were blocked.
  [[nodiscard]] std::int64_t counted() const;
  [[nodiscard]] std::int64_t blocked() const { return now_.blocked; }
  /// The kept route that serves the present request, if one does.
  [[nodiscard]] const std::optional<Decision>& by_hand() const { return now_.by_hand; }
  /// The requests so far whose kept routes broke a rule.
  [[nodiscard]] const std::vector<std::int64_t>& lapsed() const { return now_.lapsed; }

  /// Gets nearer to request `goal` at the cost of at most one decision.
  /// \pre `goal` is from 0 to `last_index()`, and is not `index()`.
  void step_toward(std::int64_t goal);

 private:
  struct State {
    Simulator simulator;
    std::int64_t blocked = 0;
    std::optional<Decision> by_hand = {};
    std::vector<std::int64_t> lapsed = {};
  };

  void await_request();
  void keep_checkpoint();

  Decider& decider_;
  std::vector<KeptRoute> kept_;
  std::int64_t last_index_;
  std::int64_t warmup_;
  std::size_t max_checkpoints_;
  State now_;
  std::vector<State> checkpoints_;  ///< At each multiple of `stride_` reached so far.
  std::int64_t stride_ = 16;
};

}  // namespace eonlab
