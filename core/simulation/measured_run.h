#pragma once

#include <cstdint>

#include "routing/decider.h"
#include "simulation/decision_clock.h"
#include "simulation/metrics.h"
#include "simulation/snapshot_plan.h"

namespace eonlab {

/// One run of one point, for its metrics. Only the decision time depends on where its steps fall.
class MeasuredRun {
 public:
  /// `decider` was made for `setup`, and outlives this.
  MeasuredRun(const PointSetup& setup, int number, Decider& decider);

  /// Works for about `seconds`, but always makes headway. \return Whether it has ended.
  bool step(double seconds);
  /// From 0 to 1.
  [[nodiscard]] double fraction() const;
  /// \pre It has ended.
  [[nodiscard]] Outcome outcome();

 private:
  [[nodiscard]] bool ended() const {
    return served_ == requests_ && tally_.snapshots == std::ssize(plan_);
  }
  void take(const Snapshot& snapshot);
  /// \return False where the deadline came first.
  bool serve_until(std::int64_t count, double deadline);
  void record(const Decision& decision);

  Decider& decider_;
  Simulator simulator_;
  std::vector<Column> columns_;
  std::vector<Snapshot> plan_;
  Tally tally_;
  DecisionClock clock_;
  int number_;
  double load_;
  std::int64_t requests_;
  std::int64_t warmup_;
  bool untimed_;
  std::int64_t served_ = 0;
};

}  // namespace eonlab
