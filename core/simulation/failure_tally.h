#pragma once

#include <vector>

#include "routing/outage.h"
#include "simulation/places.h"
#include "simulation/simulator.h"

namespace eonlab {

/// What failures would do to a run's connections, summed over its snapshots.
class FailureTally {
 public:
  /// Of `Unavailability`.
  struct Sum {
    double count = 0;
    double least = 0;
    double bound = 0;
  };

  /// `network` must outlive this. The run takes `snapshots` in all.
  FailureTally(const PointSetup& setup, const Network& network, int snapshots);

  /// `number` counts from 0, and `pairs` are the run's `measured_pairs`.
  void snapshot(const Simulator& simulator, int number, const std::vector<NodePair>& pairs);

  Survival survival;  ///< Also over the links.
  Sum all;            ///< Over every live connection.
  Sum worst;          ///< Over the least available one of each snapshot.
  std::vector<Sum> by_pair;

 private:
  void cut_each_link(const Occupancy& occupancy, std::span<const Carried> live, int number);

  Failures failures_;
  Outage outage_;
  bool sparing_;  ///< Whether the slow measures are taken at only one snapshot in five.
};

/// Roughly what `failures` and `restoration` add to a run on `topology`.
[[nodiscard]] double failure_seconds(const PointSetup& setup, const Topology& topology);

}  // namespace eonlab
