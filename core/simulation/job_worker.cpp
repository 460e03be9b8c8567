#include "simulation/job_worker.h"

#include <algorithm>
#include <utility>

namespace eonlab {
namespace {

/// An algorithm's caches grow with the number of node pairs.
std::size_t deciders_to_keep(const Topology& topology) {
  const std::size_t pairs = topology.nodes.size() * topology.nodes.size();
  return std::clamp<std::size_t>(8'000 / pairs, 1, 8);
}

}  // namespace

JobWorker::JobWorker(Experiment experiment) : experiment_(std::move(experiment)) {}

MeasuredRun& JobWorker::start(Job job) {
  run_.reset();
  const Point point = point_at(experiment_, job.point);
  const PointSetup setup = setup_of(experiment_, point);
  const auto found = std::find_if(kept_.begin(), kept_.end(), [&](const Kept& kept) {
    return kept.point.algorithm == point.algorithm && kept.point.sweep == point.sweep;
  });
  if (found != kept_.end()) {
    kept_.splice(kept_.begin(), kept_, found);
  } else {
    if (kept_.size() == deciders_to_keep(setup.topology)) kept_.pop_back();
    kept_.emplace_front(point, setup);
  }
  return run_.emplace(setup, job.run, kept_.front().decider);
}

}  // namespace eonlab
