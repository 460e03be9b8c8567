#include "formats/experiment/experiment_file.h"

#include <nlohmann/json.hpp>

#include "base/strings.h"
#include "formats/experiment/advice.h"
#include "formats/experiment/labels.h"
#include "formats/experiment/study_checks.h"
#include "formats/experiment/sweep.h"
#include "formats/experiment/values.h"

namespace eonlab {
namespace {

/// The error's wording, with the field's name in front unless it is there already.
std::string with_subject(const InputError& error, const std::string& key) {
  std::string wording = error.wording();
  // The registry knows no labels, and starts its refusals with the bare key.
  if (wording.starts_with(key + ": ")) wording.replace(0, key.size(), setting_name(key));
  const auto subject = [&](Naming naming) {
    const std::string name = worded(setting_name(key), naming);
    return worded(wording, naming).find(name) == std::string::npos ? name + ": " : "";
  };
  return key_or_label(subject(Naming::keys), subject(Naming::labels)) + wording;
}

Json swept_network(const Members& members) {
  const Json* sweep = members.find("sweep");
  return sweep != nullptr ? first_swept_network(*sweep) : Json();
}

}  // namespace

Experiment read_fields(const Json& object, const ExperimentSource& source,
                       const std::function<void(const InputError&)>& fault) {
  std::vector<std::string> keys;
  for (const Field& field : fields()) keys.push_back(field.key);
  keys.emplace_back("version");
  keys.emplace_back("page");  // How the page showed it, which makes no difference to a result.
  const Members members(object, keys, "the experiment", misplaced_key_advice);

  Experiment experiment;
  for (const Field& field : fields()) {
    const std::string& key = field.key;
    const Json* value = members.find(key);
    const bool replaced = field.replaced_by_list && members.find("request_list") != nullptr;
    try {
      if (value != nullptr && replaced) throw replaced_by_list_error(field, key);
      if (value != nullptr) {
        field.codec.read(*value, field, experiment, source);
      } else if (const Json swept = key == "topology" ? swept_network(members) : Json();
                 !swept.is_null()) {
        field.codec.read(swept, field, experiment, {source.open});
      } else if (field.required && !replaced) {
        throw InputError(setting_name(key) + " is missing. " + field.help);
      }
    } catch (const InputError& error) {
      fault(InputError(with_subject(error, key), key));
    }
  }
  return experiment;
}

void check_version(const Json* version) {
  if (version == nullptr || *version == format_version || *version == "1") return;
  throw InputError("version is " + describe_json(*version) +
                       ", and this release reads only version 1. A later release may read it.",
                   "version");
}

Experiment experiment_from_json(const Json& object, const ExperimentSource& source) {
  // First, because a later version's keys would be refused for the wrong reason.
  for (auto item = object.begin(); object.is_object() && item != object.end(); ++item) {
    if (fold_name(item.key()) == "version") check_version(&*item);
  }
  if (find_member(object, "nodes") != nullptr) {
    throw InputError("This is a network, not an experiment. Give it as an experiment's topology.");
  }
  Experiment experiment = read_fields(object, source, [](const InputError& error) { throw error; });
  check_study(experiment);
  if (source.note) note_unused_fields(experiment, Naming::keys, source.note);
  return experiment;
}

Json parse_study_file(std::string_view bytes, const ExperimentSource& source) {
  // Only we write files too large to decode, and we write UTF-8.
  if (bytes.size() > max_file_bytes && bytes.size() <= max_study_file_bytes &&
      bytes.starts_with('{')) {
    return parse_json(bytes, NonFinite::refuse, max_study_file_values);
  }
  const DecodedText decoded = decode_text(bytes);
  if (!decoded.note.empty() && source.note) source.note(decoded.note);
  return parse_json(decoded.text, NonFinite::refuse, max_study_file_values);
}

Experiment read_experiment(std::string_view bytes, const ExperimentSource& source) {
  const Json file = parse_study_file(bytes, source);
  const Json* inner = find_member(file, "experiment");
  return experiment_from_json(inner != nullptr ? *inner : file, source);
}

Json experiment_to_json(const Experiment& experiment) {
  Json object = roomy_object(fields().size() + 1);
  object["version"] = format_version;
  for (const Field& field : fields()) {
    if (!field.applies_to(experiment) || (field.of_noise && experiment.network.noise.modelled))
      continue;
    Json value = field.codec.json(field, experiment);
    if (!field.quiet || value != field.codec.json(field, {})) object[field.key] = std::move(value);
  }
  return object;
}

std::string write_experiment(const Experiment& experiment) {
  return json_file_text(experiment_to_json(experiment));
}

}  // namespace eonlab
