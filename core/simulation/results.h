#pragma once

#include <map>
#include <set>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "simulation/metrics.h"
#include "simulation/statistics.h"

namespace eonlab {

/// Such as "1.1.0".
extern const char* const this_release;

/// One of several equal shares of a study, counted from 0.
struct Shard {
  int index = 0;
  int count = 1;

  bool operator==(const Shard&) const = default;
};

/// The finished runs of a study, or of one shard of it. Once complete, it is the same whatever
/// order they came in. Jobs and counts of runs cover its annexes too, and `points` are its own.
class Results {
 public:
  explicit Results(Experiment experiment, Shard shard = {});

  [[nodiscard]] const Experiment& experiment() const { return experiment_; }
  [[nodiscard]] Shard shard() const { return shard_; }
  [[nodiscard]] int points() const { return static_cast<int>(points_.size()); }

  /// The search for the load at the target blocking; null where there is no target.
  [[nodiscard]] const Results* capacity() const;
  /// In the order of the experiment's.
  [[nodiscard]] std::span<const Results> kept() const;

  /// One study among these results, and the number that jobs give its first point.
  struct Part {
    const Results* study;
    int first_point;
  };
  /// Itself first, and then as `studies_of` has them.
  [[nodiscard]] std::vector<Part> parts() const;

  /// Whether the job is this shard's, is lacking, and may yet turn out to be needed.
  [[nodiscard]] bool wants(Job job) const;

  /// Ignores a run that it does not want. A point with a precision to reach stops at the first
  /// count of runs that reaches it, and drops any later ones that finished early.
  /// \throws InputError if the outcome does not fit the point.
  void add(Job job, Outcome outcome, const std::string& release = this_release);
  /// \pre `other` has the same experiment.
  void add_all(const Results& other);

  /// By run number.
  [[nodiscard]] const std::map<int, Outcome>& runs(int point) const {
    return points_.at(point).runs;
  }
  [[nodiscard]] const std::vector<Column>& columns(int point) const {
    return points_.at(point).columns;
  }
  /// Where a metric with one number stands among them; -1 where the point does not have it.
  [[nodiscard]] int column(int point, std::string_view metric) const;
  [[nodiscard]] bool precision_met(int point) const { return points_.at(point).precise; }

  /// Over the runs that a point has so far, for one column of their outcomes.
  [[nodiscard]] Summary summary(int point, int column) const;

  /// Those that made its runs.
  [[nodiscard]] const std::set<std::string>& releases() const { return releases_; }
  [[nodiscard]] int finished() const { return finished_; }
  /// The fewest runs that it can end with. With a precision to reach, this grows.
  [[nodiscard]] int planned() const { return finished_ + missing_; }
  [[nodiscard]] int most_runs() const { return most_runs_; }
  [[nodiscard]] bool complete() const { return missing_ == 0; }

 private:
  struct Collected {
    std::vector<Column> columns;
    Offer offer;
    int owned = 0;  ///< The most runs that this shard does.
    std::map<int, Outcome> runs;
    int judged = 0;  ///< The first runs, with no gap, whose precision has been looked at.
    Sample sample;   ///< Of those.
    bool precise = false;
  };

  /// Shards take runs in turn. With a precision to reach they take whole points, because when a
  /// point stops depends on all its runs.
  [[nodiscard]] bool owns(Job job) const;
  /// The annex that holds a point past its own, which `job` is renumbered for; -1 if none does.
  [[nodiscard]] int annex_for(Job& job) const;
  void judge_precision(int number);
  [[nodiscard]] int missing(const Collected& point) const;

  Experiment experiment_;
  Shard shard_;
  std::vector<Collected> points_;
  std::vector<Results> annexes_;
  std::set<std::string> releases_;
  int all_points_;
  int most_runs_ = 0;
  int finished_ = 0;
  int missing_ = 0;
};

/// A point's mean and interval for one of `metrics`, by its key.
[[nodiscard]] Summary summary(const Results& results, int point, std::string_view metric);

/// The same for one point's value minus another's, run by run, over the runs that both have.
/// Runs of one number share their requests, so this is far sharper than comparing two intervals.
[[nodiscard]] Summary paired_difference(const Results& results, int first, int second,
                                        std::string_view metric);
/// The same where the second point is of `other` results.
[[nodiscard]] Summary paired_difference(const Results& results, int first, const Results& other,
                                        int second, std::string_view metric);

}  // namespace eonlab
