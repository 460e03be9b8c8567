#include "formats/experiment/values.h"

#include <algorithm>
#include <cmath>
#include <nlohmann/json.hpp>

#include "base/strings.h"
#include "formats/experiment/number_list.h"

namespace eonlab {
double read_number(const Json& value, const std::string& what, Range range) {
  std::optional<double> number;
  if (value.is_number()) number = value.get<double>();
  if (value.is_string())
    number = parse_typed_number(value.get_ref<const std::string&>(), range.whole);
  if (!number || *number < range.min || *number > range.max ||
      (range.whole && *number != std::floor(*number))) {
    throw InputError(what + " must be a " + (range.whole ? "whole " : "") + "number from " +
                     number_text(range.min) + " to " + number_text(range.max) + ", not " +
                     describe_json(value) + "." +
                     (value.is_string() ? unit_advice(field_text(value)) : ""));
  }
  return *number + 0.0;  // Never −0.
}

std::vector<double> read_numbers(const Json& value, const std::string& what, Range range) {
  if (value.is_string()) {
    const auto& text = value.get_ref<const std::string&>();
    return read_numbers(numbers_json(parse_number_list(text, what, range.whole)), what, range);
  }
  if (!value.is_array()) return {read_number(value, "Each of " + what, range)};
  if (value.empty() || value.size() > max_list_values) {
    throw InputError(what + " must have from 1 to " + std::to_string(max_list_values) +
                     " values, not " + std::to_string(value.size()) + ".");
  }
  std::vector<double> numbers;
  for (const Json& item : value) {
    const double number = read_number(item, "Each of " + what, range);
    if (std::find(numbers.begin(), numbers.end(), number) != numbers.end()) {
      throw InputError(what + " has " + number_text(number) + " twice. Give each value once.");
    }
    numbers.push_back(number);
  }
  return numbers;
}

std::string read_name(const Json& value, const std::string& what) {
  constexpr std::size_t most = 60;
  const std::string_view name = value.is_string() ? field_text(value) : "";
  std::size_t characters = 0;
  bool plain = !name.empty();
  for (std::string_view rest = name; plain && !rest.empty();)
    plain = take_utf8(rest) >= ' ' && ++characters <= most;
  if (plain) return std::string(name);
  throw InputError(what + " must be one line of 1 to " + counted(most, "character") + ", not " +
                   describe_json(value) + ".");
}

bool read_flag(const Json& value, const std::string& what) {
  const std::string word = value.is_string()      ? fold_name(value.get_ref<const std::string&>())
                           : value.is_primitive() ? dump_json(value)
                                                  : "";
  if (word == "true" || word == "1" || word == "yes" || word == "on") return true;
  if (word == "false" || word == "0" || word == "no" || word == "off") return false;
  throw InputError(what + " must be true or false, not " + describe_json(value) + ".");
}

int read_choice(const Json& value, const std::string& what, const std::vector<std::string>& choices,
                const std::vector<std::string>& labels) {
  if (value.is_string()) {
    const std::string word = respelled(value.get_ref<const std::string&>(), choices);
    const auto found = std::find(choices.begin(), choices.end(), word);
    if (found != choices.end()) return static_cast<int>(found - choices.begin());
  }
  throw InputError(what + " must be one of " +
                   key_or_label(join(choices), join(labels.empty() ? choices : labels)) + ", not " +
                   describe_json(value) + ".");
}

std::string respelled(std::string_view word, const std::vector<std::string>& known) {
  if (std::find(known.begin(), known.end(), word) == known.end()) {
    const std::string folded = fold_name(word);
    for (const std::string& entry : known) {
      if (!folded.empty() && fold_name(entry) == folded) return entry;
    }
  }
  return std::string(word);
}

Members::Members(const Json& object, std::vector<std::string> known, std::string where,
                 std::string (*advice)(std::string_view key))
    : known_(std::move(known)), values_(known_.size()), where_(std::move(where)) {
  if (!object.is_object()) {
    throw InputError("Expected " + where_ + " to be an object in braces, with keys such as " +
                     quote(known_.front()) + ", not " + describe_json(object) + ".");
  }
  for (auto item = object.begin(); item != object.end(); ++item) {
    const auto found = std::find(known_.begin(), known_.end(), respelled(item.key(), known_));
    if (found == known_.end()) {
      const std::string known_truth = advice != nullptr ? advice(item.key()) : "";
      throw InputError("Unknown key " + quote(item.key()) + " in " + where_ + ". " +
                       (known_truth.empty() ? guess_or_list(item.key(), known_) : known_truth));
    }
    const Json*& value = values_[found - known_.begin()];
    if (value != nullptr) {
      throw InputError(quote(*found) + " is given twice in " + where_ + ". Keep one.");
    }
    value = &*item;
  }
}

const Json* Members::find(std::string_view key) const {
  const Json* value = values_.at(std::find(known_.begin(), known_.end(), key) - known_.begin());
  const bool blank = value == nullptr || value->is_null() ||
                     (value->is_string() && trim(value->get_ref<const std::string&>()).empty());
  return blank ? nullptr : value;
}

const Json& Members::at(std::string_view key) const {
  if (const Json* value = find(key)) return *value;
  throw InputError(quote(key) + " is missing from " + where_ + ". Give it a value.");
}

std::vector<std::string> split_words(std::string_view text, std::string_view separators) {
  std::vector<std::string> words;
  while (!text.empty()) {
    const std::size_t end = std::min(text.find_first_of(separators), text.size());
    if (const std::string_view word = trim(text.substr(0, end)); !word.empty()) {
      if (words.size() == max_list_values) {
        throw InputError("A list may have at most " + counted(max_list_values, "value") + ".");
      }
      words.emplace_back(word);
    }
    text.remove_prefix(std::min(end + 1, text.size()));
  }
  return words;
}

std::string_view field_text(const Json& value) {
  return trim(value.get_ref<const std::string&>());
}

void check_entry_count(const Json& list, const std::string& what, std::size_t most) {
  if (!list.is_array()) {
    throw InputError(what + " must be a list in brackets, not " + describe_json(list) + ".");
  }
  if (list.empty() || list.size() > most) {
    throw InputError(what + " must have from 1 to " + std::to_string(most) + " entries, not " +
                     std::to_string(list.size()) + ".");
  }
}

void append_entry(std::string& list, const std::string& entry) {
  list += (list.empty() ? "" : ",") + entry;
}

}  // namespace eonlab
