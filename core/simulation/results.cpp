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

/// The half-width is the chance's, times the slope of the logarithm at its mean.
Summary in_nines(const Summary& chance) {
  constexpr double log10_e = 0.4342944819032518;
  Summary summary = {chance.count, nines(chance.mean), {}, {}};
  if (chance.ci95 && !std::isnan(summary.mean)) summary.ci95 = log10_e * *chance.ci95 / chance.mean;
  return summary;
}

}  // namespace

const char* const this_release = EONLAB_VERSION;

Results::Results(Experiment experiment, Shard shard)
    : experiment_(std::move(experiment)),
      shard_(shard),
      points_(point_count(experiment_)),
      all_points_(points()) {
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
    most_runs_ += point.owned;
  }
  for (Experiment& study : annexes_of(experiment_)) {
    const Results& annex = annexes_.emplace_back(std::move(study), shard);
    all_points_ += annex.all_points_;
    missing_ += annex.missing_;
    most_runs_ += annex.most_runs_;
  }
}

const Results* Results::capacity() const {
  return annexes_.size() > experiment_.kept.size() ? &annexes_.front() : nullptr;
}

std::span<const Results> Results::kept() const {
  return std::span(annexes_).last(experiment_.kept.size());
}

std::vector<Results::Part> Results::parts() const {
  std::vector<Part> all = {{this, 0}};
  int first_point = points();
  for (const Results& annex : annexes_) {
    for (const Part part : annex.parts())
      all.push_back({part.study, first_point + part.first_point});
    first_point += annex.all_points_;
  }
  return all;
}

int Results::annex_for(Job& job) const {
  if (job.point < points() || job.point >= all_points_) return -1;
  job.point -= points();
  int annex = 0;
  for (; job.point >= annexes_[annex].all_points_; ++annex)
    job.point -= annexes_[annex].all_points_;
  return annex;
}

bool Results::owns(Job job) const {
  if (job.point < 0 || job.point >= points() || job.run < 0 || job.run >= run_limit(experiment_)) {
    return false;
  }
  const int turn = experiment_.precision ? job.point : job.point * experiment_.runs + job.run;
  return turn % shard_.count == shard_.index;
}

bool Results::wants(Job job) const {
  if (const int annex = annex_for(job); annex >= 0) return annexes_[annex].wants(job);
  return owns(job) && !points_[job.point].precise && !points_[job.point].runs.contains(job.run);
}

void Results::add(Job job, Outcome outcome, const std::string& release) {
  if (!wants(job)) return;
  releases_.insert(release);
  if (const int number = annex_for(job); number >= 0) {
    Results& annex = annexes_[number];
    const std::pair before(annex.finished_, annex.missing_);
    annex.add(job, std::move(outcome), release);
    finished_ += annex.finished_ - before.first;
    missing_ += annex.missing_ - before.second;
    return;
  }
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
  assert(other.all_points_ == all_points_);
  for (const auto [study, first_point] : other.parts()) {
    for (int point = 0; point < study->points(); ++point) {
      for (const auto& [number, outcome] : study->runs(point))
        add({first_point + point, number}, outcome, *other.releases_.begin());
    }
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
  if (const std::string_view of = collected.columns.at(column).metric->nines_of; !of.empty())
    return in_nines(eonlab::summary(*this, point, of));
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
  return paired_difference(results, first, results, second, metric);
}

Summary paired_difference(const Results& results, int first, const Results& other, int second,
                          std::string_view metric) {
  const int ours = results.column(first, metric);
  const int theirs = other.column(second, metric);
  if (ours < 0 || theirs < 0) return {};
  const std::map<int, Outcome>& others = other.runs(second);
  Sample sample;
  for (const auto& [number, outcome] : results.runs(first)) {
    const auto twin = others.find(number);
    if (twin != others.end()) sample.add(outcome[ours] - twin->second[theirs]);
  }
  return counting_replays_once(results.experiment(), sample.summary());
}

}  // namespace eonlab
