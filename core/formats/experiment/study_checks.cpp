#include "formats/experiment/study_checks.h"

#include "base/strings.h"
#include "simulation/estimate.h"

namespace eonlab {
namespace {

/// Refuses settings that are each in range, but do not go together.
void check_point(const PointSetup& setup, const std::string& swept) {
  const auto refuse = [&](const std::string& key, const std::string& other,
                          const std::string& fault) {
    if (swept == key || swept == other) throw InputError("In the sweep, " + fault, "sweep");
    throw InputError(fault, key);
  };
  const std::string requests = "requests is " + std::to_string(setup.requests);
  if (setup.network.guard >= setup.network.slots) {
    refuse("guard", "slots",
           "guard is " + std::to_string(setup.network.guard) + " and slots is " +
               std::to_string(setup.network.slots) +
               ", which leaves no slot for a signal. Lower guard or raise slots.");
  }
  if (setup.warmup >= setup.requests) {
    refuse("warmup", "requests",
           "warmup is " + std::to_string(setup.warmup) + " and " + requests +
               ", which leaves no request to count. Lower warmup or raise requests.");
  }
  const auto& list = setup.traffic.list;
  if (list && setup.requests > static_cast<std::int64_t>(list->size())) {
    refuse("requests", "requests",
           requests + ", but request_list has " + counted(list->size(), "request") +
               ". Leave requests out to replay them all.");
  }
}

}  // namespace

InputError replaced_by_list_error(const Field& field, const std::string& key) {
  return InputError(
      field.key +
          " has no effect beside request_list, which gives every request. Remove one of the two.",
      key);
}

void note_unused_fields(const Experiment& experiment,
                        const std::function<void(const std::string&)>& note) {
  const auto note_if_set = [&](const std::string& key, const char* why) {
    const Field* field = find_field(key);
    if (field == nullptr) return;
    const std::string text = field->codec.text(*field, experiment);
    if (text != field->codec.text(*field, defaults_beside(experiment)))
      note(key + " is " + text + ", but " + why);
  };
  if (experiment.sweep) note_if_set(experiment.sweep->setting, "the sweep replaces it.");
  if (experiment.precision) return;
  for (const char* key : {"precision_metric", "max_runs"})
    note_if_set(key, "has no effect without precision.");
}

std::string misplaced_key_advice(std::string_view key) {
  const std::string folded = fold_name(key);
  const auto has = [&](const char* word) { return folded.find(word) != std::string::npos; };
  if ((has("hold") && !has("holdingc") && !has("cap") && !has("threshold")) || has("duration") ||
      has("service") || has("arrivalrate") || has("interarrival") || folded == "mu" ||
      folded == "lambda") {
    return "The mean holding time is always 1, so the load in Erlang is also the arrival rate. "
           "Give loads as your arrival rate times your mean holding time.";
  }
  std::vector<std::string> owners;
  std::string example;
  for (const AlgorithmInfo& info : algorithms()) {
    for (const OptionInfo& option : info.options) {
      if (fold_name(option.key) != folded) continue;
      owners.push_back(info.id);
      example = R"({"id": ")" + info.id + R"(", ")" + option.key + R"(": …})";
    }
  }
  if (owners.empty()) return "";
  return "It is an option of an algorithm (" + join(owners) +
         "), so it goes in algorithms, as in " + example + ".";
}

void check_study(const Experiment& experiment) {
  const Field* swept = experiment.sweep ? find_field(experiment.sweep->setting) : nullptr;
  if (swept != nullptr && !swept->applies_to(experiment))
    throw replaced_by_list_error(*swept, "sweep");
  if (experiment.network.two_way && experiment.network.disjoint == Disjoint::fibre) {
    throw InputError(
        "two_way connections hold both fibres of a link, so disjoint cannot be \"fibre\". Use "
        "\"link\".",
        "two_way");
  }
  if (experiment.precision && experiment.max_runs < experiment.runs) {
    throw InputError("max_runs is " + std::to_string(experiment.max_runs) +
                         ", which is below runs, " + std::to_string(experiment.runs) +
                         ". Raise max_runs.",
                     "max_runs");
  }
  const int points = point_count(experiment);
  if (points > max_points) {
    throw InputError("The algorithms, loads and sweep make " + counted(points, "point") +
                         ", and the limit is " + counted(max_points, "point") +
                         ". Split the study.",
                     experiment.sweep ? "sweep" : "loads");
  }
  if (points * run_limit(experiment) > max_study_runs) {
    const std::string key = experiment.precision ? "max_runs" : "runs";
    throw InputError(key + " is " + std::to_string(run_limit(experiment)) + " for each of " +
                         counted(points, "point") + ", and the limit for a study is " +
                         counted(max_study_runs, "run") + ". Use fewer and longer runs.",
                     key);
  }
  for (int sweep = 0; sweep < sweep_count(experiment); ++sweep) {
    check_point(setup_of(experiment, {0, 0, sweep}),
                experiment.sweep ? experiment.sweep->setting : "");
  }
  if (const double requests = estimate(experiment).requests; requests > max_study_requests) {
    throw InputError("The study has " + number_text(requests) +
                         " requests in all, and the limit is " + number_text(max_study_requests) +
                         ". Lower requests or runs.",
                     "requests");
  }
}

}  // namespace eonlab
