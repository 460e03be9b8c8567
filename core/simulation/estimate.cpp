#include "simulation/estimate.h"

#include <algorithm>
#include <utility>

#include "simulation/failure_tally.h"
#include "simulation/load_search.h"

namespace eonlab {
namespace {

/// Scaled from the time on a network of about 40 links with 320 slots.
double seconds_per_request(const PointSetup& setup, const Topology& topology) {
  const AlgorithmSpec& spec = setup.algorithm;
  const double seconds = info_of(spec).microseconds(spec.options) / 1e6;
  const double links = static_cast<double>(topology.links.size()) / 40;
  const double slots = setup.network.slots / 320.0;
  // Beyond this, a run seldom sees a pair of nodes twice, so caches stop paying.
  const double nodes = static_cast<double>(topology.nodes.size()) / 200;
  return seconds * std::max(0.2, links) * std::max(1.0, slots) * std::max(1.0, nodes);
}

}  // namespace

Estimate estimate(const Experiment& experiment) {
  Estimate size;
  for (const Experiment& study : studies_of(experiment)) {
    size.points += point_count(study);
    size.runs += static_cast<double>(point_count(study)) * run_limit(study);
    for (int sweep = 0; sweep < sweep_count(study); ++sweep) {
      // It is narrowed thousands of times at worst, and a network takes long to copy.
      Experiment bare = scenario_of(study, sweep);
      const Topology topology = std::exchange(bare.topology, {});
      for (int number = 0; number < point_count(bare); ++number) {
        const PointSetup setup = setup_of(bare, point_at(bare, number));
        const double requests = run_limit(study) * static_cast<double>(setup.requests) *
                                (study.seeking ? runs_a_search : 1);
        size.seconds += run_limit(study) * failure_seconds(setup, topology);
        size.requests += requests;
        size.seconds += requests * seconds_per_request(setup, topology);
      }
    }
  }
  return size;
}

}  // namespace eonlab
