#include "formats/experiment/settings.h"

#include <nlohmann/json.hpp>
#include <set>

#include "base/strings.h"
#include "formats/experiment/codecs.h"
#include "formats/experiment/experiment_file.h"

namespace eonlab {
namespace {

Json without_replaced(Json settings) {
  const Json* list = find_member(settings, "request_list");
  if (list == nullptr || trim(plain_text(*list)).empty()) return settings;
  for (const Field& field : fields()) {
    if (field.replaced_by_list) settings.erase(field.key);
  }
  return settings;
}

Experiment readable_part(const Json& settings, std::set<std::string>& unread) {
  Json known = Json::object();
  for (auto item = settings.begin(); item != settings.end(); ++item) {
    for (const Field& field : fields()) {
      if (fold_name(field.key) == fold_name(item.key())) known[field.key] = *item;
    }
  }
  return read_fields(without_replaced(std::move(known)), {},
                     [&](const InputError& error) { unread.insert(error.field()); });
}

/// The text of the fields that `keep(field, text)` chooses.
Json settings_where(const Experiment& experiment,
                    const std::function<bool(const Field&, const std::string&)>& keep) {
  Json settings = roomy_object(fields().size());
  for (const Field& field : fields()) {
    if (!field.applies_to(experiment)) continue;
    if (std::string text = field.codec.text(field, experiment); keep(field, text))
      settings[field.key] = std::move(text);
  }
  return settings;
}

}  // namespace

Experiment experiment_from_settings(const Json& settings) {
  if (settings.contains("page")) throw InputError("page is a key of files, not of links.", "page");
  return experiment_from_json(without_replaced(settings));
}

ReadablePart read_settings(const Json& settings) {
  std::set<std::string> unread;
  Experiment experiment = readable_part(settings, unread);
  Json texts = settings_where(experiment, [&](const Field& field, const std::string&) {
    return !unread.contains(field.key);
  });
  return {std::move(experiment), std::move(texts)};
}

Json settings_of(const Experiment& experiment) {
  const Experiment defaults = defaults_beside(experiment);
  return settings_where(experiment, [&](const Field& field, const std::string& text) {
    return field.required || text != field.codec.text(field, defaults);
  });
}

Json default_settings() {
  return settings_where({}, [](const Field& field, const std::string&) { return !field.required; });
}

}  // namespace eonlab
