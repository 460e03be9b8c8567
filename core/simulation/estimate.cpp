#include "simulation/estimate.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "simulation/failure_tally.h"
#include "simulation/load_search.h"

namespace eonlab {
namespace {

/// Scaled from the time on about 40 links with 320 slots. The powers, 5/4 and 3/4, were fitted to
/// the built-in algorithms on networks of up to 2,000 nodes and 4,096 slots.
double seconds_per_request(const PointSetup& setup, const Topology& topology) {
  const AlgorithmSpec& spec = setup.algorithm;
  const AlgorithmInfo& info = info_of(spec);
  const int links = static_cast<int>(topology.links.size());
  const double size = std::max(0.3, links / 40.0);
  const double slots = std::max(1.0, total_slots(setup.network) / 320.0);
  double microseconds = info.microseconds(spec.options) * size * std::sqrt(std::sqrt(size));
  if (info.microseconds_on)
    microseconds = info.microseconds_on(spec.options, links).value_or(microseconds);
  return microseconds * slots / std::sqrt(std::sqrt(slots)) / 1e6;
}

}  // namespace

Estimate estimate(const Experiment& experiment, const std::function<bool(Job)>& wanted) {
  Estimate size;
  for (const Experiment& study : studies_of(experiment)) {
    const int first_point = std::exchange(size.points, size.points + point_count(study));
    for (int sweep = 0; sweep < sweep_count(study); ++sweep) {
      // It is narrowed thousands of times at worst, and a network takes long to copy.
      Experiment bare = scenario_of(study, sweep);
      const Topology topology = std::exchange(bare.topology, {});
      for (int number = 0; number < point_count(bare); ++number) {
        Point point = point_at(bare, number);
        const PointSetup setup = setup_of(bare, point);
        point.sweep = sweep;
        int runs = run_limit(study);
        for (int run = 0; wanted && run < run_limit(study); ++run)
          runs -= wanted({first_point + point_number(study, point), run}) ? 0 : 1;
        size.runs += runs;
        const double requests = runs * (study.seeking ? requests_a_search(setup, topology)
                                                      : static_cast<double>(setup.requests));
        size.seconds += runs * failure_seconds(setup, topology);
        size.requests += requests;
        size.seconds += requests * seconds_per_request(setup, topology);
      }
    }
  }
  return size;
}

}  // namespace eonlab
