#include "formats/experiment/algorithm_list.h"

#include <nlohmann/json.hpp>

#include "base/strings.h"
#include "formats/experiment/labels.h"
#include "formats/experiment/script_entry.h"
#include "formats/experiment/values.h"

namespace eonlab {
namespace {

Json algorithms_from_text(std::string_view text) {
  return text.starts_with('[') ? parse_json(text) : Json(split_words(text, ",; \t\n"));
}

Json algorithm_from_text(std::string_view text) {
  Json entry = Json::object();
  for (const std::string& word : split_words(text, ":")) {
    const std::size_t equals = word.find('=');
    if (entry.empty()) {
      entry["id"] = word;
    } else if (const std::string key(trim(word.substr(0, equals)));
               equals != std::string::npos && !entry.contains(key)) {
      entry[key] = trim(word.substr(equals + 1));
    } else {
      throw InputError("In " + setting_name("algorithms") + ", " + quote(text) +
                       " must give each option once, with a value, as in pf-mbl:k=3.");
    }
  }
  return entry;
}

void read_option(AlgorithmSpec& spec, const std::string& given_key, const Json& value,
                 Mistakes mistakes) {
  const std::string name =
      spec.script ? quote(info_of(spec).label) : key_or_label(spec.id, info_of(spec).label);
  std::vector<std::string> keys;
  for (const OptionInfo& option : info_of(spec).options) {
    keys.push_back(option.key);
    if (respelled(given_key, {option.key}) != option.key) continue;
    const std::string what = "The option " + setting_name(option.key) + " of " + name;
    OptionValue read = value.is_string() ? value.get<std::string>() : describe_json(value);
    try {
      read = option.choices.empty()
                 ? OptionValue(read_number(value, what, {option.min, option.max, option.whole}))
                 : option.choices[read_choice(value, what, option.choices)];
    } catch (const InputError&) {
      if (mistakes == Mistakes::refused) throw;
    }
    if (spec.options.emplace(option.key, read).second) return;
    throw InputError(what + " is given twice. Keep one.");
  }
  // While a script is edited, its options come and go.
  if (spec.script && mistakes == Mistakes::kept_as_typed) return;
  throw InputError(
      name + " has no option " + quote(given_key) +
      (keys.empty() ? ". It takes none." : ". Its options are " + join(keys) + ".") +
      (spec.script ? " A script declares one in a line such as: // @option k = 10" : ""));
}

AlgorithmSpec read_algorithm(const Json& value, const ExperimentSource& source, Mistakes mistakes) {
  const Json entry = value.is_string() ? algorithm_from_text(field_text(value)) : value;
  std::vector<std::string> ids;
  for (const AlgorithmInfo& info : algorithms()) ids.push_back(info.id);
  ids.emplace_back(script_id);
  AlgorithmSpec spec;
  for (auto item = entry.begin(); entry.is_object() && item != entry.end(); ++item) {
    if (fold_name(item.key()) == "id" && item->is_string())
      spec.id = respelled(field_text(*item), ids);
  }
  if (spec.id.empty()) {
    throw InputError("Each of " + setting_name("algorithms") +
                     " must be an id, or an object with an \"id\", not " + describe_json(value) +
                     ". The ids are " + join(ids) + ".");
  }
  if (spec.id.ends_with(".js")) {
    throw InputError(R"(Give a script's file as {"id": "script", "file": )" + quote(spec.id) +
                     "}.");
  }
  if (spec.id == script_id) spec.script = read_script(entry, source, mistakes);
  for (auto item = entry.begin(); item != entry.end(); ++item) {
    const bool is_option = spec.script ? !is_script_key(item.key()) : fold_name(item.key()) != "id";
    if (is_option) read_option(spec, item.key(), *item, mistakes);
  }
  return complete(spec);
}

enum class Defaults { given, left_out };

Json entry_json(const AlgorithmSpec& spec, Defaults defaults) {
  Json entry;
  entry["id"] = spec.id;
  if (spec.script) {
    entry["name"] = info_of(spec).label;
    if (const Protection protection = spec.script->protection; protection != Protection::any)
      entry["protection"] = protection_names[static_cast<int>(protection)];
  }
  const AlgorithmSpec full = complete(spec);
  for (const OptionInfo& option : info_of(spec).options) {
    const OptionValue& value = full.options.at(option.key);
    if ((defaults == Defaults::given && !option.quiet) || value != option.initial)
      entry[option.key] = option_json(value);
  }
  if (spec.script) entry["source"] = spec.script->source;
  return entry;
}

}  // namespace

std::vector<AlgorithmSpec> read_algorithms(const Json& value, const ExperimentSource& source) {
  const Json list = value.is_string() ? algorithms_from_text(field_text(value)) : value;
  check_entry_count(list, setting_name("algorithms"), max_algorithms);
  std::vector<AlgorithmSpec> specs;
  for (const Json& entry : list) {
    const AlgorithmSpec spec = read_algorithm(entry, source, Mistakes::refused);
    for (const AlgorithmSpec& earlier : specs) {
      if (!are_variants(earlier, spec)) continue;
      if (spec.script && (earlier.script->source != spec.script->source ||
                          earlier.script->protection != spec.script->protection)) {
        throw InputError(setting_name("algorithms") + " has two different scripts named " +
                         quote(info_of(spec).label) + ". Give each its own name.");
      }
      if (earlier.options == spec.options) {
        throw InputError(setting_name("algorithms") + " has " + algorithm_name(spec) +
                         " twice. Remove one, or give it other options.");
      }
    }
    specs.push_back(spec);
  }
  return specs;
}

std::vector<AlgorithmSpec> typed_algorithms(std::string_view text) {
  const Json list = algorithms_from_text(trim(text));
  check_entry_count(list, setting_name("algorithms"), max_algorithms);
  std::vector<AlgorithmSpec> specs;
  for (const Json& entry : list)
    specs.push_back(read_algorithm(entry, {}, Mistakes::kept_as_typed));
  return specs;
}

Json option_json(const OptionValue& value) {
  const double* number = std::get_if<double>(&value);
  return number != nullptr ? number_json(*number) : Json(std::get<std::string>(value));
}

Json options_json(const AlgorithmSpec& spec) {
  Json object = Json::object();
  const AlgorithmSpec full = complete(spec);
  for (const OptionInfo& option : info_of(spec).options) {
    object[option.key] = option_json(full.options.at(option.key));
  }
  return object;
}

std::string algorithm_text(const AlgorithmSpec& spec) {
  std::string text = spec.script ? spec.id + ":" + info_of(spec).label : spec.id;
  for (const OptionInfo& option : info_of(spec).options) {
    const auto given = spec.options.find(option.key);
    if (given == spec.options.end() || given->second == option.initial) continue;
    const double* number = std::get_if<double>(&given->second);
    text += ":" + option.key + "=" +
            (number != nullptr ? number_text(*number) : std::get<std::string>(given->second));
  }
  return text;
}

Json algorithms_json(const std::vector<AlgorithmSpec>& specs) {
  Json list = Json::array();
  for (const AlgorithmSpec& spec : specs) list.push_back(entry_json(spec, Defaults::given));
  return list;
}

std::string algorithms_text(const std::vector<AlgorithmSpec>& specs) {
  std::string text;
  Json list = Json::array();
  bool has_script = false;
  for (const AlgorithmSpec& spec : specs) {
    append_entry(text, algorithm_text(spec));
    list.push_back(spec.script ? entry_json(spec, Defaults::left_out) : Json(algorithm_text(spec)));
    has_script |= spec.script != nullptr;
  }
  return has_script ? dump_json(list) : text;
}

std::string algorithm_name(const AlgorithmSpec& spec) {
  return key_or_label(quote(algorithm_text(spec)), label_of(spec));
}

}  // namespace eonlab
