#pragma once

#include <list>
#include <optional>

#include "simulation/load_search.h"

namespace eonlab {

/// Does the jobs of one experiment, one at a time, for one thread or worker.
/// It keeps the algorithms last used, as many as suits the size of the network.
class JobWorker {
 public:
  explicit JobWorker(const Experiment& experiment);

  /// Abandons any earlier job.
  void start(Job job);

  // As for `MeasuredRun`, on the job last started.
  bool step(double seconds) { return run_ ? run_->step(seconds) : search_.value().step(seconds); }
  [[nodiscard]] double fraction() const { return run_ ? run_->fraction() : search_->fraction(); }
  [[nodiscard]] Outcome outcome() { return run_ ? run_->outcome() : search_->outcome(); }

 private:
  struct Kept {
    Kept(std::size_t of_study, Point made_for, const PointSetup& setup)
        : study(of_study),
          point(made_for),
          network(setup.topology, setup.network),
          decider(network, setup.algorithm) {}

    std::size_t study;
    Point point;
    Network network;
    Decider decider;
  };

  std::vector<Experiment> studies_;
  std::list<Kept> kept_;  ///< The last used first.
  std::optional<MeasuredRun> run_;
  std::optional<LoadSearch> search_;
};

}  // namespace eonlab
