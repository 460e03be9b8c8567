#include "api/study_calls.h"

#include <memory>
#include <nlohmann/json.hpp>
#include <stdexcept>

#include "api/catalogue.h"
#include "base/strings.h"
#include "formats/experiment/compound_fields.h"
#include "formats/experiment/experiment_file.h"
#include "formats/experiment/request_list.h"
#include "formats/experiment/settings.h"
#include "formats/experiment/traffic_matrix.h"
#include "formats/experiment/values.h"
#include "formats/results/results_file.h"
#include "formats/results/results_table.h"
#include "formats/results/shards.h"
#include "formats/text/decode.h"
#include "formats/text/escape.h"
#include "simulation/estimate.h"
#include "simulation/job_worker.h"
#include "simulation/schedule.h"

namespace eonlab {
namespace {

struct OpenStudy {
  explicit OpenStudy(const Experiment& experiment) : results(experiment), schedule(results) {}

  Results results;
  Schedule schedule;
};

struct StudySession {
  std::unique_ptr<OpenStudy> study;
  std::unique_ptr<JobWorker> worker;
  MeasuredRun* run = nullptr;
};

StudySession& study_session() {
  static StudySession session;
  return session;
}

template <typename Pointer>
auto& begun(const Pointer& pointer) {
  if (!pointer) throw std::logic_error("a call came before the one that starts its work");
  return *pointer;
}

Experiment experiment_in(const std::string& args) {
  return experiment_from_settings(parse_json(args).at("settings"));
}

Job job_in(const Json& args) {
  return {args.at("job").at("point").get<int>(), args.at("job").at("run").get<int>()};
}

Json checked_json(const Experiment& experiment) {
  Json object = roomy_object(5);
  object["experiment"] = experiment_to_json(experiment);
  object["settings"] = settings_of(experiment);
  for (const AlgorithmSpec& spec : experiment.algorithms) {
    Json& entry = object["algorithms"].emplace_back();
    entry["id"] = spec.id;
    entry["label"] = label_of(spec);
    entry["text"] = algorithm_text(spec);
    entry["options"] = algorithm_json(spec);
    entry["options"].erase("id");
  }
  const Estimate size = estimate(experiment);
  Json& entry = object["estimate"];
  entry["points"] = size.points;
  entry["runs"] = size.runs;
  entry["requests"] = size.requests;
  entry["seconds"] = size.seconds;
  return object;
}

std::string progress_text(const Results& results) {
  Json object;
  object["finished"] = results.finished();
  object["planned"] = results.planned();
  object["done"] = results.complete();
  return dump_json(object);
}

/// Puts the rows that `read` gives into the settings, as CSV under `key`.
std::string attach_rows(const std::string& args, const std::string& key,
                        const std::function<Json(const Topology&, Notes&)>& read) {
  Json settings = parse_json(args).at("settings");
  Notes notes;
  Json rows;
  try {
    Experiment network;
    const Field& field = *find_field("topology");
    field.codec.read(settings.at(field.key), field, network, {});
    rows = read(network.topology, notes);
  } catch (const InputError& error) {
    throw InputError(find_field(key)->label + ": " + error.what(), key);
  }
  settings.erase("request_list");
  settings[key] = traffic_csv(rows);
  if (key == "request_list") {
    // The list has its own defaults for these.
    for (const char* other : {"requests", "warmup", "runs"}) settings.erase(other);
  }
  Json object;
  object["settings"] = settings;
  object["count"] = rows.size();
  object["notes"] = notes;
  return dump_json(object);
}

}  // namespace

std::string catalogue_call(const std::string& /*args*/) {
  return dump_json(catalogue());
}

std::string check_settings_call(const std::string& args) {
  return dump_json(checked_json(experiment_in(args)));
}

std::string check_experiment_call(const std::string& args) {
  return dump_json(checked_json(experiment_from_json(parse_json(args).at("experiment"))));
}

std::string read_study_file_call(const std::string& /*args*/, const std::string& bytes) {
  const Json file = parse_json(decode_text(bytes).text);
  if (find_member(file, "experiment") == nullptr) {
    Json object = checked_json(experiment_from_json(file));
    object["results"] = nullptr;
    return dump_json(object);
  }
  const Results results = results_from_json(file);
  if (results.shard().count > 1) {
    throw InputError("This is only " + shard_name(results.shard()) +
                     " of a study. Join the shards with eonlab merge, and open that file.");
  }
  Json object = checked_json(results.experiment());
  object["results"] = results_to_json(results);
  return dump_json(object);
}

std::string read_traffic_matrix_call(const std::string& args, const std::string& bytes) {
  return attach_rows(args, "traffic_matrix", [&](const Topology& topology, Notes& notes) {
    return traffic_matrix_json(read_traffic_matrix(bytes, topology, notes), topology);
  });
}

std::string read_request_list_call(const std::string& args, const std::string& bytes) {
  return attach_rows(args, "request_list", [&](const Topology& topology, Notes& notes) {
    return request_list_json(read_request_list(bytes, topology, notes), topology);
  });
}

std::string start_study_call(const std::string& args) {
  study_session().study = std::make_unique<OpenStudy>(experiment_in(args));
  return progress_text(study_session().study->results);
}

std::string next_job_call(const std::string& /*args*/) {
  Json object;
  if (const std::optional<Job> job = begun(study_session().study).schedule.next()) {
    object["point"] = job->point;
    object["run"] = job->run;
  }
  return dump_json(object);
}

std::string finish_job_call(const std::string& args) {
  const Json given = parse_json(args);
  Results& results = begun(study_session().study).results;
  results.add(job_in(given), outcome_from_json(given.at("outcome")));
  return progress_text(results);
}

std::string study_results_call(const std::string& args) {
  const Detail detail = parse_json(args)["brief"] == true ? Detail::brief : Detail::full;
  return dump_json(results_to_json(begun(study_session().study).results, detail));
}

std::string prepare_runs_call(const std::string& args) {
  study_session().run = nullptr;
  study_session().worker = std::make_unique<JobWorker>(experiment_in(args));
  return "null";
}

std::string start_run_call(const std::string& args) {
  StudySession& session = study_session();
  session.run = nullptr;
  session.run = &begun(session.worker).start(job_in(parse_json(args)));
  return "null";
}

std::string step_run_call(const std::string& args) {
  MeasuredRun& run = begun(study_session().run);
  const bool ended = run.step(parse_json(args).at("milliseconds").get<double>() / 1000);
  Json object;
  object["fraction"] = run.fraction();
  object["outcome"] = ended ? numbers_json(run.outcome()) : Json();
  return dump_json(object);
}

std::string export_results_call(const std::string& args) {
  const Json given = parse_json(args, NonFinite::refuse, max_results_values);
  const Results results = results_from_json(given.at("results"));
  return json_string(given.at("format") == "csv" ? results_csv(results) : write_results(results));
}

std::string export_experiment_call(const std::string& args) {
  return json_string(write_experiment(experiment_in(args)));
}

}  // namespace eonlab
