#include "formats/experiment/compound_fields.h"

#include <algorithm>
#include <cmath>
#include <nlohmann/json.hpp>

#include "base/strings.h"
#include "formats/experiment/labels.h"
#include "formats/experiment/number_list.h"
#include "formats/experiment/values.h"

namespace eonlab {
namespace {

constexpr std::size_t max_modulation_name = 64;

Json modulations_from_text(std::string_view text) {
  if (text.starts_with('[')) return parse_json(text);
  Json list = Json::array();
  for (const std::string& entry : split_words(text, ",;\n")) {
    const std::vector<std::string> words = split_words(entry, ":");
    if (words.size() < 2 || words.size() > 3) {
      throw InputError("Each of " + setting_name("modulations") +
                       " must be name:level:reach, as in QPSK:2:2000, not " + quote(entry) + ".");
    }
    Json& modulation = list.emplace_back();
    modulation["name"] = words[0];
    modulation["level"] = words[1];
    if (words.size() == 3) modulation["reach_km"] = words[2];
  }
  return list;
}

Modulation read_modulation(const Json& entry) {
  const Members members(entry, {"name", "level", "reach_km"},
                        "an entry of " + setting_name("modulations"));
  const Json& name = members.at("name");
  if (!name.is_string() || field_text(name).size() > max_modulation_name) {
    throw InputError("In " + setting_name("modulations") + ", a name must be text of at most " +
                     counted(max_modulation_name, "character") + ", not " + describe_json(name) +
                     ".");
  }
  Modulation modulation;
  modulation.name = field_text(name);
  const std::string whose = " of " + quote(modulation.name) + " in " + setting_name("modulations");
  modulation.level =
      static_cast<int>(read_number(members.at("level"), "The level" + whose, {1, 64, true}));
  if (const Json* reach = members.find("reach_km")) {
    modulation.reach_m = std::llround(
        read_number(*reach, key_or_label("The reach_km", "The reach") + whose, {0.001, 1e9}) *
        1000);
  }
  return modulation;
}

Json bit_rates_from_text(std::string_view text) {
  Json rates;
  if (const auto range = parse_plain_range(text)) {
    rates["min"] = number_json(range->first);
    rates["max"] = number_json(range->second);
  } else if (text.find(':') == std::string_view::npos) {
    rates["values"] = text;
  } else {
    const bool decimal_comma = text.find(';') != std::string_view::npos;
    for (const std::string& entry : split_words(text, decimal_comma ? "; " : ", ")) {
      const std::vector<std::string> words = split_words(entry, ":");
      if (words.size() != 2) {
        throw InputError("In " + setting_name("gbps") +
                         ", give every bit rate a weight or none, as in 40:3, 100:1; not " +
                         quote(entry) + ".");
      }
      rates["values"].push_back(words[0]);
      rates["weights"].push_back(words[1]);
    }
  }
  return rates;
}

std::vector<double> read_rate_weights(const Json& list, std::size_t count) {
  if (!list.is_array() || list.size() != count) {
    throw InputError(setting_name("gbps") + " has " + counted(count, "value") +
                     ", so its weights must be a list of " + counted(count, "number") + ".");
  }
  std::vector<double> weights;
  for (const Json& item : list)
    weights.push_back(read_number(item, "Each weight in " + setting_name("gbps"), {0, 1e15}));
  if (*std::max_element(weights.begin(), weights.end()) < 1e-15) {
    throw InputError("The weights in " + setting_name("gbps") +
                     " are all 0. Give at least one a weight above 0.");
  }
  return weights;
}

}  // namespace

std::vector<Modulation> read_modulations(const Json& value) {
  const Json list = value.is_string() ? modulations_from_text(field_text(value)) : value;
  check_entry_count(list, setting_name("modulations"), max_modulations);
  std::vector<Modulation> modulations;
  for (const Json& entry : list) {
    const Modulation modulation = read_modulation(entry);
    for (const Modulation& earlier : modulations) {
      if (earlier.name == modulation.name || earlier.level == modulation.level) {
        throw InputError("In " + setting_name("modulations") + ", " + quote(earlier.name) +
                         " and " + quote(modulation.name) +
                         " have the same name or level. Give each its own.");
      }
    }
    modulations.push_back(modulation);
  }
  return modulations;
}

Json modulations_json(const std::vector<Modulation>& modulations) {
  Json list = Json::array();
  for (const Modulation& modulation : modulations) {
    Json& entry = list.emplace_back();
    entry["name"] = modulation.name;
    entry["level"] = modulation.level;
    entry["reach_km"] =
        modulation.reach_m ? number_json(static_cast<double>(*modulation.reach_m) / 1000) : Json();
  }
  return list;
}

std::string modulations_text(const std::vector<Modulation>& modulations) {
  std::string text;
  for (const Modulation& modulation : modulations) {
    if (modulation.name.find_first_of(",;:[\n") != std::string::npos) {
      return dump_json(modulations_json(modulations));
    }
    append_entry(text, modulation.name + ":" + std::to_string(modulation.level));
    if (modulation.reach_m)
      text += ":" + number_text(static_cast<double>(*modulation.reach_m) / 1000);
  }
  return text;
}

BitRates read_bit_rates(const Json& value) {
  const Range range = find_field("gbps")->range;
  const std::string what = setting_name("gbps");
  if (value.is_number() || value.is_array()) return {.values = read_numbers(value, what, range)};
  const Json object = value.is_string() ? bit_rates_from_text(field_text(value)) : value;
  const Members members(object, {"min", "max", "values", "weights"}, what);
  BitRates rates;
  if (members.find("values") == nullptr && members.find("weights") == nullptr) {
    const Range whole = {1, range.max, true};
    rates.min = static_cast<int>(read_number(
        members.at("min"), key_or_label("The min of ", "The lower end of ") + what, whole));
    rates.max = static_cast<int>(read_number(
        members.at("max"), key_or_label("The max of ", "The upper end of ") + what, whole));
    if (rates.min > rates.max) {
      throw InputError(what + " runs from " + std::to_string(rates.min) + " down to " +
                       std::to_string(rates.max) + ". Give the lower one " +
                       key_or_label("as min.", "first."));
    }
    return rates;
  }
  if (members.find("min") != nullptr || members.find("max") != nullptr) {
    throw InputError(what + " takes either min and max, or values and weights. Remove one kind.");
  }
  rates.values = read_numbers(members.at("values"), what, range);
  if (const Json* weights = members.find("weights")) {
    rates.weights = read_rate_weights(*weights, rates.values.size());
  }
  return rates;
}

Json bit_rates_json(const BitRates& rates) {
  Json object;
  if (rates.values.empty()) {
    object["min"] = rates.min;
    object["max"] = rates.max;
  } else {
    object["values"] = numbers_json(rates.values);
    if (!rates.weights.empty()) object["weights"] = numbers_json(rates.weights);
  }
  return object;
}

std::string bit_rates_text(const BitRates& rates) {
  if (rates.values.empty()) return std::to_string(rates.min) + "-" + std::to_string(rates.max);
  std::string text;
  for (std::size_t i = 0; i < rates.values.size(); ++i) {
    append_entry(text, number_text(rates.values[i]));
    if (!rates.weights.empty()) text += ":" + number_text(rates.weights[i]);
  }
  return text;
}

std::string numbers_text(const std::vector<double>& values) {
  std::string text;
  for (const double value : values) append_entry(text, number_text(value));
  return text;
}

}  // namespace eonlab
