#include "formats/experiment/fibre_fields.h"

#include <algorithm>
#include <nlohmann/json.hpp>

#include "base/strings.h"
#include "formats/experiment/codecs.h"

namespace eonlab {
namespace {

/// The ITU's bands, whose names need no slots beside them. Any other word alone is likely a slip.
bool is_standard_band(std::string_view name) {
  return name.size() == 1 && std::string_view("oesclu").find(ascii_lower(name[0])) != name.npos;
}

/// An address turns "+" into a space.
constexpr const char* between_bands = "+ ,;\n";

Json bands_from_text(std::string_view text) {
  if (text.starts_with('[')) return parse_json(text);
  Json list = Json::array();
  if (fold_name(text) == "none") return list;
  std::string tight;
  for (const std::string& word : split_words(text, ":")) tight += (tight.empty() ? "" : ":") + word;
  for (const std::string& entry : split_words(tight, between_bands)) {
    const std::size_t colon = entry.find(':');
    if (colon == entry.npos && !is_standard_band(entry)) {
      list.clear();
      break;
    }
    Json& band = list.emplace_back();
    band["name"] = entry.substr(0, colon);
    if (colon != entry.npos) band["slots"] = entry.substr(colon + 1);
  }
  if (!list.empty()) return list;
  throw InputError(setting_name("bands") + " must be written as C, C+L or C+L+S, or with slots, " +
                   "as C:344+L:480; not " + quote(text) + ".");
}

Band read_band(const Json& entry) {
  const std::string in_bands = " in " + setting_name("bands");
  const Members members(entry, {"name", "slots", "modulations"},
                        "an entry of " + setting_name("bands"));
  Band band = {read_name(members.at("name"), "A name" + in_bands)};
  if (is_standard_band(band.name))
    band.name[0] = static_cast<char>(ascii_lower(band.name[0]) - 'a' + 'A');
  if (const Json* slots = members.find("slots")) {
    band.slots = static_cast<int>(read_number(*slots, "The slots of " + quote(band.name) + in_bands,
                                              find_field("slots")->range));
  }
  const Json* own = members.find("modulations");
  try {
    if (own != nullptr && !(own->is_array() && own->empty()))
      band.modulations = read_modulations(*own);
  } catch (const InputError& error) {
    throw InputError("For " + quote(band.name) + in_bands + ": " + error.wording());
  }
  return band;
}

void read_noise(const Json& value, const Field& field, Experiment& into,
                const ExperimentSource& source) {
  Switch form = {{}, R"({"span_km": 80})", noise_key_advice};
  for (const Field& part : fields()) {
    if (part.of_noise) form.keys.push_back(part.key);
  }
  into.network.noise.modelled = read_switch(value, field, form, into, source);
}

Json noise_json(const Field&, const Experiment& from) {
  Json object;
  for (const Field& part : fields()) {
    if (part.of_noise && from.network.noise.modelled)
      object[part.key] = part.codec.json(part, from);
  }
  return object;
}

}  // namespace

std::vector<Band> read_bands(const Json& value) {
  std::vector<Band> bands;
  if (value.is_null()) return bands;
  const Json list = value.is_structured() ? value : bands_from_text(trim(plain_text(value)));
  if (list.is_array() && list.empty()) return bands;
  check_entry_count(list, setting_name("bands"), max_bands);
  for (const Json& entry : list) {
    const Json typed = entry.is_string() ? bands_from_text(field_text(entry)) : Json();
    Band band = read_band(typed.size() == 1 ? typed[0] : entry);
    for (const Band& earlier : bands) {
      if (earlier.name != band.name) continue;
      throw InputError(setting_name("bands") + " has " + quote(band.name) +
                       " twice. Give each band its own name.");
    }
    bands.push_back(std::move(band));
  }
  return bands;
}

Json bands_json(const std::vector<Band>& bands) {
  Json list;
  for (const Band& band : bands) {
    Json& entry = list.emplace_back();
    entry["name"] = band.name;
    entry["slots"] = band.slots;
    if (!band.modulations.empty()) entry["modulations"] = modulations_json(band.modulations);
  }
  return list;
}

std::string bands_text(const std::vector<Band>& bands) {
  std::string text;
  for (const Band& band : bands) {
    if (!band.modulations.empty() || fold_name(band.name).size() != band.name.size())
      return dump_json(bands_json(bands));
    text += (text.empty() ? "" : "+") + band.name;
    if (band.slots != Band().slots || !is_standard_band(band.name))
      text += ":" + std::to_string(band.slots);
  }
  return text;
}

std::vector<double> read_thresholds(const Json& value) {
  const std::string what = setting_name("thresholds_db");
  std::vector<double> thresholds;
  if (!value.empty()) thresholds = read_numbers(value, what, {-20, 50});
  if (!thresholds.empty() && thresholds.size() <= Noise().thresholds_db.size() &&
      std::is_sorted(thresholds.begin(), thresholds.end())) {
    return thresholds;
  }
  throw InputError(what + " must be 1 to 6 rising numbers, for BPSK, QPSK, 8-QAM and so on up to " +
                   "64-QAM; not " + quote(numbers_text(thresholds)) + ".");
}

std::string noise_key_advice(std::string_view key) {
  const std::string word = fold_name(key);
  for (const Field& field : fields()) {
    if (!field.of_noise || word.size() < 4) continue;
    const std::string name = fold_name(field.label.substr(0, field.label.find('(')));
    if (name.ends_with(word) || field.key.starts_with(word + "_"))
      return "Did you mean " + quote(field.key) + "?";
  }
  return "";
}

const Codec noise_codec = {
    "flag", read_noise, noise_json,
    [](const Field&, const Experiment& from) { return plain_text(from.network.noise.modelled); }};

}  // namespace eonlab
