#include "simulation/experiment.h"

#include <algorithm>
#include <cmath>

namespace eonlab {

int sweep_count(const Experiment& experiment) {
  return experiment.sweep ? static_cast<int>(experiment.sweep->values.size()) : 1;
}

int point_count(const Experiment& experiment) {
  return static_cast<int>(experiment.algorithms.size() * experiment.loads.size()) *
         sweep_count(experiment);
}

Point point_at(const Experiment& experiment, int number) {
  const int sweeps = sweep_count(experiment);
  const int loads = static_cast<int>(experiment.loads.size());
  return {number / sweeps / loads, number / sweeps % loads, number % sweeps};
}

int run_limit(const Experiment& experiment) {
  return experiment.precision ? experiment.max_runs : experiment.runs;
}

PointSetup setup_of(Experiment experiment, Point point) {
  if (experiment.sweep)
    experiment.sweep->apply(experiment, experiment.sweep->values.at(point.sweep));
  const double load = experiment.loads.at(point.load);
  if (experiment.auto_warmup) {
    // Twelve holding times on average, and over so many arrivals, all but surely ten.
    experiment.warmup = std::max<std::int64_t>(1'000, std::llround(std::ceil(12 * load)));
    experiment.requests += experiment.warmup;
  }
  return {std::move(static_cast<RunSettings&>(experiment)),
          complete(experiment.algorithms.at(point.algorithm)), load};
}

void replay(Experiment& experiment, std::shared_ptr<const std::vector<Arrival>> list) {
  experiment.loads = {offered_load(*list)};
  experiment.requests = std::ssize(*list);
  experiment.warmup = 0;
  experiment.runs = 1;
  experiment.traffic.list = std::move(list);
}

}  // namespace eonlab
