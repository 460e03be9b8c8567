#include "formats/experiment/typed_lists.h"

#include <algorithm>
#include <nlohmann/json.hpp>

#include "base/strings.h"
#include "formats/experiment/sweep.h"
#include "formats/experiment/values.h"

namespace eonlab {
namespace {

constexpr std::string_view digit_characters = "0123456789";

/// A comma with digits on both sides: in "1-12,5 by 2" they are "12" and "5".
struct TightComma {
  std::size_t at;
  std::string_view left;
  std::string_view right;
  char before;            ///< What comes before `left`, or a space.
  std::string_view rest;  ///< All that comes after `right`.
};

std::vector<TightComma> tight_commas(std::string_view text) {
  std::vector<TightComma> commas;
  for (std::size_t at = 1; at + 1 < text.size(); ++at) {
    if (text[at] != ',' || !is_digit(text[at - 1]) || !is_digit(text[at + 1])) continue;
    const std::size_t start = text.find_last_not_of(digit_characters, at - 1) + 1;
    const std::size_t end = std::min(text.find_first_not_of(digit_characters, at + 1), text.size());
    commas.push_back({at, text.substr(start, at - start), text.substr(at + 1, end - at - 1),
                      start > 0 ? text[start - 1] : ' ', text.substr(end)});
  }
  return commas;
}

/// Whether the number on either side has a mark already, as in "12.5,25" and "-4,-2,0".
bool is_beside_mark(std::string_view text, const TightComma& comma) {
  const std::size_t start = comma.at - comma.left.size();
  const auto is_mark = [](char c) { return c == '.' || c == ','; };
  const std::string_view earlier = text.substr(0, start);
  if (earlier.ends_with(",-") || earlier.ends_with(",−")) return true;
  return (start > 1 && is_mark(comma.before) && is_digit(text[start - 2])) ||
         (comma.rest.size() > 1 && is_mark(comma.rest[0]) && is_digit(comma.rest[1]));
}

/// Decimals are few and do not end in 0, whereas lists rise: 6,25 and 31,25 but 10,25 and 5,10.
bool looks_decimal(const TightComma& comma) {
  const std::string_view left = comma.left;
  const std::string_view right = comma.right;
  if (left == "0" || right.size() == 1) return true;
  if (right.size() > 2) return false;
  return right[0] == '0' || (right[1] != '0' && (left.size() != 2 || right < left));
}

/// Has every algorithm, so that a sweep may name any option.
Experiment with_every_algorithm() {
  Experiment experiment;
  for (const AlgorithmInfo& info : algorithms())
    experiment.algorithms.push_back(complete({info.id}));
  return experiment;
}

bool can_read(const Field& field, const std::string& text) {
  try {
    Experiment experiment = with_every_algorithm();
    field.codec.read(text, field, experiment, {});
    return true;
  } catch (const InputError&) {
    return false;
  }
}

/// No modulation is digits alone, so those that end an entry are the decimals of its reach.
std::string with_decimal_reaches(std::string_view typed) {
  std::string text(typed);
  for (const TightComma& comma : tight_commas(typed)) {
    const std::string_view rest = trim(comma.rest);
    const bool ends_entry = rest.empty() || rest.front() == ',' || rest.front() == ';';
    const bool may_be_thousands =
        comma.right.size() == 3 && comma.left.size() <= 3 && comma.left != "0";
    if (comma.before == ':' && ends_entry && !may_be_thousands) text[comma.at] = '.';
  }
  return text;
}

/// Blank unless the text would also make sense with this comma read the other way.
std::string doubt_about(const Field& field, std::string text, const TightComma& comma) {
  const bool decimal = text[comma.at] == '.';
  // Nobody who types 80,100 means 80.1, but 1,200 may well be one number.
  const bool long_right = comma.right.size() > 2;
  if (!decimal && long_right && (comma.left.size() > 1 || comma.right.size() > 3)) return "";
  text[comma.at] = decimal ? ',' : '.';
  if (!can_read(field, text)) return "";
  const auto with = [&](const char* mark) {
    return std::string(comma.left).append(mark).append(comma.right);
  };
  if (decimal) {
    return with(",") + " was read as " + with(".") +
           ". For two values, put a space after the comma: " + with(", ") + ".";
  }
  return with(",") + " was read as two values. For one number, write " +
         (long_right ? with("") + " or " : "") + with(".") + ".";
}

}  // namespace

TypedText read_typed(const Field& field, std::string_view typed) {
  typed = trim(typed);
  TypedText read = {std::string(typed), ""};
  if (!field.lists_numbers || typed.find('[') != std::string_view::npos) return read;
  if (field.key == "modulations") return {with_decimal_reaches(typed), ""};
  // Beside semicolons, commas are decimal marks already.
  if (typed.find(';') != std::string_view::npos) return read;
  if (field.key == "sweep" && sweeps_no_fractions(typed)) return read;

  std::vector<TightComma> commas = tight_commas(typed);
  std::erase_if(commas, [&](const TightComma& comma) {
    const bool after_weight =
        field.key == "gbps" && comma.before == ':' && comma.rest.starts_with(':');
    return after_weight || is_beside_mark(typed, comma);
  });
  for (const TightComma& comma : commas) {
    if (looks_decimal(comma)) read.text[comma.at] = '.';
  }
  if (std::ssize(commas) > max_list_values || !can_read(field, read.text)) return read;
  for (const TightComma& comma : commas) {
    if (read.note.empty()) read.note = doubt_about(field, read.text, comma);
  }
  return read;
}

std::string shown_text(const Field& field, const std::string& text) {
  if (!field.lists_numbers || text.starts_with('[') || text.starts_with('{')) return text;
  return join(split_words(text, ","));
}

}  // namespace eonlab
