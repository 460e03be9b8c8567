#include "formats/results/results_file.h"

#include <nlohmann/json.hpp>

#include "base/strings.h"
#include "formats/experiment/experiment_file.h"
#include "formats/experiment/sweep.h"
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

void add_place(Json& object, const Results& results, int point) {
  const Experiment& experiment = results.experiment();
  if (!experiment.seeking)
    object["load"] = number_json(experiment.loads[point_at(experiment, point).load]);
  if (const SweepValue* value = sweep_value_of(results, point))
    object["sweep_value"] = sweep_value_json(*value);
}

/// The keys that tell a point from the others.
Json point_identity(const Results& results, int point) {
  const Experiment& experiment = results.experiment();
  Json object = roomy_object(metrics().size() + 8);
  object["algorithm"] = experiment.algorithms[point_at(experiment, point).algorithm].id;
  object["label"] = point_label(results, point);
  add_place(object, results, point);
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
    if (metric.breakdown && !metric.by_place && metric.needs.empty() &&
        !results.experiment().seeking)
      object[key] = Json::array();
    for (; column < std::ssize(columns) && columns[column].metric == &metric; ++column) {
      if (metric.by_place && detail == Detail::brief) continue;
      Json& entry = metric.breakdown ? object[key].emplace_back() : object[key];
      if (metric.breakdown) entry["name"] = columns[column].name;
      add_column(entry, results, point, column, detail);
    }
  }
  return object;
}

Json differences_json(const std::vector<Rivals>& all) {
  Json list = Json::array();
  for (const Rivals& rivals : all) {
    const Results& study = *rivals.first.study;
    Json& object = list.emplace_back();
    object["first"] = rivals.first.label;
    object["second"] = rivals.second.label;
    add_place(object, study, rivals.first.point);
    object["run_count"] = rivals.runs;
    for (const Metric& metric : metrics()) {
      if (!can_compare(rivals, metric)) continue;
      const Comparison comparison = compare(rivals, metric.key);
      Json& entry = object[std::string(metric.key)];
      add_summary(entry, comparison.difference);
      entry["verdict"] = comparison.verdict;
      entry["text"] = comparison.text;
    }
  }
  return list;
}

/// `study` is `whole`, or its search for a load.
void add_study(Json& object, const Results& study, const Results& whole, Detail detail) {
  object["points"] = Json::array();
  for (int point = 0; point < study.points(); ++point)
    object["points"].push_back(point_json(study, point, detail));
  object["differences"] = differences_json(rivals_in(study));
  if (const std::vector<Rivals> contrasts = contrasts_in(study, whole); !contrasts.empty())
    object["contrasts"] = differences_json(contrasts);
  if (const Results* capacity = study.capacity())
    add_study(object["capacity"], *capacity, whole, detail);
  for (std::size_t i = 0; i < study.kept().size(); ++i) {
    Json& entry = object["kept"].emplace_back();
    entry["name"] = study.experiment().kept[i].name;
    add_study(entry, study.kept()[i], study.kept()[i], detail);
  }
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
    if (runs == nullptr && columns.empty())
      throw InputError("It lacks the runs of " + quote(column.metric->key) + ".");
    columns.push_back(runs != nullptr ? outcome_from_json(*runs, column.metric->unit == "dB")
                                      : Outcome(columns.front().size(), no_value));
    if (columns.back().size() != columns.front().size()) {
      throw InputError("Its metrics have different numbers of runs.");
    }
  }
  return columns;
}

void read_point(const Json& object, Results::Part part, int point,
                const std::vector<std::string>& releases, Results& results) {
  const Json identity = point_identity(*part.study, point);
  for (const char* key : {"algorithm", "load", "sweep_value"}) {
    const Json* expected = find_member(identity, key);
    const Json* found = find_member(object, key);
    if (expected != nullptr && (found == nullptr || *found != *expected)) {
      throw InputError("By the experiment, its " + std::string(key) + " should be " +
                       describe_json(*expected) + ".");
    }
  }
  const std::vector<std::vector<double>> columns = read_columns(object, part.study->columns(point));
  const Json* numbers = find_member(object, "run_numbers");
  if (numbers != nullptr && (!numbers->is_array() || numbers->size() != columns.front().size())) {
    throw InputError("Its run_numbers do not match its runs.");
  }
  for (std::size_t i = 0; i < columns.front().size(); ++i) {
    Job job = {part.first_point + point, static_cast<int>(i)};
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

/// The lists of points in `object`, in the order of `study.parts()`.
void find_point_lists(const Json* object, const Results& study, std::vector<const Json*>& lists) {
  const auto member = [&](const char* key) {
    return object != nullptr ? find_member(*object, key) : nullptr;
  };
  lists.push_back(member("points"));
  if (study.capacity() != nullptr) find_point_lists(member("capacity"), *study.capacity(), lists);
  const Json* kept = member("kept");
  for (std::size_t i = 0; i < study.kept().size(); ++i) {
    const bool given = kept != nullptr && kept->is_array() && i < kept->size();
    find_point_lists(given ? &(*kept)[i] : nullptr, study.kept()[i], lists);
  }
}

}  // namespace

std::string releases_text(const Results& results) {
  const std::set<std::string>& releases = results.releases();
  return releases.empty() ? this_release : join({releases.begin(), releases.end()});
}

Json results_to_json(const Results& results, Detail detail) {
  Json file = roomy_object(12);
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
  add_study(file, results, results, detail);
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
  std::vector<const Json*> lists;
  find_point_lists(&file, results, lists);
  auto list = lists.begin();
  for (const Results::Part part : results.parts()) {
    if (only_point && part.first_point > 0) break;
    const Json* filed = *list++;
    const int count = filed != nullptr && filed->is_array() ? static_cast<int>(filed->size()) : 0;
    const std::string whose = part.first_point == 0              ? "results"
                              : part.study->experiment().seeking ? "results for the target blocking"
                                                                 : "kept results";
    if (count != part.study->points()) {
      throw InputError("The " + whose + " have " + counted(count, "point") +
                       ", but their experiment has " + counted(part.study->points(), "point") +
                       ".");
    }
    for (int point = 0; point < count; ++point) {
      if (only_point.value_or(point) != point) continue;
      try {
        read_point((*filed)[point], part, point, releases, results);
      } catch (const InputError& error) {
        throw InputError("Point " + std::to_string(point + 1) + " of the " + whose +
                         " is damaged. " + error.what());
      }
    }
  }
  return results;
}

Results read_results(std::string_view bytes) {
  return results_from_json(parse_study_file(bytes));
}

Outcome outcome_from_json(const Json& list, bool may_be_negative) {
  const Range range = {may_be_negative ? -1e18 : 0, 1e18};
  if (!list.is_array())
    throw InputError("Expected a list of numbers, not " + describe_json(list) + ".");
  Outcome values;
  values.reserve(list.size());
  for (const Json& value : list) {
    values.push_back(value.is_null() ? no_value : read_number(value, "A run's value", range));
  }
  return values;
}

}  // namespace eonlab
