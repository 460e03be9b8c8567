#include "formats/results/warnings.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <functional>
#include <set>

#include "base/strings.h"
#include "formats/experiment/fibre_checks.h"
#include "formats/experiment/labels.h"
#include "formats/results/comparison.h"
#include "formats/results/results_file.h"
#include "formats/topology/listing.h"
#include "formats/topology/survey.h"

namespace eonlab {
namespace {

using Warnings = std::vector<std::string>;

constexpr double least_warmup_holding_times = 5;
/// With fewer of any of these, intervals were found to miss too often: see docs/validation.md.
constexpr double least_blocked_requests = 100;
constexpr int least_runs_that_block = 10;
constexpr int least_runs_for_precision = 30;

/// "a, b, c and 4 more".
std::string some_of(std::vector<std::string> names) {
  constexpr std::size_t most = 3;
  if (names.size() <= most + 1) return join(names);
  const std::size_t others = names.size() - most;
  names.resize(most);
  return join(names) + " and " + std::to_string(others) + " more";
}

/// A sentence that names the points with runs for which `holds`, or an algorithm alone where that
/// is all of its points. Blank where there is none.
std::string points_where(const Results& results, const std::function<bool(int)>& holds) {
  const Experiment& experiment = results.experiment();
  const int length = results.points() / static_cast<int>(experiment.algorithms.size());
  std::vector<std::string> curves;
  for (int first = 0; first < results.points(); first += length) {
    std::vector<std::string> places;
    for (int point = first; point < first + length; ++point) {
      if (results.runs(point).empty() || !holds(point)) continue;
      const Point place = point_at(experiment, point);
      std::string text =
          experiment.seeking ? "" : number_text(experiment.loads[place.load]) + " Erlang";
      if (const SweepValue* value = sweep_value_of(results, point)) {
        text += (text.empty() ? "" : " with ") + setting_name(experiment.sweep->setting) + " " +
                value->label;
      }
      places.push_back(text);
    }
    if (places.empty()) continue;
    curves.push_back(point_label(results, first) +
                     (std::ssize(places) < length ? " at " + some_of(places) : ""));
  }
  std::string text;
  for (const std::string& curve : curves) text += (text.empty() ? " This affects " : "; ") + curve;
  return text.empty() ? text : text + ".";
}

/// The mean of one of a point's numbers; 0 where it has none.
double mean_of(const Results& results, int point, std::string_view key,
               std::string_view part = "") {
  const std::vector<Column>& columns = results.columns(point);
  for (int i = 0; i < std::ssize(columns); ++i) {
    if (columns[i].metric->key == key && columns[i].name == part)
      return std::fmax(0, results.summary(point, i).mean);
  }
  return 0;
}

/// What stands between some nodes and their second route.
std::string bottlenecks(const Experiment& experiment) {
  const Topology& topology = experiment.topology;
  const bool by_risk = experiment.network.disjoint == Disjoint::risk;
  const Survey survey = survey_topology(topology, by_risk ? survey_steps : 0);
  std::vector<std::string> bridges;
  std::vector<std::string> nodes;
  for (const LinkId link : survey.bridges)
    bridges.push_back(link_label(topology, topology.links[link]));
  for (const NodeId node : survey.cut_nodes) nodes.push_back(quote(topology.nodes[node].name));
  std::string text;
  if (survey.components > 1)
    text += " The network falls into " + counted(survey.components, "unconnected part") + ".";
  if (!bridges.empty())
    text += " It has " + counted(bridges.size(), "bridge") + ": " + some_of(bridges) + ".";
  if (!nodes.empty() && experiment.network.disjoint == Disjoint::node) {
    text += " It has " + counted(nodes.size(), "cut node") + ": " + some_of(nodes) + ".";
  }
  if (by_risk && survey.risk_unprotectable_pairs > survey.unprotectable_pairs) {
    text += (survey.unchecked_pairs > 0 ? " It has at least " : " It has ") +
            counted(survey.risk_unprotectable_pairs, "node pair") +
            " with no two routes that share no link and no risk group.";
  }
  return text.starts_with(" It") ? " The network" + text.substr(3) : text;
}

void warn_of_blocking_when_empty(const Results& results, Warnings& warnings) {
  const auto warn = [&](std::string_view key, std::string_view part, const char* cause) {
    double most = 0;
    const std::string points = points_where(results, [&](int point) {
      const double share = mean_of(results, point, key, part);
      most = std::max(most, share);
      return share > 0;
    });
    if (points.empty()) return false;
    warnings.push_back(
        fmt::format("{}{:.3g}% of requests would be blocked even by an empty network: {}.{}",
                    results.points() > 1 ? "Up to " : "", 100 * most, cause, points));
    return true;
  };
  const std::string_view reason = "blocking_by_reason";
  if (warn(reason, "no_disjoint_route", "no route, or no disjoint backup")) {
    int first = 0;
    while (mean_of(results, first, reason, "no_disjoint_route") == 0) ++first;
    const Experiment& experiment = results.experiment();
    std::string text = bottlenecks(scenario_of(experiment, point_at(experiment, first).sweep));
    constexpr std::string_view subject = " The network";
    if (experiment.sweep && experiment.sweep->setting == "topology" && text.starts_with(subject))
      text.insert(subject.size(), " " + quote(sweep_value_of(results, first)->label));
    warnings.back() += text;
  }
  warn(reason, "out_of_reach",
       fibre_use(results.experiment()).reach_tables
           ? "beyond the reach of every modulation"
           : "their paths are too noisy for every modulation");
  bool layered = false;
  for (int sweep = 0; sweep < sweep_count(results.experiment()); ++sweep)
    layered |= layer_count(scenario_of(results.experiment(), sweep).network) > 1;
  warn("too_wide", "",
       layered ? "they need more slots than one band of one core has"
               : "they need more slots than a fibre has");
  warn(reason, "missed", "the algorithm misses routes that exist");
}

void warn_of_rough_intervals(const Results& results, Warnings& warnings) {
  const auto warn = [&](const char* before, const std::string& after,
                        const std::function<bool(int)>& holds) {
    if (const std::string points = points_where(results, holds); !points.empty())
      warnings.push_back(before + points + after);
  };
  const auto blocked = [&](int point) {
    return mean_of(results, point, "rejected") * static_cast<double>(results.runs(point).size());
  };
  const std::string raise = " Raise " + setting_name("requests") + " or " + setting_name("runs");
  warn("Where nothing was blocked, only an upper bound is known.",
       raise + " to measure the blocking.", [&](int point) { return blocked(point) == 0; });
  warn("Some blocking figures rest on a handful of events.",
       " With under 100 blocked requests, or runs with none, an interval misses the true value "
       "more often than 1 time in 20, because blocking comes in bursts." +
           raise + ".",
       [&](int point) {
         const std::map<int, Outcome>& runs = results.runs(point);
         const int column = results.column(point, "rejected");
         const auto with_any = std::count_if(
             runs.begin(), runs.end(), [&](const auto& run) { return run.second[column] > 0; });
         return with_any > 0 && (blocked(point) < least_blocked_requests ||
                                 (with_any < least_runs_that_block && with_any < std::ssize(runs)));
       });
  warn("Some points met the precision in fewer than 30 runs.",
       " Runs that agree by luck then end a point early, and its interval misses the true value "
       "nearer 1 time in 10 than in 20. Raise " +
           setting_name("runs") + " to 30.",
       [&](int point) {
         return results.precision_met(point) &&
                std::ssize(results.runs(point)) < least_runs_for_precision;
       });
}

std::optional<std::string> warmup_wording(const Experiment& experiment) {
  // A list's results are those of the list, and estimate no steady state.
  if (experiment.traffic.list) return std::nullopt;
  double shortest = least_warmup_holding_times;
  std::set<double> loads;
  for (int sweep = 0; sweep < sweep_count(experiment); ++sweep) {
    Experiment bare = scenario_of(experiment, sweep);
    bare.topology = {};
    for (Point point; point.load < std::ssize(bare.loads); ++point.load) {
      const PointSetup setup = setup_of(bare, point);
      // A cap of c leaves a mean holding time of under c / 2.
      const double holding = std::min(1.0, setup.traffic.holding_cap.value_or(2) / 2);
      const double holding_times = static_cast<double>(setup.warmup) / (setup.load * holding);
      shortest = std::min(shortest, holding_times);
      if (holding_times < least_warmup_holding_times) loads.insert(setup.load);
    }
  }
  if (loads.empty()) return std::nullopt;
  return fmt::format(
      "The warm-up is under five holding times. At {} Erlang{} {} of them, so the network is still "
      "filling when counting starts. Blocking and utilisation then come out too low, however "
      "narrow their intervals. {}",
      number_text(*loads.begin()),
      loads.size() > 1 ? " and above it lasts as little as" : " it lasts",
      number_text(std::floor(shortest * 1000) / 1000),
      experiment.sweep && experiment.sweep->setting == "warmup"
          ? "Give longer ones in the sweep."
          : "Set " + setting_name("warmup") + R"( to "auto".)");
}

void warn_once(Warnings& warnings, const std::string& warning) {
  if (std::find(warnings.begin(), warnings.end(), warning) == warnings.end())
    warnings.push_back(warning);
}

void warn_of_groups_in_use(const Experiment& experiment, Warnings& warnings) {
  const auto warn = [&](const std::string& warning) { warn_once(warnings, warning); };
  for (int sweep = 0; sweep < sweep_count(experiment); ++sweep) {
    const Experiment scenario = scenario_of(experiment, sweep);
    const Topology& topology = scenario.topology;
    const std::string network =
        "the network" + (topology.name.empty() ? "" : " " + quote(topology.name));
    if (scenario.network.disjoint == Disjoint::risk && topology.risks.empty()) {
      warn(setting_name("disjoint") + R"( is "risk", but )" + network +
           R"( has no risk groups, so it is the same as "link".)");
    }
    std::vector<std::string> lengthless;
    for (const RiskGroup& risk : topology.risks) {
      if (risk.length_m == 0) lengthless.push_back(quote(risk.name));
    }
    if (!scenario.failures.measured || lengthless.empty()) continue;
    warn("Downtime may be far too low, because " + network + " has " +
         counted(lengthless.size(), "risk group") +
         " of 0 km, and such a group never fails. Give " + some_of(lengthless) +
         " the length of the shared stretch" +
         key_or_label(R"-(: "km" in JSON, or "Duct (2.5 km)" in a table's cell.)-",
                      ", under Risk groups in the Network view."));
  }
}

void warn_of_loads_not_found(const Results& search, Warnings& warnings) {
  const auto warn = [&](const char* before, bool (*holds)(double load)) {
    const std::string points = points_where(search, [&](int point) {
      const std::map<int, Outcome>& runs = search.runs(point);
      return std::any_of(runs.begin(), runs.end(),
                         [&](const auto& run) { return holds(run.second[0]); });
    });
    if (!points.empty()) warnings.push_back(before + points);
  };
  warn(
      "In some runs even a nearly empty network blocks more than the target, and the load carried "
      "counts as 0.",
      [](double load) { return load == 0; });
  warn("In some runs no load up to a million Erlang reaches the target blocking.",
       [](double load) { return std::isnan(load); });
}

void warn_of_wide_bounds(const Results& results, Warnings& warnings) {
  constexpr double small_share = 0.2;
  const std::string points = points_where(results, [&](int point) {
    return mean_of(results, point, "unavailability_bound") >
           small_share * mean_of(results, point, "unavailability");
  });
  if (points.empty()) return;
  warnings.push_back(
      "Some downtime figures may be too low by more than a fifth, because not every set of "
      "failures could be counted." +
      points + " The downtime tables say by how much at most.");
}

/// Those that one study has by itself.
Warnings study_warnings(const Results& results) {
  const Experiment& experiment = results.experiment();
  Warnings warnings;
  if (const std::optional<std::string> warning = warmup_wording(experiment))
    warnings.push_back(*warning);
  warn_of_groups_in_use(experiment, warnings);
  for (const std::string& warning : noise_warnings(experiment)) warn_once(warnings, warning);
  warn_of_blocking_when_empty(results, warnings);
  const std::string unproven = points_where(results, [&](int point) {
    return mean_of(results, point, "unproven") +
               mean_of(results, point, "blocking_by_reason", "unproven") >
           0;
  });
  if (!unproven.empty()) {
    warnings.push_back("Some searches ran out of steps, so the results are not exact." + unproven +
                       " Where the algorithm has a budget, raise it.");
  }
  warn_of_wide_bounds(results, warnings);
  if (experiment.traffic.list && run_limit(experiment) > 1) {
    warnings.emplace_back(
        "Every run replays the same requests, so runs that agree count as one. An interval shows "
        "only the algorithm's own chance, and says nothing of other traffic.");
  }
  // A shard's runs are only some of those that its study will be judged by.
  if (!experiment.traffic.list && results.shard().count == 1)
    warn_of_rough_intervals(results, warnings);
  if (results.capacity() != nullptr) warn_of_loads_not_found(*results.capacity(), warnings);
  return warnings;
}

Warnings warning_wordings(const Results& results) {
  Warnings warnings = study_warnings(results);
  const auto length = [](const Results& study) {
    const PointSetup setup = setup_of(study.experiment(), {});
    return setup.requests - setup.warmup;
  };
  for (std::size_t i = 0; i < results.kept().size(); ++i) {
    if (length(results.kept()[i]) != length(results)) {
      warnings.push_back("Numbers of rejected requests cannot be compared with those of " +
                         quote(results.experiment().kept[i].name) +
                         ", whose runs count another number of requests. Compare the blocking.");
    }
    for (const std::string& warning : study_warnings(results.kept()[i]))
      warnings.push_back("In the kept study " + quote(results.experiment().kept[i].name) + ": " +
                         warning);
  }
  if (!results.complete()) {
    warnings.push_back("This is unfinished: it has " + counted(results.finished(), "run") + " of " +
                       std::to_string(results.planned()) + ".");
  }
  if (results.releases().contains(unnamed_release)) {
    warnings.push_back(
        std::string("Release ") + unnamed_release + " made " +
        (results.releases().size() > 1 ? "some of " : "") +
        "these runs. Survival, fragmentation, some shared backups and ties in request lists have "
        "been corrected since. Run the study afresh, into a new file, where they matter.");
  } else if (results.releases().size() > 1) {
    warnings.push_back("These runs come from several releases: " + releases_text(results) + ".");
  }
  return warnings;
}

Warnings all_worded(Warnings warnings, Naming naming) {
  for (std::string& warning : warnings) warning = worded(warning, naming);
  return warnings;
}

}  // namespace

std::vector<std::string> warnings_of(const Results& results) {
  return all_worded(warning_wordings(results), Naming::keys);
}

std::optional<std::string> warmup_warning(const Experiment& experiment) {
  const std::optional<std::string> wording = warmup_wording(experiment);
  return wording ? std::optional(worded(*wording, Naming::keys)) : std::nullopt;
}

std::vector<std::string> labelled_warnings(const Results& results, Detail detail) {
  if (detail == Detail::full) return all_worded(warning_wordings(results), Naming::labels);
  const std::optional<std::string> wording = warmup_wording(results.experiment());
  return wording ? Warnings{worded(*wording, Naming::labels)} : Warnings{};
}

}  // namespace eonlab
