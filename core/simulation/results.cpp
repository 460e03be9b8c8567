#include "simulation/results.h"

#include <algorithm>
#include <cassert>
#include <cmath>
#include <utility>

#include "base/strings.h"
#include "simulation/rate_groups.h"

namespace eonlab {
namespace {

/// −ln 0.05: with more events than this to be expected, seeing none has a chance below 5%.
constexpr double events_unseen95 = 2.995732273553991;

/// Two runs agree by chance too often for their interval to stop a point.
constexpr int fewest_runs_to_judge = 3;

/// Requests are blocked in bursts, and it is the bursts that come independently. One holds about
/// as many requests as the traffic overshoots its mean by, which is the root of the load and more
/// where rates differ, and no more than arrive in a holding time. This errs on the large side.
double largest_mean_burst(double load, const Offer& offer) {
  return 1 + std::min(load, std::sqrt(load) * offer.peak_to_mean_gbps);
}

/// Runs of a request list that all agree are one run, done again. They give no interval.
Summary counting_replays_once(const Experiment& experiment, Summary summary) {
  if (experiment.traffic.list && summary.ci95 == 0.0) summary.ci95.reset();
  return summary;
}

}  // namespace

const char* const this_release = EONLAB_VERSION;

Results::Results(Experiment experiment, Shard shard)
    : experiment_(std::move(experiment)), shard_(shard), points_(point_count(experiment_)) {
  for (int number = 0; number < points(); ++number) {
    Collected& point = points_[number];
    const Point place = point_at(experiment_, number);
    if (place.load == 0) {
      const PointSetup setup = setup_of(experiment_, place);
      point.columns = columns_of(setup);
      point.offer = {static_cast<double>(setup.requests - setup.warmup),
                     RateGroups(setup.traffic).peak_to_mean()};
    } else {
      point = points_[number - sweep_count(experiment_)];
    }
    point.owned = 0;
    for (int run = 0; run < run_limit(experiment_); ++run) {
      point.owned += static_cast<int>(owns({number, run}));
    }
    missing_ += missing(point);
  }
}

bool Results::owns(Job job) const {
  if (job.point < 0 || job.point >= points() || job.run < 0 || job.run >= run_limit(experiment_)) {
    return false;
  }
  const int turn = experiment_.precision ? job.point : job.point * experiment_.runs + job.run;
  return turn % shard_.count == shard_.index;
}

bool Results::wants(Job job) const {
  return owns(job) && !points_[job.point].precise && !points_[job.point].runs.contains(job.run);
}

void Results::add(Job job, Outcome outcome, const std::string& release) {
  if (!wants(job)) return;
  releases_.insert(release);
  Collected& point = points_[job.point];
  if (outcome.size() != point.columns.size()) {
    throw InputError("A run's numbers do not belong to this study.");
  }
  finished_ -= static_cast<int>(point.runs.size());
  missing_ -= missing(point);
  point.runs.emplace(job.run, std::move(outcome));
  judge_precision(job.point);
  finished_ += static_cast<int>(point.runs.size());
  missing_ += missing(point);
}

void Results::add_all(const Results& other) {
  assert(other.points() == points());
  for (int point = 0; point < points(); ++point) {
    for (const auto& [number, outcome] : other.runs(point))
      add({point, number}, outcome, *other.releases_.begin());
  }
  releases_.insert(other.releases_.begin(), other.releases_.end());
}

void Results::judge_precision(int number) {
  if (!experiment_.precision) return;
  Collected& point = points_[number];
  const int judged_by = column(number, experiment_.precision_metric);
  while (!point.precise && point.runs.contains(point.judged)) {
    point.sample.add(point.runs.at(point.judged++).at(judged_by));
    const Summary so_far = point.sample.summary();
    point.precise = point.judged >= std::max(experiment_.runs, fewest_runs_to_judge) &&
                    so_far.mean > 0 && so_far.ci95 &&
                    *so_far.ci95 <= *experiment_.precision * so_far.mean;
  }
  if (point.precise) point.runs.erase(point.runs.lower_bound(point.judged), point.runs.end());
}

int Results::missing(const Collected& point) const {
  const int have = static_cast<int>(point.runs.size());
  if (point.precise || have == point.owned) return 0;
  return experiment_.precision ? std::max(experiment_.runs - have, 1) : point.owned - have;
}

int Results::column(int point, std::string_view metric) const {
  const Metric* wanted = &metric_named(metric);
  const std::vector<Column>& all = columns(point);
  const auto found =
      std::find_if(all.begin(), all.end(), [&](const Column& one) { return one.metric == wanted; });
  return found == all.end() ? -1 : static_cast<int>(found - all.begin());
}

Summary Results::summary(int point, int column) const {
  const Collected& collected = points_.at(point);
  Sample sample;
  for (const auto& [number, outcome] : collected.runs) sample.add(outcome.at(column));
  Summary result = counting_replays_once(experiment_, sample.summary());
  const auto at_most = collected.columns.at(column).metric->at_most;
  // A list's requests are no sample of anything, so its count is all that can be said.
  if (result.mean == 0 && at_most != nullptr && !experiment_.traffic.list) {
    const double load = experiment_.loads[point_at(experiment_, point).load];
    result.upper95 =
        at_most(events_unseen95 * largest_mean_burst(load, collected.offer) / result.count,
                collected.offer);
  }
  return result;
}

Summary summary(const Results& results, int point, std::string_view metric) {
  const int column = results.column(point, metric);
  return column < 0 ? Summary() : results.summary(point, column);
}

Summary paired_difference(const Results& results, int first, int second, std::string_view metric) {
  const int ours = results.column(first, metric);
  const int theirs = results.column(second, metric);
  if (ours < 0 || theirs < 0) return {};
  const std::map<int, Outcome>& others = results.runs(second);
  Sample sample;
  for (const auto& [number, outcome] : results.runs(first)) {
    const auto other = others.find(number);
    if (other != others.end()) sample.add(outcome[ours] - other->second[theirs]);
  }
  return counting_replays_once(results.experiment(), sample.summary());
}

}  // namespace eonlab
