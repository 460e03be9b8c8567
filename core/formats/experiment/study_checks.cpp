#include "formats/experiment/study_checks.h"

#include <cmath>

#include "base/strings.h"
#include "formats/experiment/fibre_checks.h"
#include "formats/experiment/fibre_fields.h"
#include "formats/experiment/labels.h"
#include "formats/experiment/typed_lists.h"
#include "formats/text/words.h"
#include "simulation/estimate.h"
#include "simulation/places.h"

namespace eonlab {
namespace {

/// Refuses settings that are each in range, but do not go together.
void check_point(const PointSetup& setup, const std::string& swept) {
  const auto refuse = [&](const std::string& key, const std::string& other,
                          const std::string& fault) {
    if (swept == key || swept == other) throw InputError("In the sweep, " + fault, "sweep");
    throw InputError(fault, key);
  };
  const auto is = [](const char* key, std::int64_t value) {
    return setting_name(key) + " is " + std::to_string(value);
  };
  const std::string requests = is("requests", setup.requests);
  if (setup.network.bands.empty() && setup.network.guard >= setup.network.slots) {
    refuse("guard", "slots",
           is("guard", setup.network.guard) + " and " + is("slots", setup.network.slots) +
               ", which leaves no slot for a signal. Lower " + setting_name("guard") +
               " or raise " + setting_name("slots") + ".");
  }
  if (setup.warmup >= setup.requests) {
    refuse("warmup", "requests",
           is("warmup", setup.warmup) + " and " + requests +
               ", which leaves no request to count. Lower " + setting_name("warmup") +
               " or raise " + setting_name("requests") + ".");
  }
  if (setup.network.two_way && setup.network.disjoint == Disjoint::fibre) {
    refuse("two_way", "disjoint",
           key_or_label("two_way connections", setting_name("two_way")) +
               " hold both fibres of a link, so " + setting_name("disjoint") +
               " cannot be \"fibre\". Use \"link\".");
  }
  if (!setup.failures.measured && (swept == "cuts_per_1000km_year" || swept == "repair_hours")) {
    refuse(swept, swept,
           setting_name(swept) + " has no effect without " + setting_name("failures") + ". " +
               key_or_label(R"(Add "failures": {}.)", "Turn that on."));
  }
  const auto& list = setup.traffic.list;
  if (list && setup.requests > static_cast<std::int64_t>(list->size())) {
    refuse("requests", "requests",
           requests + ", but " + setting_name("request_list") + " has " +
               counted(list->size(), "request") + ". Leave " + setting_name("requests") +
               key_or_label(" out", " blank") + " to replay them all.");
  }
}

void check_algorithms(const Experiment& scenario, const std::string& swept) {
  for (const AlgorithmSpec& spec : scenario.algorithms) {
    const AlgorithmInfo& info = info_of(spec);
    if (unhonoured(info, scenario.topology, scenario.network) == nullptr) continue;
    if (suits_risks(info, scenario.topology, scenario.network.disjoint)) {
      const std::string key = scenario.network.cores > 1 ? "cores" : "bands";
      throw InputError(
          (swept == key ? "In the sweep, " : "") +
              key_or_label(quote(spec.script ? info.label : info.id), info.label) +
              " cannot honour cores and bands: it would use only the first. Remove it from " +
              setting_name("algorithms") + ", or do without " + setting_name(key) + ".",
          swept == key ? "sweep" : key);
    }
    const bool in_sweep = swept == "disjoint" || swept == "topology";
    throw InputError((in_sweep ? "In the sweep, " : "") + setting_name("disjoint") +
                         R"( is "risk", but )" + key_or_label(quote(info.id), info.label) +
                         " cannot honour risk groups: it would let a backup share one with its "
                         "working path. Remove it from " +
                         setting_name("algorithms") + R"(, or use "link".)",
                     in_sweep ? "sweep" : "disjoint");
  }
}

void check_target(const Experiment& scenario) {
  constexpr double least_blocked = 20;
  if (!scenario.target_blocking) return;
  const auto needed = std::llround(least_blocked / *scenario.target_blocking);
  if (scenario.requests >= needed) return;
  throw InputError(setting_name("target_blocking") + " is " +
                       number_text(*scenario.target_blocking) +
                       ", and to see so little blocking a run needs at least " +
                       counted(needed, "request") + ". Raise " + setting_name("requests") + ".",
                   "target_blocking");
}

void check_places(const Experiment& experiment) {
  if (experiment.by_place == Places::none) return;
  std::uint64_t columns = 0;
  for (int sweep = 0; sweep < sweep_count(experiment); ++sweep)
    columns += place_columns(setup_of(experiment, {0, 0, sweep}));
  // Beside its runs, each has a name, a mean and an interval.
  const std::uint64_t numbers =
      columns * (point_count(experiment) / sweep_count(experiment)) * (run_limit(experiment) + 3);
  if (numbers <= max_place_numbers) return;
  throw InputError(setting_name("by_place") + " would add " + counted(numbers, "value") +
                       " to the results, and the limit is " + counted(max_place_numbers, "value") +
                       ". Use fewer algorithms, loads or runs" +
                       (experiment.by_place == Places::all ? R"(, or set it to "links".)" : "."),
                   "by_place");
}

}  // namespace

InputError replaced_by_list_error(const Field& field, const std::string& key) {
  return InputError(setting_name(field.key) + " has no effect beside " +
                        setting_name("request_list") +
                        ", which gives every request. Remove one of the two.",
                    key);
}

namespace {

/// See `OptionInfo::quiet`.
void note_unswept_options(const Experiment& experiment,
                          const std::function<void(const std::string&)>& note) {
  const std::string& key = experiment.sweep->setting;
  bool others_swept = false;
  std::vector<std::string> passed_over;
  for (const AlgorithmSpec& spec : experiment.algorithms) {
    for (const OptionInfo& option : info_of(spec).options) {
      if (option.key != key) continue;
      if (option.quiet) passed_over.push_back(label_of(spec));
      others_swept |= !option.quiet;
    }
  }
  if (!others_swept || passed_over.empty()) return;
  note("The sweep does not change the " + key + " of " + join(passed_over) +
       ". To sweep that, use a study without the other algorithms that have one.");
}

}  // namespace

void note_unused_fields(const Experiment& experiment, Naming naming,
                        const std::function<void(const std::string&)>& note) {
  const auto note_if_set = [&](const std::string& key, const std::string& why) {
    const Field* field = find_field(key);
    if (field == nullptr) return;
    const std::string text = field->codec.text(*field, experiment);
    if (text == field->codec.text(*field, defaults_beside(experiment))) return;
    const std::string value =
        field->codec.kind == std::string_view("data")
            ? "given"
            : key_or_label(text, choice_label(*field, shown_text(*field, text)));
    note(worded(setting_name(key) + " is " + value + ", but " + why, naming));
  };
  // A link always has a network, swept or not, and a file's `noise` also holds the parameters.
  if (experiment.sweep && !is_among(experiment.sweep->setting, "topology noise"))
    note_if_set(experiment.sweep->setting, "the sweep replaces it.");
  if (experiment.sweep) note_unswept_options(experiment, note);
  if (!experiment.target_blocking)
    note_if_set("target_metric", "has no effect without " + setting_name("target_blocking") + ".");
  for (const char* key : {"cuts_per_1000km_year", "repair_hours"}) {
    if (!experiment.failures.measured)
      note_if_set(key, "has no effect without " + setting_name("failures") + ".");
  }
  const bool noise = fibre_use(experiment).noise;
  for (const Field& field : fields()) {
    if (field.of_noise && !noise)
      note_if_set(field.key, "has no effect without " + setting_name("noise") + ".");
  }
  const bool cored =
      experiment.network.cores > 1 || (experiment.sweep && experiment.sweep->setting == "cores");
  if (noise && cored && !experiment.network.noise.crosstalk_db &&
      !(experiment.sweep && is_among(experiment.sweep->setting, "crosstalk_db noise"))) {
    note(worded(
        setting_name("crosstalk_db") + " is not set, so the cores do not disturb each other.",
        naming));
  }
  if (experiment.precision) return;
  for (const char* key : {"precision_metric", "max_runs"})
    note_if_set(key, "has no effect without " + setting_name("precision") + ".");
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
  if (owners.empty()) return noise_key_advice(key);
  return "It is an option of an algorithm (" + join(owners) +
         "), so it goes in algorithms, as in " + example + ".";
}

void check_study(const Experiment& experiment) {
  const Field* swept = experiment.sweep ? find_field(experiment.sweep->setting) : nullptr;
  if (swept != nullptr && !swept->applies_to(experiment))
    throw replaced_by_list_error(*swept, "sweep");
  if (experiment.precision && experiment.max_runs < experiment.runs) {
    throw InputError(setting_name("max_runs") + " is " + std::to_string(experiment.max_runs) +
                         ", which is below " + setting_name("runs") + ", " +
                         std::to_string(experiment.runs) + ". Raise " + setting_name("max_runs") +
                         ".",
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
    throw InputError(setting_name(key) + " is " + std::to_string(run_limit(experiment)) +
                         " for each of " + counted(points, "point") +
                         ", and the limit for a study is " + counted(max_study_runs, "run") +
                         ". Use fewer and longer runs.",
                     key);
  }
  check_fibre(experiment);
  for (int sweep = 0; sweep < sweep_count(experiment); ++sweep) {
    const Experiment scenario = scenario_of(experiment, sweep);
    const std::string setting = experiment.sweep ? experiment.sweep->setting : "";
    check_point(setup_of(scenario, {}), setting);
    check_algorithms(scenario, setting);
    check_target(scenario);
  }
  check_places(experiment);
  if (const double requests = estimate(experiment).requests; requests > max_study_requests) {
    throw InputError("The study has " + number_text(requests) +
                         " requests in all, and the limit is " + number_text(max_study_requests) +
                         ". Lower " + setting_name("requests") + " or " + setting_name("runs") +
                         ".",
                     "requests");
  }
}

}  // namespace eonlab
