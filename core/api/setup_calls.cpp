#include <cmath>
#include <nlohmann/json.hpp>
#include <stdexcept>

#include "api/calls.h"
#include "api/watch_json.h"
#include "base/strings.h"
#include "formats/experiment/advice.h"
#include "formats/experiment/algorithm_list.h"
#include "formats/experiment/compound_fields.h"
#include "formats/experiment/fibre_checks.h"
#include "formats/experiment/labels.h"
#include "formats/experiment/number_list.h"
#include "formats/experiment/request_list.h"
#include "formats/experiment/settings.h"
#include "formats/experiment/sweep.h"
#include "formats/experiment/traffic_matrix.h"
#include "formats/experiment/typed_lists.h"
#include "formats/experiment/values.h"
#include "formats/topology/topology_json.h"
#include "routing/script/script.h"
#include "simulation/estimate.h"
#include "simulation/metrics.h"

namespace eonlab {
namespace {

Json describe_options(const AlgorithmInfo& info) {
  Json list = Json::array();
  for (const OptionInfo& option : info.options) {
    Json& entry = list.emplace_back();
    entry["key"] = option.key;
    entry["label"] = control_label(option.key);
    entry["help"] = option.help;
    entry["initial"] = option_json(option.initial);
    entry["choices"] = option.choices;
    entry["min"] = option.min;
    entry["max"] = option.max;
    entry["whole"] = option.whole;
    entry["quiet"] = option.quiet;
  }
  return list;
}

Json describe_algorithm(const AlgorithmInfo& info) {
  Json object;
  object["id"] = info.id;
  object["label"] = info.label;
  object["summary"] = info.summary;
  object["takes_risks"] = info.honours_risks || !info.protects;
  object["objective"] = objective_json(info.objective);
  object["options"] = describe_options(info);
  return object;
}

Json describe_script(const Script& script) {
  Json object;
  object["name"] = script.info.label;
  object["source"] = script.source;
  object["protection"] = protection_names[static_cast<int>(script.protection)];
  object["options"] = describe_options(script.info);
  return object;
}

Json describe_field(const Field& field, const Json* initial) {
  Json object;
  object["key"] = field.key;
  object["label"] = field.label;
  object["help"] = field.help;
  object["kind"] = field.codec.kind;
  object["group"] = field.group;
  object["initial"] = initial != nullptr ? shown_text(field, initial->get<std::string>()) : "";
  object["choices"] = field.choices;
  object["choice_labels"] = field.choice_labels.empty() ? field.choices : field.choice_labels;
  object["usual"] = field.usual;
  object["min"] = field.range.min;
  object["max"] = field.range.max;
  object["sweepable"] = field.sweepable;
  object["sampling"] = field.sampling;
  object["of_noise"] = field.of_noise;
  return object;
}

Json describe_metrics(bool breakdowns) {
  Json list;
  for (const Metric& info : metrics()) {
    if (info.breakdown != breakdowns || info.unlisted || info.by_place) continue;
    Json& entry = list.emplace_back();
    entry["key"] = info.key;
    entry["label"] = info.label;
    entry["help"] = info.help;
    entry["unit"] = info.unit;
    entry["blocking"] = info.at_most != nullptr && info.unit == "share";
    entry["paired"] = !info.claim.empty();
    entry["main"] = info.main;
    entry["of_failures"] = info.of_failures();
    entry["needs"] = info.needs;
  }
  return list;
}

Json catalogue_call(const Json& /*args*/) {
  Json object;
  for (const AlgorithmInfo& info : algorithms())
    object["algorithms"].push_back(describe_algorithm(info));
  const Json defaults = default_settings();
  for (const Field& field : fields()) {
    object["fields"].push_back(describe_field(field, find_member(defaults, field.key)));
  }
  object["metrics"] = describe_metrics(false);
  object["breakdowns"] = describe_metrics(true);
  return object;
}

Json describe_chosen(const std::vector<AlgorithmSpec>& specs) {
  Json list = Json::array();
  for (const AlgorithmSpec& spec : specs) {
    Json& entry = list.emplace_back();
    entry["id"] = spec.id;
    entry["label"] = label_of(spec);
    entry["legend"] = label_beside(spec, specs);
    entry["text"] = algorithm_text(spec);
    entry["options"] = options_json(spec);
    entry["script"] = spec.script ? describe_script(*spec.script) : Json();
  }
  return list;
}

/// Why a field has no effect. Blank where it has one.
std::string overruling(const Field& field, const Experiment& experiment, FibreUse use) {
  const auto by = [](const char* words, const char* key) {
    return words + (" “" + control_label(key)) + "”.";
  };
  if (experiment.sweep && experiment.sweep->setting == field.key) return "Set by the sweep.";
  if (experiment.traffic.list && field.replaced_by_list) return "Set by the request list.";
  if (field.group == "failures" && field.range.max > 0 && !experiment.failures.measured)
    return by("Only with", "failures");
  if (field.of_noise && !use.noise) return by("Only with", "noise");
  if (field.key == "slots" && !use.slots) return by("Set by", "bands");
  if (field.key == "modulations" && !use.modulations)
    return by("Set by", use.reach_tables ? "bands" : "noise");
  return "";
}

Json read_settings_call(const Json& args) {
  const Json& settings = args.at("settings");
  ReadablePart read = read_settings(settings);
  const Experiment& experiment = read.experiment;
  Json object = roomy_object(6);
  Json& texts = object["texts"] = std::move(read.texts);
  object["spellings"] = object["overruled"] = Json::object();
  const FibreUse use = fibre_use(experiment);
  for (const Field& field : fields()) {
    if (field.lists_numbers && texts.contains(field.key))
      texts[field.key] = shown_text(field, texts[field.key].get<std::string>());
    for (auto item = settings.begin(); item != settings.end(); ++item) {
      if (respelled(item.key(), {field.key}) == field.key)
        object["spellings"][field.key] = item.key();
    }
    if (const std::string why = overruling(field, experiment, use); !why.empty())
      object["overruled"][field.key] = why;
  }
  if (texts.contains("topology")) object["topology"] = topology_to_json(experiment.topology);
  try {
    const std::string key = object["spellings"].value("algorithms", "");
    object["algorithms"] = describe_chosen(typed_algorithms(settings.value(key, "")));
  } catch (const InputError&) {
    object.erase("algorithms");  // Not even their names can be read.
  }
  if (experiment.sweep) {
    object["sweep"]["setting"] = experiment.sweep->setting;
    std::string values;
    for (const SweepValue& value : experiment.sweep->values) {
      append_entry(values, value.number ? value.text : value.label);
      object["sweep"]["texts"].push_back(value.text);
    }
    object["sweep"]["values"] = shown_text(*find_field("sweep"), values);
  }
  return object;
}

Json describe_sweep(const Experiment& experiment) {
  Json object;
  if (!experiment.sweep) return object;
  object["setting"] = experiment.sweep->setting;
  for (int i = 0; i < sweep_count(experiment); ++i) {
    object["values"].push_back(sweep_value_json(experiment.sweep->values[i]));
    if (experiment.sweep->setting == "topology")
      object["topologies"].push_back(topology_to_json(scenario_of(experiment, i).topology));
  }
  return object;
}

void describe_study(Json& object, const Experiment& experiment) {
  object["settings"] = settings_of(experiment);
  object["algorithms"] = describe_chosen(experiment.algorithms);
  Json& outline = object["experiment"];
  outline["network"] = experiment.topology.name;
  if (!experiment.traffic.list) outline["loads"] = numbers_json(experiment.loads);
  outline["untimed"] =
      experiment.traffic.list && experiment.traffic.list->front().holding == for_good;
  outline["sweep"] = describe_sweep(experiment);
  outline["requests"] = experiment.requests;
  outline["seed"] = experiment.seed;
  outline["most_runs"] = run_limit(experiment);
  outline["may_stop_early"] = experiment.precision.has_value();
  outline["target"] = nullptr;
  if (!experiment.target_blocking) return;
  outline["target"]["blocking"] = *experiment.target_blocking;
  outline["target"]["metric"] = experiment.target_metric;
}

Json check_settings_call(const Json& args) {
  const Experiment experiment = experiment_from_settings(args.at("settings"));
  const Estimate size = estimate(experiment);
  Json object = roomy_object(6);
  object["notes"] = Json::array();
  note_unused_fields(experiment, Naming::labels,
                     [&](const std::string& note) { object["notes"].push_back(note); });
  describe_study(object, experiment);
  object["kept"] = Json::array();
  for (const KeptStudy& kept : experiment.kept) {
    Json& entry = object["kept"].emplace_back();
    entry["name"] = kept.name;
    describe_study(entry, *kept.experiment);
  }
  Json& work = object["estimate"];
  work["runs"] = size.runs;
  work["requests"] = size.requests;
  work["seconds"] = size.seconds;
  return object;
}

Json read_number_call(const Json& args) {
  const bool whole = args.value("whole", false);
  const auto text = args.at("text").get<std::string>();
  const std::optional<double> number = parse_typed_number(text, whole);
  if (!number || (whole && *number != std::floor(*number))) {
    throw InputError(args.at("what").get<std::string>() + " must be a " + (whole ? "whole " : "") +
                     "number, not " + quote(text) + "." + unit_advice(text));
  }
  return number_json(*number);
}

Json read_typed_call(const Json& args) {
  const Field* field = find_field(args.at("key").get<std::string>());
  if (field == nullptr) throw std::logic_error("there is no such field");
  const TypedText typed = read_typed(*field, args.at("text").get<std::string>());
  Json object;
  object["text"] = typed.text;
  object["note"] = typed.note;
  return object;
}

/// The changes that put a file's rows into the settings, as CSV.
Json attach_file_call(const Json& args) {
  const auto key = args.at("key").get<std::string>();
  const bool list = key == "request_list";
  Notes notes;
  Json rows;
  try {
    Experiment network;
    const Field& field = *find_field("topology");
    field.codec.read(args.at(field.key), field, network, {});
    const Topology& topology = network.topology;
    const std::string_view bytes = bytes_in(args);
    rows = list ? request_list_json(read_request_list(bytes, topology, notes), topology)
                : traffic_matrix_json(read_traffic_matrix(bytes, topology, notes), topology);
  } catch (const InputError& error) {
    throw InputError(setting_name(key) + ": " + error.wording(), key);
  }
  Json object;
  object["changes"]["request_list"] = "";
  object["changes"][key] = traffic_csv(rows);
  if (list) {
    // It replaces the first, and has its own defaults for the others.
    for (const char* other : {"traffic_matrix", "requests", "warmup", "runs"})
      object["changes"][other] = "";
  }
  notes.insert(notes.begin(), counted(rows.size(), list ? "request" : "node pair") + ".");
  object["notes"] = notes;
  return object;
}

}  // namespace

std::vector<Call> setup_calls() {
  return {
      {"catalogue", catalogue_call},           {"read_settings", read_settings_call},
      {"check_settings", check_settings_call}, {"read_number", read_number_call},
      {"read_typed", read_typed_call},         {"attach_file", attach_file_call},
  };
}

}  // namespace eonlab
