#include "api/catalogue.h"

#include <nlohmann/json.hpp>
#include <span>

#include "formats/experiment/compound_fields.h"
#include "formats/experiment/settings.h"
#include "formats/experiment/values.h"
#include "simulation/metrics.h"

namespace eonlab {
namespace {

Json describe_algorithm(const AlgorithmInfo& info) {
  Json object;
  object["id"] = info.id;
  object["label"] = info.label;
  object["summary"] = info.summary;
  object["protects"] = info.protects;
  object["options"] = Json::array();
  for (const OptionInfo& option : info.options) {
    Json& entry = object["options"].emplace_back();
    entry["key"] = option.key;
    entry["help"] = option.help;
    entry["initial"] = option_json(option.initial);
    entry["choices"] = option.choices;
    entry["min"] = option.min;
    entry["max"] = option.max;
    entry["whole"] = option.whole;
  }
  return object;
}

Json describe_field(const Field& field, const Json* initial) {
  Json object;
  object["key"] = field.key;
  object["label"] = field.label;
  object["help"] = field.help;
  object["kind"] = field.codec.kind;
  object["group"] = field.group;
  object["initial"] = initial != nullptr ? *initial : Json("");
  object["choices"] = field.choices;
  object["min"] = field.range.min;
  object["max"] = field.range.max;
  object["sweepable"] = field.sweepable;
  object["replaced_by_list"] = field.replaced_by_list;
  return object;
}

Json describe_metrics(bool breakdowns) {
  Json list;
  for (const Metric& info : metrics()) {
    if (info.breakdown != breakdowns) continue;
    Json& entry = list.emplace_back();
    entry["key"] = info.key;
    entry["label"] = info.label;
    entry["help"] = info.help;
    entry["unit"] = info.unit;
  }
  return list;
}

}  // namespace

Json catalogue() {
  Json object;
  for (const AlgorithmInfo& info : algorithms())
    object["algorithms"].push_back(describe_algorithm(info));
  const Json defaults = default_settings();
  for (const Field& field : fields()) {
    object["fields"].push_back(describe_field(field, find_member(defaults, field.key)));
  }
  object["metrics"] = describe_metrics(false);
  object["breakdowns"] = describe_metrics(true);
  Json& limits = object["limits"];
  limits["algorithms"] = max_algorithms;
  limits["values"] = max_list_values;
  limits["points"] = max_points;
  limits["runs"] = max_study_runs;
  limits["requests"] = max_study_requests;
  return object;
}

}  // namespace eonlab
