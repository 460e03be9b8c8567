#include "formats/experiment/settings.h"

#include <nlohmann/json.hpp>

#include "base/strings.h"
#include "formats/experiment/compound_fields.h"
#include "formats/experiment/experiment_file.h"
#include "formats/experiment/fields.h"
#include "formats/experiment/traffic_rows.h"

namespace eonlab {
namespace {

std::string plain_setting_text(const Json& value) {
  if (value.is_null()) return "";
  if (value.is_string()) return value.get<std::string>();
  if (value.is_boolean()) return value.get<bool>() ? "1" : "0";
  return value.is_number_float() ? number_text(value.get<double>()) : dump_json(value);
}

Json all_settings(const Experiment& experiment) {
  Json settings = experiment_to_json(experiment);
  settings.erase("version");
  for (auto item = settings.begin(); item != settings.end(); ++item) {
    const std::string& key = item.key();
    std::string text;
    if (key == "algorithms") {
      for (const AlgorithmSpec& spec : experiment.algorithms) {
        text += (text.empty() ? "" : ",") + algorithm_text(spec);
      }
    } else if (key == "loads") {
      text = numbers_text(experiment.loads);
    } else if (key == "modulations") {
      text = modulations_text(experiment.network.modulations);
    } else if (key == "gbps") {
      text = bit_rates_text(experiment.traffic.gbps);
    } else if (key == "sweep" && experiment.sweep) {
      text = sweep_text(*experiment.sweep);
    } else {
      text = item->is_array() ? traffic_csv(*item) : plain_setting_text(*item);
    }
    *item = text;
  }
  return settings;
}

}  // namespace

Experiment experiment_from_settings(const Json& settings) {
  const Json* list = find_member(settings, "request_list");
  if (list == nullptr || trim(plain_setting_text(*list)).empty())
    return experiment_from_json(settings);
  Json kept = settings;
  for (const Field& field : fields()) {
    if (field.replaced_by_list) kept.erase(field.key);
  }
  return experiment_from_json(kept);
}

Json settings_of(const Experiment& experiment) {
  Json defaults = default_settings();
  if (experiment.traffic.list) {
    defaults["requests"] = std::to_string(experiment.traffic.list->size());
    defaults["warmup"] = "0";
    defaults["runs"] = "1";
  }
  Json settings = all_settings(experiment);
  for (auto item = defaults.begin(); item != defaults.end(); ++item) {
    const Json* text = find_member(settings, item.key());
    if (text != nullptr && *text == *item) settings.erase(item.key());
  }
  return settings;
}

Json default_settings() {
  Json defaults = all_settings({});
  for (const char* key : {"topology", "algorithms", "loads"}) defaults.erase(key);
  return defaults;
}

}  // namespace eonlab
