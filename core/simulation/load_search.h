#pragma once

#include <optional>

#include "simulation/measured_run.h"

namespace eonlab {

/// Finds the load at which one run has its setup's target blocking.
///
/// Every load that it tries gets that run's own requests, only closer together or further apart,
/// after an ample warm-up. Short trials come near the answer. Then trials of full length enclose
/// it within 7%, and it is read off between them, on a logarithmic scale of blocking.
class LoadSearch {
 public:
  /// `decider` was made for `setup`, and outlives this. \pre `setup.seeking`.
  LoadSearch(PointSetup setup, int number, Decider& decider);

  /// As for `MeasuredRun`.
  bool step(double seconds);
  [[nodiscard]] double fraction() const;
  /// One number: 0 where even a nearly empty network blocks more, and none where no load does.
  [[nodiscard]] Outcome outcome() const { return {*found_}; }

 private:
  struct Trial {
    double load;
    double blocking;
  };

  void start_trial();
  void learn(double blocking);
  [[nodiscard]] double interpolated() const;

  PointSetup setup_;
  int number_;
  Decider& decider_;
  std::optional<MeasuredRun> run_;
  int column_ = 0;  ///< Of the target's metric, in the outcome of `run_`.
  double load_;
  bool rough_ = true;
  double stride_ = 2;
  int full_trials_ = 0;
  std::optional<Trial> under_;
  std::optional<Trial> over_;
  std::optional<double> found_;
};

/// Roughly, warm-ups included. `topology` stands for the setup's own.
[[nodiscard]] double requests_a_search(const PointSetup& setup, const Topology& topology);

}  // namespace eonlab
