#include "simulation/job_worker.h"

#include <algorithm>

namespace eonlab {
namespace {

/// An algorithm's caches grow with the number of node pairs.
std::size_t deciders_to_keep(const Topology& topology) {
  const std::size_t pairs = topology.nodes.size() * topology.nodes.size();
  return std::clamp<std::size_t>(8'000 / pairs, 1, 8);
}

}  // namespace

JobWorker::JobWorker(const Experiment& experiment) : studies_(studies_of(experiment)) {}

void JobWorker::start(Job job) {
  run_.reset();
  search_.reset();
  std::size_t study = 0;
  for (; job.point >= point_count(studies_.at(study)); ++study)
    job.point -= point_count(studies_[study]);
  const Point point = point_at(studies_[study], job.point);
  const PointSetup setup = setup_of(studies_[study], point);
  const auto found = std::find_if(kept_.begin(), kept_.end(), [&](const Kept& kept) {
    return kept.study == study && kept.point.algorithm == point.algorithm &&
           kept.point.sweep == point.sweep;
  });
  if (found != kept_.end()) {
    kept_.splice(kept_.begin(), kept_, found);
  } else {
    while (kept_.size() >= deciders_to_keep(setup.topology)) kept_.pop_back();
    kept_.emplace_front(study, point, setup);
  }
  if (setup.seeking) {
    search_.emplace(setup, job.run, kept_.front().decider);
  } else {
    run_.emplace(setup, job.run, kept_.front().decider);
  }
}

}  // namespace eonlab
