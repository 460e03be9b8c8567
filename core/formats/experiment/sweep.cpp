#include "formats/experiment/sweep.h"

#include <algorithm>
#include <map>
#include <nlohmann/json.hpp>

#include "base/strings.h"
#include "formats/experiment/algorithm_list.h"
#include "formats/experiment/codecs.h"
#include "formats/experiment/number_list.h"
#include "formats/experiment/traffic_models.h"

namespace eonlab {
namespace {

/// Of values that are not numbers. Each may be a whole network.
constexpr std::size_t max_named_values = 50;
constexpr std::size_t longest_plain_label = 40;

Json sweep_object(const Json& value) {
  if (!value.is_string()) return value;
  const std::string_view text = field_text(value);
  if (text.starts_with('{')) return parse_json(text);
  const std::size_t end = std::min(text.find_first_of(":= "), text.size());
  std::string_view values = trim(text.substr(end));
  if (values.starts_with(':') || values.starts_with('=')) values.remove_prefix(1);
  Json sweep;
  sweep["setting"] = text.substr(0, end);
  sweep["values"] = values;
  return sweep;
}

/// The option that any algorithm has under `key`, however spelt, or null.
const OptionInfo* find_option(std::string_view key) {
  for (const AlgorithmInfo& info : algorithms()) {
    for (const OptionInfo& option : info.options) {
      if (fold_name(option.key) == fold_name(key)) return &option;
    }
  }
  return nullptr;
}

std::string read_swept_key(const Json& value, const std::vector<std::string>& keys) {
  const std::string given = value.is_string() ? value.get<std::string>() : "";
  for (const Field& field : fields()) {
    if (field.of_noise && fold_name("noise" + field.key) == fold_name(given)) return field.key;
  }
  for (const Field& field : fields()) {
    if (field.sweepable || fold_name(field.key) != fold_name(given)) continue;
    throw InputError(setting_name("sweep") + " cannot vary " + setting_name(field.key) + ". " +
                     (field.required ? "List its values in that setting itself."
                                     : "Keep one study beside another that differs in it."));
  }
  try {
    return keys[read_choice(value, "With these algorithms, the setting to sweep", keys)];
  } catch (const InputError& error) {
    // The page has a list to choose from, so only a misspelt key calls for a key in return.
    const OptionInfo* option = find_option(given);
    const std::string in_page =
        option != nullptr ? setting_name(option->key) +
                                ", since no chosen algorithm has that option. Sweep something else."
                          : describe_json(value) + ". " +
                                (slip_for(given, keys) ? guess_or_list(given, keys)
                                                       : "Clear it, and choose from the list.");
    throw InputError(
        key_or_label(error.wording(), setting_name("sweep") + " cannot vary " + in_page));
  }
}

/// Whether only quiet options have `key`, so that a sweep of it must mean them.
bool is_only_quiet(const std::string& key, const std::vector<AlgorithmSpec>& specs) {
  for (const AlgorithmSpec& spec : specs) {
    for (const OptionInfo& option : info_of(spec).options) {
      if (option.key == key && !option.quiet) return false;
    }
  }
  return true;
}

/// The option `key`, narrowed to what every algorithm that it is swept in can take.
OptionInfo swept_option(const std::string& key, const std::vector<AlgorithmSpec>& specs) {
  const bool quiet = is_only_quiet(key, specs);
  std::optional<OptionInfo> common;
  for (const AlgorithmSpec& spec : specs) {
    for (const OptionInfo& option : info_of(spec).options) {
      if (option.key != key || option.quiet != quiet) continue;
      if (spec.options.at(key) != option.initial) {
        throw InputError("The sweep sets " + setting_name(key) + ", and so does " +
                         algorithm_name(spec) + " in " + setting_name("algorithms") +
                         ". Remove one of the two.");
      }
      if (!common) common = option;
      if (common->choices != option.choices) {
        throw InputError("The option " + setting_name(key) + " of " + algorithm_name(spec) +
                         " takes other values than an earlier algorithm's. Rename one of them.");
      }
      common->min = std::max(common->min, option.min);
      common->max = std::min(common->max, option.max);
      common->whole |= option.whole;
    }
  }
  return *common;
}

std::function<void(Experiment&)> option_setter(const OptionInfo& swept, const OptionValue& value) {
  return [key = swept.key, quiet = swept.quiet, value](Experiment& experiment) {
    for (AlgorithmSpec& spec : experiment.algorithms) {
      for (const OptionInfo& option : info_of(spec).options) {
        if (option.key == key && option.quiet == quiet) spec.options[key] = value;
      }
    }
  };
}

std::function<void(Experiment&)> field_setter(const Field& field, const Json& value) {
  return
      [&field, value](Experiment& experiment) { field.codec.read(value, field, experiment, {}); };
}

/// Rows of traffic follow their nodes, by name, from the experiment's own network to the new one.
/// A model of traffic is worked out afresh.
std::function<void(Experiment&)> network_setter(const Experiment& holder) {
  return [topology = holder.topology, id = holder.topology_id](Experiment& experiment) {
    const Topology old = std::exchange(experiment.topology, topology);
    experiment.topology_id = id;
    TrafficSettings& traffic = experiment.traffic;
    if (!traffic.matrix && !traffic.list) return;
    if (!experiment.traffic_model.empty()) {
      try {
        return field_setter(*find_field("traffic_matrix"), experiment.traffic_model)(experiment);
      } catch (const InputError& error) {
        throw InputError("In the sweep, " + setting_name("traffic_matrix") + " does not fit " +
                             quote(topology.name) + ". " + error.wording(),
                         "sweep");
      }
    }
    std::map<std::string_view, NodeId> ids;
    for (const Node& node : topology.nodes) ids.emplace(node.name, static_cast<NodeId>(ids.size()));
    const auto move_ends = [&](NodeId& source, NodeId& target) {
      for (NodeId* node : {&source, &target}) {
        const auto found = ids.find(old.nodes[*node].name);
        if (found == ids.end()) {
          throw InputError("In the sweep, the network " + quote(topology.name) + " has no node " +
                               quote(old.nodes[*node].name) + ", which " +
                               setting_name(traffic.list ? "request_list" : "traffic_matrix") +
                               " names. Remove that, or keep one study beside another.",
                           "sweep");
        }
        *node = found->second;
      }
    };
    if (traffic.matrix) {
      // In the order that a study of this network alone would have, since the draws follow it.
      std::map<std::pair<NodeId, NodeId>, PairWeight> ordered;
      for (PairWeight row : *traffic.matrix) {
        move_ends(row.source, row.target);
        ordered[{row.source, row.target}] = row;
      }
      auto rows = std::make_shared<std::vector<PairWeight>>();
      for (const auto& [ends, row] : ordered) rows->push_back(row);
      traffic.matrix = rows;
    }
    if (traffic.list) {
      auto rows = std::make_shared<std::vector<Arrival>>(*traffic.list);
      for (Arrival& row : *rows) move_ends(row.request.source, row.request.target);
      traffic.list = rows;
    }
  };
}

Json listed_values(const Json& values, const std::string& setting) {
  if (values.is_string())
    return split_words(field_text(values), setting == "thresholds_db" ? ";\n" : ",;\n");
  return values.is_array() ? values : Json::array({values});
}

/// Bit rates and warm-ups may also be ranges or "auto", which only a JSON list can tell apart.
bool are_numbers(const Field& field, const Json& values) {
  if (field.range.max == 0) return false;
  const Json list = listed_values(values, field.key);
  if (field.codec.text(field, {}).empty() && std::any_of(list.begin(), list.end(), is_none))
    return false;
  const auto is_more = [](const Json& value) {
    return value.is_structured() ||
           (value.is_string() && !parse_typed_number(field_text(value), false));
  };
  return (field.key != "gbps" && field.key != "warmup") || !values.is_array() ||
         std::none_of(values.begin(), values.end(), is_more);
}

const Json* labelled_value(const Json& entry) {
  return find_member(entry, "name") != nullptr ? find_member(entry, "value") : nullptr;
}

/// A value of a setting, before it has its place in a sweep.
struct Swept {
  Json json;
  std::string text;
  std::string label;
  std::function<void(Experiment&)> apply;
};

/// Of the matrix that `holder` has.
Swept swept_matrix(const Field& field, const Experiment& holder) {
  const auto apply = [matrix = holder.traffic.matrix,
                      model = holder.traffic_model](Experiment& into) {
    into.traffic.matrix = matrix;
    into.traffic_model = model;
  };
  const Json json = field.codec.json(field, holder);
  if (json.is_null()) return {"uniform", "uniform", "uniform", apply};
  const std::string text = field.codec.text(field, holder);
  return {json, text, json.is_object() ? model_label(json) : text, apply};
}

/// Reads `given` into `holder`, and describes what that then has.
Swept read_swept(const Field& field, const Json& given, Experiment holder,
                 const ExperimentSource& source) {
  const bool is_matrix = field.key == "traffic_matrix";
  if (!is_matrix || !(given.is_null() || given == "uniform"))
    field.codec.read(given, field, holder, source);
  if (is_matrix) return swept_matrix(field, holder);

  Json json = field.codec.json(field, holder);
  std::string text = field.codec.text(field, holder);
  if (field.key == "topology") return {json, text, holder.topology.name, network_setter(holder)};
  if (field.key == "noise") {
    // Only what the value itself gives, so that the experiment's own parameters hold.
    json = with_object_parsed(given);
    if (!json.is_object() || json.empty()) json = holder.network.noise.modelled;
    if (json.is_object()) text = dump_json(json);
  } else if (text.empty()) {
    json = text = "none";
  } else if (field.key == "bands" && !text.starts_with('[')) {
    json = text;
  }
  const std::string label = json.is_boolean() ? (json == true ? "on" : "off") : text;
  return {json, text, label, field_setter(field, json)};
}

/// `place` counts from 1, for a value that is too long to be its own label.
SweepValue field_value(const Field& field, const Json& entry, std::size_t place,
                       const Experiment& experiment, const ExperimentSource& source) {
  const Json* inner = labelled_value(entry);
  const Json& given = inner != nullptr ? *inner : entry;
  Swept swept;
  try {
    swept = read_swept(field, given, experiment, source);
  } catch (const InputError& error) {
    throw InputError("In value " + std::to_string(place) + " of the sweep of " +
                     setting_name(field.key) + ": " + error.wording());
  }
  const auto is_plain = [](const std::string& text) {
    return !text.empty() && text.size() <= longest_plain_label && text.find('\n') == text.npos;
  };
  if (!is_plain(swept.label)) swept.label = field.label + " " + std::to_string(place);
  std::string label = swept.label;
  if (inner != nullptr) {
    label = read_name(entry.at("name"), "A swept value's name");
  } else if (field.key == "traffic_matrix" && given.is_string() && is_plain(plain_text(given))) {
    label = field_text(given);  // Its file.
  }
  if (label != swept.label) swept.json = Json{{"name", label}, {"value", swept.json}};
  return {{}, label, std::move(swept.text), dump_json(swept.json), std::move(swept.apply)};
}

}  // namespace

Sweep read_sweep(const Json& value, const Experiment& experiment, const ExperimentSource& source) {
  const Json object = sweep_object(value);
  const Members members(object, {"setting", "values"}, setting_name("sweep"));
  std::vector<std::string> keys;
  for (const Field& field : fields()) {
    if (field.sweepable) keys.push_back(field.key);
  }
  for (const AlgorithmSpec& spec : experiment.algorithms) {
    for (const OptionInfo& option : info_of(spec).options) {
      if (std::find(keys.begin(), keys.end(), option.key) == keys.end()) keys.push_back(option.key);
    }
  }
  Sweep sweep = {read_swept_key(members.at("setting"), keys), {}};
  const Field* field = find_field(sweep.setting);
  const OptionInfo option =
      field != nullptr ? OptionInfo() : swept_option(sweep.setting, experiment.algorithms);
  const std::string what = "the swept values of " + setting_name(sweep.setting);
  const Json& values = members.at("values");

  if (field != nullptr ? are_numbers(*field, values) : option.choices.empty()) {
    const Range range =
        field != nullptr ? field->range : Range{option.min, option.max, option.whole};
    for (const double number : read_numbers(values, what, range)) {
      const std::string text = number_text(number);
      sweep.values.push_back(
          {number, text, text, dump_json(number_json(number)),
           field != nullptr ? field_setter(*field, number) : option_setter(option, number)});
    }
    return sweep;
  }
  const Json list = listed_values(values, sweep.setting);
  check_entry_count(list, "The list of " + what, max_named_values);
  for (const Json& entry : list) {
    if (field != nullptr) {
      sweep.values.push_back(
          field_value(*field, entry, sweep.values.size() + 1, experiment, source));
    } else {
      const std::string& choice =
          option.choices[read_choice(entry, "Each of " + what, option.choices)];
      sweep.values.push_back(
          {{}, choice, choice, dump_json(choice), option_setter(option, choice)});
    }
    const SweepValue& last = sweep.values.back();
    for (const SweepValue& earlier : std::span(sweep.values).first(sweep.values.size() - 1)) {
      if (earlier.label != last.label && earlier.text != last.text) continue;
      throw InputError("The list of " + what + " has " + quote(last.label) + " twice. " +
                       (earlier.text == last.text ? "Give each value once." : "Rename one."));
    }
  }
  return sweep;
}

Json sweep_json(const Sweep& sweep) {
  Json object;
  object["setting"] = sweep.setting;
  for (const SweepValue& value : sweep.values) object["values"].push_back(parse_json(value.json));
  return object;
}

std::string sweep_text(const Sweep& sweep) {
  const Field* field = find_field(sweep.setting);
  std::string text;
  for (const SweepValue& value : sweep.values) {
    const bool is_word =
        (field == nullptr || field->range.max == 0) && value.json[0] != '{' && value.json[0] != '[';
    if (!value.number && !is_word) return dump_json(sweep_json(sweep));
    append_entry(text, value.text);
  }
  return sweep.setting + ":" + text;
}

Json sweep_value_json(const SweepValue& value) {
  return value.number ? number_json(*value.number) : Json(value.label);
}

Json first_swept_network(const Json& value) {
  const Json object = sweep_object(value);
  const Members members(object, {"setting", "values"}, setting_name("sweep"));
  const Json* setting = members.find("setting");
  if (setting == nullptr || fold_name(plain_text(*setting)) != "topology") return nullptr;
  const Json list = listed_values(members.at("values"), "topology");
  if (list.empty()) return nullptr;
  const Json* inner = labelled_value(list[0]);
  return inner != nullptr ? *inner : list[0];
}

bool sweeps_no_fractions(std::string_view text) {
  if (text.starts_with('{')) return true;
  const auto key = sweep_object(text).at("setting").get<std::string>();
  for (const Field& field : fields()) {
    if (fold_name(field.key) == fold_name(key)) return field.range.whole || field.range.max == 0;
  }
  const OptionInfo* option = find_option(key);
  return option != nullptr && option->whole;
}

}  // namespace eonlab
