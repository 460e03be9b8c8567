#include "formats/experiment/kept_studies.h"

#include <nlohmann/json.hpp>

#include "base/strings.h"
#include "formats/experiment/codecs.h"
#include "formats/experiment/experiment_file.h"
#include "formats/experiment/labels.h"
#include "formats/experiment/named_files.h"
#include "formats/experiment/settings.h"
#include "formats/experiment/values.h"

namespace eonlab {
namespace {

constexpr std::size_t max_kept_studies = 8;

Experiment read_kept_experiment(const Json& value, const ExperimentSource& source) {
  Json object = value;
  ExperimentSource beside = source;
  if (value.is_string()) {
    const std::string file(field_text(value));
    const auto parse = [&](std::string_view bytes, Notes&) { object = parse_study_file(bytes); };
    if (!with_file(source, file, parse)) throw missing_file(source, file);
    if (const Json* inner = find_member(object, "experiment")) object = Json(*inner);
    beside.open = [&source,
                   folder = file.substr(0, file.find_last_of("/\\") + 1)](const std::string& name) {
      return source.open(name.starts_with('/') ? name : folder + name);
    };
  }
  // Before it is read, since a file could name itself.
  for (auto item = object.begin(); object.is_object() && item != object.end(); ++item) {
    if (fold_name(item.key()) == "kept" && !plain_text(*item).empty() && *item != Json::array())
      throw InputError("It keeps studies of its own. List those beside it instead.");
  }
  return experiment_from_json(object, beside);
}

void read_kept(const Json& value, const Field& field, Experiment& into,
               const ExperimentSource& source) {
  const Json list = value.is_string() ? parse_json(field_text(value)) : value;
  if (list.is_array() && list.empty()) return;
  check_entry_count(list, setting_name(field.key), max_kept_studies);
  for (const Json& entry : list) {
    const Members members(entry, {"name", "experiment"}, "an entry of " + setting_name(field.key));
    const std::string name = read_name(members.at("name"), "A kept study's name");
    for (const KeptStudy& earlier : into.kept) {
      if (earlier.name == name)
        throw InputError(setting_name(field.key) + " has " + quote(name) + " twice. Rename one.");
    }
    try {
      into.kept.push_back({name, std::make_shared<const Experiment>(
                                     read_kept_experiment(members.at("experiment"), source))});
    } catch (const InputError& error) {
      throw InputError("In " + quote(name) + " of " + setting_name(field.key) + ": " +
                       error.wording());
    }
  }
}

Json kept_as(Json (*write)(const Experiment&), const Experiment& from) {
  Json list;
  for (const KeptStudy& kept : from.kept) {
    Json& entry = list.emplace_back();
    entry["name"] = kept.name;
    entry["experiment"] = write(*kept.experiment);
  }
  return list;
}

}  // namespace

const Codec kept_codec = {
    "data", read_kept,
    [](const Field&, const Experiment& from) { return kept_as(experiment_to_json, from); },
    [](const Field&, const Experiment& from) {
      return from.kept.empty() ? "" : dump_json(kept_as(settings_of, from));
    }};

}  // namespace eonlab
