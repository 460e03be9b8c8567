#pragma once

#include <cstdint>
#include <functional>
#include <vector>

#include "routing/script/fault.h"
#include "simulation/watch/obstacle.h"
#include "simulation/watch/playback.h"

namespace eonlab {

/// Where a seek stops.
enum class Landmark {
  any,
  blocked,       ///< The algorithm that runs the network blocks the request.
  disagreement,  ///< Some of the experiment's algorithms accept it, and some block it.
};

enum class SeekState {
  arrived,
  working,
  none,
  stuck,  ///< A script fails at this request, so the run goes no further.
};

/// An algorithm's answer, explained where it is a refusal.
struct Verdict {
  Decision decision;
  std::optional<Obstacle> obstacle = {};
  std::optional<ScriptFault> fault = {};  ///< In place of an answer.
  std::vector<std::string> log = {};      ///< What a script logged.
};

/// One run of a study, with every algorithm at hand to be asked about it. Without `kept` routes it
/// is the same as the study's own.
class WatchedRun {
 public:
  WatchedRun(const Experiment& experiment, Point point, int run, std::vector<KeptRoute> kept = {});
  WatchedRun(const WatchedRun&) = delete;
  WatchedRun& operator=(const WatchedRun&) = delete;

  [[nodiscard]] const PointSetup& setup() const { return setup_; }
  [[nodiscard]] const Network& network() const { return network_; }
  [[nodiscard]] const Playback& playback() const { return playback_; }

  /// The experiment's `chosen()` algorithms in its order, then the others that are applicable,
  /// with their defaults.
  [[nodiscard]] const std::vector<AlgorithmSpec>& algorithms() const { return specs_; }
  [[nodiscard]] int chosen() const { return chosen_; }
  /// The one that runs the network.
  [[nodiscard]] int driver() const { return driver_; }

  [[nodiscard]] bool protects(int algorithm);

  /// What one of `algorithms()` makes of `request` in the present state.
  [[nodiscard]] Verdict verdict(int algorithm, const Request& request);

  /// Moves to the first `landmark` at or after request `index`, or to the end where there is
  /// `none`. It is still `working` if `should_pause` says so first, but always makes headway.
  /// \pre The run has that request.
  SeekState seek(std::int64_t index, Landmark landmark, const std::function<bool()>& should_pause);

 private:
  [[nodiscard]] Decider& decider(int algorithm);
  [[nodiscard]] bool is_at(Landmark landmark);

  PointSetup setup_;
  Network network_;
  int chosen_;
  int driver_;
  std::vector<AlgorithmSpec> specs_;
  /// Each is made when first asked, because on a large network it holds large tables.
  std::vector<std::optional<Decider>> deciders_;
  Playback playback_;
};

}  // namespace eonlab
