#pragma once

#include <cstdint>

#include "routing/decider.h"
#include "simulation/decision_clock.h"
#include "simulation/metrics.h"

namespace eonlab {

/// One run of one point, for its metrics. Only the decision time depends on where its steps fall.
class MeasuredRun {
 public:
  /// `decider` was made for `setup`, and outlives this.
  MeasuredRun(const PointSetup& setup, int number, Decider& decider);

  /// Works for about `seconds`, but always on at least one request. \return Whether it has ended.
  bool step(double seconds);
  /// From 0 to 1.
  [[nodiscard]] double fraction() const;
  /// \pre It has ended.
  [[nodiscard]] Outcome outcome();

 private:
  /// How many requests have been served when the next snapshot is due.
  [[nodiscard]] std::int64_t next_snapshot() const;
  /// \return False where the deadline came first.
  bool serve_until(std::int64_t count, double deadline);
  void record(const Decision& decision);

  Decider& decider_;
  Simulator simulator_;
  std::vector<Column> columns_;
  Tally tally_;
  DecisionClock clock_;
  std::int64_t requests_;
  std::int64_t warmup_;
  std::int64_t served_ = 0;
};

}  // namespace eonlab
