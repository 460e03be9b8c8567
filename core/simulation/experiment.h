#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "network/network.h"
#include "routing/registry.h"
#include "simulation/traffic.h"

namespace eonlab {

/// What is measured one by one: nothing, each link, or each link and each pair of nodes.
enum class Places { none, links, all };

/// How often fibre is cut, and for how long.
struct Failures {
  bool measured = false;  ///< Whether runs work out the unavailability that this causes.
  double cuts_per_1000km_year = 2.7;
  double repair_hours = 12;

  /// The odds that a stretch of this length is down: it is so for odds / (1 + odds) of the time.
  [[nodiscard]] double odds(Metres length_m) const {
    return cuts_per_1000km_year * static_cast<double>(length_m) / 1e6 * repair_hours / 8760;
  }
};

/// The settings that a run needs, whatever its algorithm and load. The defaults are the paper's.
struct RunSettings {
  Topology topology;
  NetworkSettings network;
  TrafficSettings traffic;
  std::int64_t requests = 50'000;  ///< In each run, warm-up included.
  std::int64_t warmup = 1'000;
  std::uint64_t seed = 1;
  Places by_place = Places::none;
  Failures failures;
  /// Whether a connection that a failure leaves with no path is routed again.
  bool restoration = false;
  /// Where set, the study also finds the load at which `target_metric` is this.
  std::optional<double> target_blocking;
  std::string target_metric = "blocking";
  bool seeking = false;  ///< Whether a run is that search, in which case it has no load.
};

struct Experiment;

struct SweepValue {
  std::optional<double> number;  ///< All of a sweep's values have one, or none has.
  std::string label;             ///< Unique in its sweep.
  std::string text;              ///< As the setting itself would hold it in a link.
  std::string json;              ///< As a file lists it.
  std::function<void(Experiment&)> apply;
};

/// Repeats an experiment for each value of one setting, or of one option of its algorithms.
/// An algorithm without that option runs unchanged at each value, as a baseline.
struct Sweep {
  std::string setting;
  std::vector<SweepValue> values;
};

/// An earlier study, to be shown beside another. It keeps none itself.
struct KeptStudy {
  std::string name;
  std::shared_ptr<const Experiment> experiment;
};

/// Everything that decides a study's numbers.
struct Experiment : RunSettings {
  std::string topology_id;    ///< Blank unless `topology` is a built-in one.
  std::string traffic_model;  ///< As JSON text. Blank unless the traffic matrix came from one.
  std::vector<AlgorithmSpec> algorithms;
  std::vector<double> loads;  ///< In Erlang. With a request list, the one load that it offers.
  std::shared_ptr<const Sweep> sweep;
  std::vector<KeptStudy> kept;
  /// Whether each point gets a warm-up to suit its load, on top of `requests`.
  bool auto_warmup = false;
  int runs = 10;
  /// Where set, a point gets more than `runs` runs, up to `max_runs`, until the half-width of
  /// the interval of `precision_metric` is at most this share of its mean.
  std::optional<double> precision;
  std::string precision_metric = "blocking";
  int max_runs = 200;
};

/// One algorithm at one load and sweep value, as indices into the experiment's lists.
struct Point {
  int algorithm = 0;
  int load = 0;
  int sweep = 0;
};

/// One run of one point, both counted from 0. The points of `annexes_of` follow a study's own.
struct Job {
  int point = 0;
  int run = 0;
};

/// Points are numbered by algorithm, then load, then sweep value.
[[nodiscard]] int point_count(const Experiment& experiment);
[[nodiscard]] Point point_at(const Experiment& experiment, int number);
[[nodiscard]] int point_number(const Experiment& experiment, Point point);

/// 1 where there is no sweep.
[[nodiscard]] int sweep_count(const Experiment& experiment);
/// The most runs that a point can get.
[[nodiscard]] int run_limit(const Experiment& experiment);

/// The studies that run along with this one: the search for its target blocking if it has one,
/// and then those that it keeps.
[[nodiscard]] std::vector<Experiment> annexes_of(const Experiment& experiment);
/// The experiment, its annexes and theirs, in the order in which jobs number their points.
[[nodiscard]] std::vector<Experiment> studies_of(const Experiment& experiment);

/// The experiment with one value of its sweep applied, and no sweep.
[[nodiscard]] Experiment scenario_of(Experiment experiment, int sweep);
/// Whether runs of one number and load get the same requests, and count the same ones.
/// \pre Both are scenarios.
[[nodiscard]] bool same_requests(const Experiment& a, const Experiment& b);

/// Twelve holding times on average, and over so many arrivals, all but surely ten.
[[nodiscard]] std::int64_t ample_warmup(double load);

/// An experiment narrowed to one point: one algorithm, one load, and the sweep's value applied.
struct PointSetup : RunSettings {
  AlgorithmSpec algorithm;  ///< With every option filled in.
  double load = 0;

  [[nodiscard]] Traffic requests_of(int run) const {
    return {traffic, static_cast<int>(topology.nodes.size()), load, seed, run};
  }
};

[[nodiscard]] PointSetup setup_of(Experiment experiment, Point point);

/// Makes `list` the traffic, and gives the defaults that go with it: all of it, counted, once.
void replay(Experiment& experiment, std::shared_ptr<const std::vector<Arrival>> list);

}  // namespace eonlab
