#include <memory>
#include <nlohmann/json.hpp>
#include <stdexcept>

#include "api/calls.h"
#include "base/strings.h"
#include "formats/experiment/experiment_file.h"
#include "formats/experiment/settings.h"
#include "formats/experiment/values.h"
#include "formats/file_kind.h"
#include "formats/results/results_file.h"
#include "formats/results/results_table.h"
#include "formats/results/run_store.h"
#include "formats/results/shards.h"
#include "formats/results/summary_text.h"
#include "formats/results/warnings.h"
#include "simulation/job_worker.h"
#include "simulation/schedule.h"

namespace eonlab {
namespace {

struct OpenStudy {
  explicit OpenStudy(const Experiment& experiment) : results(experiment), schedule(results) {}

  Results results;
  Schedule schedule;
};

std::unique_ptr<OpenStudy> open_study;
std::unique_ptr<JobWorker> job_worker;
RunStore finished_runs;
/// Of the results file last opened, and its settings if it is complete.
RunStore opened_runs;
Json opened_whole;

template <typename Pointer>
auto& begun(const Pointer& pointer) {
  if (!pointer) throw std::logic_error("a call came before the one that starts its work");
  return *pointer;
}

Experiment experiment_in(const Json& args) {
  return experiment_from_settings(args.at("settings"));
}

Job job_in(const Json& args) {
  return {args.at("job").at("point").get<int>(), args.at("job").at("run").get<int>()};
}

Json progress_json(const Results& results) {
  Json object;
  object["finished"] = results.finished();
  object["planned"] = results.planned();
  object["done"] = results.complete();
  return object;
}

/// A mean and its interval as a results file gives them, with their text in place of the runs.
Json shown_statistic(const std::string& key, const Json& filed) {
  Summary summary;
  summary.mean = filed.at("mean").is_null() ? no_value : filed.at("mean").get<double>();
  if (filed.at("ci95").is_number()) summary.ci95 = filed.at("ci95").get<double>();
  if (filed.contains("upper95")) summary.upper95 = filed.at("upper95").get<double>();
  Json shown = filed;
  shown.erase("runs");
  shown["estimate"] = metric_text(key, summary);
  if (is_downtime_bound(key)) shown["minutes"] = minutes_text(summary);
  return shown;
}

/// A point or a difference, with its statistics gathered so that the page need not know their keys.
Json shown_row(const Json& filed) {
  Json row;
  Json statistics = Json::object();
  Json parts = Json::object();
  for (auto item = filed.begin(); item != filed.end(); ++item) {
    if (item->is_object()) {
      statistics[item.key()] = shown_statistic(item.key(), *item);
    } else if (!item->is_array()) {
      row[item.key()] = *item;
    } else if (!item->empty() && item->front().is_object() && !is_by_place(item.key())) {
      for (const Json& part : *item) parts[item.key()].push_back(shown_statistic(item.key(), part));
    }
  }
  row["metrics"] = std::move(statistics);
  row["breakdowns"] = std::move(parts);
  return row;
}

/// The rows of a results file, or of a study within it.
void add_shown_rows(Json& shown, const Json& filed) {
  for (const char* key : {"points", "differences", "contrasts"}) {
    Json& rows = shown[key] = Json::array();
    if (!filed.contains(key)) continue;
    for (const Json& row : filed.at(key)) rows.push_back(shown_row(row));
  }
  if (filed.contains("capacity")) add_shown_rows(shown["capacity"], filed.at("capacity"));
}

Json shown_results(const Results& results, Detail detail) {
  Json file = results_to_json(results, detail);
  Json shown = roomy_object(10);
  shown["complete"] = results.complete();
  shown["release"] = file.at("eonlab");
  shown["warnings"] = labelled_warnings(results, detail);
  const Experiment& experiment = results.experiment();
  shown["wants_auto_warmup"] =
      warmup_warning(experiment) && !(experiment.sweep && experiment.sweep->setting == "warmup");
  add_shown_rows(shown, file);
  Json& kept = shown["kept"] = Json::array();
  for (std::size_t i = 0; i < experiment.kept.size(); ++i) {
    Json& entry = kept.emplace_back();
    entry["name"] = experiment.kept[i].name;
    add_shown_rows(entry["results"], file.at("kept").at(i));
  }
  if (detail == Detail::full) shown["file"] = std::move(file);
  return shown;
}

/// The members of `holder`'s "page" that are text. Nothing else in it could be a key of a link,
/// and how a study was shown is no reason to refuse the study.
Json page_in(const Json& holder) {
  Json texts = Json::object();
  const Json* page = find_member(holder, "page");
  if (page == nullptr || !page->is_object()) return texts;
  for (auto item = page->begin(); item != page->end(); ++item) {
    if (item->is_string()) texts[item.key()] = *item;
  }
  return texts;
}

/// Without a page in `args`, this is the very text that the command writes.
std::string text_with_page(Json file, const Json& args) {
  if (Json page = page_in(args); !page.empty()) file["page"] = std::move(page);
  return json_file_text(file);
}

Json file_kind_call(const Json& args) {
  return file_kind_names.at(static_cast<std::size_t>(kind_of(bytes_in(args))));
}

Json read_study_file_call(const Json& args) {
  const Json file = parse_study_file(bytes_in(args));
  Json object;
  object["page"] = page_in(file);
  if (find_member(file, "experiment") == nullptr) {
    object["settings"] = settings_of(experiment_from_json(file));
    return object;
  }
  const Results results = results_from_json(file);
  if (results.shard().count > 1) {
    throw InputError("This is only " + shard_name(results.shard()) +
                     " of a study. Join the shards with eonlab merge, and open that file.");
  }
  object["settings"] = settings_of(results.experiment());
  object["results"] = shown_results(results, Detail::full);
  opened_runs = {};
  if (releases_text(results) == this_release) opened_runs.remember(results);
  opened_whole = results.complete() ? object["settings"] : Json();
  return object;
}

Json start_study_call(const Json& args) {
  const Experiment experiment = experiment_in(args);
  if (open_study) finished_runs.remember(open_study->results);
  open_study = std::make_unique<OpenStudy>(experiment);
  finished_runs.fill(open_study->results);
  // To run a finished file as it stands can only be meant as a check of it.
  if (settings_of(experiment) != opened_whole) opened_runs.fill(open_study->results);
  return progress_json(open_study->results);
}

Json next_job_call(const Json& /*args*/) {
  Json object;
  if (const std::optional<Job> job = begun(open_study).schedule.next()) {
    object["point"] = job->point;
    object["run"] = job->run;
    const Results& results = open_study->results;
    if (job->point >= results.points()) return object;
    const Point point = point_at(results.experiment(), job->point);
    object["place"]["algorithm"] = point.algorithm;
    object["place"]["load"] = point.load;
    object["place"]["sweep"] = point.sweep;
  }
  return object;
}

Json finish_job_call(const Json& args) {
  Results& results = begun(open_study).results;
  results.add(job_in(args), outcome_from_json(args.at("outcome")));
  return progress_json(results);
}

Json study_results_call(const Json& args) {
  const Detail detail = args.at("brief") == true ? Detail::brief : Detail::full;
  return shown_results(begun(open_study).results, detail);
}

Json prepare_runs_call(const Json& args) {
  job_worker = std::make_unique<JobWorker>(experiment_in(args));
  return nullptr;
}

Json start_run_call(const Json& args) {
  begun(job_worker).start(job_in(args));
  return nullptr;
}

Json step_run_call(const Json& args) {
  JobWorker& run = begun(job_worker);
  const bool ended = run.step(args.at("milliseconds").get<double>() / 1000);
  Json object;
  object["fraction"] = run.fraction();
  object["outcome"] = ended ? numbers_json(run.outcome()) : Json();
  return object;
}

Json export_results_call(const Json& args) {
  const Results results = results_from_json(args.at("file"));
  if (args.at("format") == "csv") return results_csv(results);
  if (args.at("format") == "runs") return runs_csv(results);
  if (args.at("format") == "differences") return differences_csv(results);
  return text_with_page(results_to_json(results), args);
}

Json export_experiment_call(const Json& args) {
  return text_with_page(experiment_to_json(experiment_in(args)), args);
}

}  // namespace

std::vector<Call> study_calls() {
  return {
      {"file_kind", file_kind_call},
      {"read_study_file", read_study_file_call},
      {"start_study", start_study_call},
      {"next_job", next_job_call},
      {"finish_job", finish_job_call},
      {"study_results", study_results_call},
      {"prepare_runs", prepare_runs_call},
      {"start_run", start_run_call},
      {"step_run", step_run_call},
      {"export_results", export_results_call},
      {"export_experiment", export_experiment_call},
  };
}

}  // namespace eonlab
