#pragma once

#include <list>
#include <optional>

#include "simulation/measured_run.h"

namespace eonlab {

/// Does the jobs of one experiment, one at a time, for one thread or worker.
/// It keeps the algorithms last used, as many as suits the size of the network.
class JobWorker {
 public:
  explicit JobWorker(Experiment experiment);

  /// Abandons any earlier run. The new one lasts until the next call.
  MeasuredRun& start(Job job);

 private:
  struct Kept {
    Kept(Point made_for, const PointSetup& setup)
        : point(made_for),
          network(setup.topology, setup.network),
          decider(network, setup.algorithm) {}

    Point point;
    Network network;
    Decider decider;
  };

  Experiment experiment_;
  std::list<Kept> kept_;  ///< The last used first.
  std::optional<MeasuredRun> run_;
};

}  // namespace eonlab
