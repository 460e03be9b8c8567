#include "formats/results/results_file.h"

#include <nlohmann/json.hpp>

#include "base/strings.h"
#include "formats/experiment/experiment_file.h"
#include "formats/experiment/values.h"
#include "formats/results/comparison.h"
#include "formats/results/warnings.h"

namespace eonlab {
namespace {

void add_summary(Json& object, const Summary& summary) {
  object["mean"] = summary.mean;  // `no_value` is written as null.
  object["ci95"] = summary.ci95 ? Json(*summary.ci95) : Json();
  if (summary.upper95) object["upper95"] = *summary.upper95;
}

void add_column(Json& object, const Results& results, int point, int column, Detail detail) {
  add_summary(object, results.summary(point, column));
  if (detail == Detail::brief) return;
  Json& values = object["runs"] = Json::array();
  for (const auto& [number, outcome] : results.runs(point))
    values.push_back(number_json(outcome[column]));
}

void add_place(Json& object, const Experiment& experiment, int point) {
  const Point place = point_at(experiment, point);
  object["load"] = number_json(experiment.loads[place.load]);
  if (experiment.sweep) object["sweep_value"] = number_json(experiment.sweep->values[place.sweep]);
}

/// The keys that tell a point from the others.
Json point_identity(const Results& results, int point) {
  const Experiment& experiment = results.experiment();
  Json object = roomy_object(metrics().size() + 8);
  object["algorithm"] = experiment.algorithms[point_at(experiment, point).algorithm].id;
  object["label"] = point_label(results, point);
  add_place(object, experiment, point);
  return object;
}

Json point_json(const Results& results, int point, Detail detail) {
  const std::map<int, Outcome>& runs = results.runs(point);
  Json object = point_identity(results, point);
  object["run_count"] = runs.size();
  if (!runs.empty() && runs.rbegin()->first >= static_cast<int>(runs.size())) {
    for (const auto& [number, outcome] : runs) object["run_numbers"].push_back(number);
  }
  if (results.experiment().precision) object["precision_met"] = results.precision_met(point);
  const std::vector<Column>& columns = results.columns(point);
  int column = 0;
  for (const Metric& metric : metrics()) {
    const std::string key(metric.key);
    if (metric.breakdown && !metric.by_place) object[key] = Json::array();
    for (; column < std::ssize(columns) && columns[column].metric == &metric; ++column) {
      if (metric.by_place && detail == Detail::brief) continue;
      Json& entry = metric.breakdown ? object[key].emplace_back() : object[key];
      if (metric.breakdown) entry["name"] = columns[column].name;
      add_column(entry, results, point, column, detail);
    }
  }
  return object;
}

Json difference_json(const Results& results, Rivals rivals) {
  Json object;
  object["first"] = point_label(results, rivals.first);
  object["second"] = point_label(results, rivals.second);
  add_place(object, results.experiment(), rivals.first);
  object["run_count"] = paired_difference(results, rivals.first, rivals.second, "rejected").count;
  for (const Metric& metric : metrics()) {
    if (metric.claim.empty() || results.column(rivals.first, metric.key) < 0) continue;
    const Comparison comparison = compare(results, rivals, metric.key);
    Json& entry = object[std::string(metric.key)];
    add_summary(entry, comparison.difference);
    entry["verdict"] = comparison.verdict;
    entry["text"] = comparison.text;
  }
  return object;
}

Shard read_shard(const Json* value) {
  if (value == nullptr) return {};
  const Members members(*value, {"index", "count"}, "shard");
  const double count =
      read_number(members.at("count"), "The shard's count", {1, max_study_runs, true});
  const double index = read_number(members.at("index"), "The shard's index", {0, count - 1, true});
  return {static_cast<int>(index), static_cast<int>(count)};
}

const Json* find_statistic(const Json& point, const Column& column) {
  const Json* entries = find_member(point, column.metric->key);
  if (entries == nullptr || !column.metric->breakdown) return entries;
  // From where we write it, or thousands of parts would take a square of steps.
  for (std::size_t i = 0; entries->is_array() && i < entries->size(); ++i) {
    const Json& entry = (*entries)[(column.part + i) % entries->size()];
    const Json* name = find_member(entry, "name");
    if (name != nullptr && *name == column.name) return &entry;
  }
  return nullptr;
}

/// The values of each column of the point's outcomes, run by run. All are equally long.
std::vector<std::vector<double>> read_columns(const Json& object,
                                              const std::vector<Column>& wanted) {
  std::vector<std::vector<double>> columns;
  for (const Column& column : wanted) {
    const Json* statistic = find_statistic(object, column);
    const Json* runs = statistic == nullptr ? nullptr : find_member(*statistic, "runs");
    if (runs == nullptr && column.metric->by_place)
      throw InputError("It lacks " + quote(column.name) + " in " + quote(column.metric->key) + ".");
    if (runs == nullptr && columns.empty()) throw InputError("It lacks the runs of \"rejected\".");
    columns.push_back(runs != nullptr ? outcome_from_json(*runs)
                                      : Outcome(columns.front().size(), no_value));
    if (columns.back().size() != columns.front().size()) {
      throw InputError("Its metrics have different numbers of runs.");
    }
  }
  return columns;
}

void read_point(const Json& object, int point, const std::vector<std::string>& releases,
                Results& results) {
  const Json identity = point_identity(results, point);
  for (const char* key : {"algorithm", "load", "sweep_value"}) {
    const Json* expected = find_member(identity, key);
    const Json* found = find_member(object, key);
    if (expected != nullptr && (found == nullptr || *found != *expected)) {
      throw InputError("By the experiment, its " + std::string(key) + " should be " +
                       describe_json(*expected) + ".");
    }
  }
  const std::vector<std::vector<double>> columns = read_columns(object, results.columns(point));
  const Json* numbers = find_member(object, "run_numbers");
  if (numbers != nullptr && (!numbers->is_array() || numbers->size() != columns.front().size())) {
    throw InputError("Its run_numbers do not match its runs.");
  }
  for (std::size_t i = 0; i < columns.front().size(); ++i) {
    Job job = {point, static_cast<int>(i)};
    if (numbers != nullptr) {
      job.run = static_cast<int>(
          read_number((*numbers)[i], "Each of run_numbers", {0, max_study_runs, true}));
    }
    if (!results.wants(job)) {
      throw InputError("Its run " + std::to_string(job.run) +
                       " is repeated, or does not belong here.");
    }
    Outcome outcome;
    for (const std::vector<double>& column : columns) outcome.push_back(column[i]);
    // The file does not say which release made which run, so they take turns.
    results.add(job, std::move(outcome), releases[results.finished() % releases.size()]);
  }
}

}  // namespace

std::string releases_text(const Results& results) {
  const std::set<std::string>& releases = results.releases();
  return releases.empty() ? this_release : join({releases.begin(), releases.end()});
}

Json results_to_json(const Results& results, Detail detail) {
  Json file = roomy_object(8);
  file["version"] = format_version;
  file["eonlab"] = releases_text(results);
  file["warnings"] = Json::array();
  if (detail == Detail::full) {
    file["warnings"] = warnings_of(results);
  } else if (const auto early = warmup_warning(results.experiment())) {
    // The other warnings would come and go while a study is under way.
    file["warnings"].push_back(*early);
  }
  file["experiment"] = experiment_to_json(results.experiment());
  if (results.shard().count > 1) {
    file["shard"]["index"] = results.shard().index;
    file["shard"]["count"] = results.shard().count;
  }
  file["complete"] = results.complete();
  file["points"] = Json::array();
  file["differences"] = Json::array();
  for (int point = 0; point < results.points(); ++point) {
    file["points"].push_back(point_json(results, point, detail));
  }
  for (const Rivals rivals : rivals_in(results))
    file["differences"].push_back(difference_json(results, rivals));
  return file;
}

std::string write_results(const Results& results) {
  return json_file_text(results_to_json(results));
}

Results results_from_json(const Json& file, std::optional<int> only_point) {
  check_version(find_member(file, "version"));
  const Json* experiment = find_member(file, "experiment");
  const Json* points = find_member(file, "points");
  if (experiment == nullptr || points == nullptr || !points->is_array()) {
    throw InputError(
        "These are not results: they need an \"experiment\" and a list of \"points\".");
  }
  const Json* named = find_member(file, "eonlab");
  std::vector<std::string> releases;
  if (named != nullptr && named->is_string())
    releases = split_words(named->get<std::string>().substr(0, 200), ",");
  if (releases.empty()) releases = {unnamed_release};
  Results results(experiment_from_json(*experiment), read_shard(find_member(file, "shard")));
  if (static_cast<int>(points->size()) != results.points()) {
    throw InputError("The results have " + counted(points->size(), "point") +
                     ", but their experiment has " + counted(results.points(), "point") + ".");
  }
  for (int point = 0; point < results.points(); ++point) {
    if (only_point.value_or(point) != point) continue;
    try {
      read_point((*points)[point], point, releases, results);
    } catch (const InputError& error) {
      throw InputError("Point " + std::to_string(point + 1) + " of the results is damaged. " +
                       error.what());
    }
  }
  return results;
}

Results read_results(std::string_view bytes) {
  return results_from_json(parse_study_file(bytes));
}

Outcome outcome_from_json(const Json& list) {
  if (!list.is_array())
    throw InputError("Expected a list of numbers, not " + describe_json(list) + ".");
  Outcome values;
  values.reserve(list.size());
  for (const Json& value : list) {
    values.push_back(value.is_null() ? no_value : read_number(value, "A run's value", {0, 1e18}));
  }
  return values;
}

}  // namespace eonlab
