#pragma once

#include <cstdint>

#include "simulation/statistics.h"

namespace eonlab {

[[nodiscard]] double wall_seconds();

/// Measures how much of a run's time its decisions take.
///
/// A decision is far shorter than a tick of a browser's clock, and reading any clock takes about
/// as long as the fastest algorithm. So whole stretches of requests are timed, and one request in
/// thirty-two is timed in parts, to learn what share of a stretch the decisions take. A coarse tick
/// falls in a part with a chance in proportion to its length, so the share is right on average.
class DecisionClock {
 public:
  static constexpr int sample_every = 32;

  void begin_stretch();
  void end_stretch();

  /// The four moments of a sampled request, in order. The last gives the time.
  void arriving() { arriving_ = wall_seconds(); }
  void asked() { asked_ = wall_seconds(); }
  void answered() { deciding_ += wall_seconds() - asked_; }
  double served();

  /// Ends a batch of samples. A pause of the whole program then spoils only one batch.
  void end_batch();

  /// For all the `requests` that the stretches held.
  [[nodiscard]] double decision_seconds(std::int64_t requests) const;

 private:
  double stretches_ = 0;
  double arriving_ = 0;
  double asked_ = 0;
  double sampled_ = 0;  ///< In this batch.
  double deciding_ = 0;
  Sample shares_;
};

}  // namespace eonlab
