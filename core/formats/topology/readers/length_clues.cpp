#include "formats/topology/readers/length_clues.h"

#include <algorithm>
#include <utility>

#include "base/strings.h"
#include "formats/text/words.h"
#include "formats/topology/readers/field_values.h"

namespace eonlab {
namespace {

// Defaults are copied to every edge, so both are kept small.
constexpr std::size_t max_clue_bytes = 100;
constexpr std::size_t max_clues = 10;

/// Whether a value that ends in a unit is the length, though its name does not say so. In a
/// caption, "155M" and "155m" may be speeds.
bool is_length_caption(const std::string& folded_name, std::string_view value) {
  const std::string_view unit = value.substr(value.find_last_of("0123456789") + 1);
  return (folded_name.ends_with("label") || is_among(folded_name, "name text title description")) &&
         unit != "m" && trim(unit) != "M";
}

bool names_another_measure(std::string_view name) {
  const std::vector<std::string> words = name_words(name);
  return std::any_of(words.begin(), words.end(), [](const std::string& word) {
    return is_among(word,
                    "key index width penwidth fontsize speed capacity bandwidth slots spectrum");
  });
}

}  // namespace

void LengthClues::add(std::string_view name, std::string_view value, LengthField::Kind at_best) {
  using Kind = LengthField::Kind;
  if (name.size() > max_clue_bytes || is_blank_field(value)) return;
  const std::string folded = fold_name(name);
  value = value.substr(0, max_clue_bytes);
  if (is_among(folded, "unit units lengthunit lengthunits distanceunit distanceunits")) {
    if (unit_.empty() || !folded.starts_with("unit")) unit_ = value;
    return;
  }
  std::string_view digits = value;
  const std::optional<double> own_unit = take_length_unit(digits);
  LengthClue clue{LengthClue::Strength::number, LengthField{std::string(name)}, std::string(value),
                  parse_field_number(digits)};
  std::optional<LengthField> field = length_field(name);
  if (own_unit && (field ? field->kind == Kind::weight : is_length_caption(folded, value))) {
    field = LengthField{std::string(name), Kind::qualified};
  }
  if (field) {
    clue.field = *field;
    clue.field.kind = std::max(field->kind, at_best);
    if (own_unit && field->states_unit && field->km_per_unit != own_unit) clue.number.reset();
    clue.field.km_per_unit = own_unit.value_or(field->km_per_unit);
    clue.field.states_unit = field->states_unit || own_unit;
  }
  if (field && (clue.number || clue.field.kind <= Kind::bare)) {
    clue.strength = LengthClue::Strength::length;
  } else if (resembles_length(name) || value.find("km") != std::string_view::npos) {
    clue.strength = LengthClue::Strength::lookalike;
  } else if ((!clue.number && !own_unit && !field) || names_another_measure(name)) {
    return;
  }
  insert(std::move(clue));
}

void LengthClues::fill_from(const LengthClues& defaults) {
  for (const LengthClue& clue : defaults.clues_) {
    const auto same_name = [&](const LengthClue& own) { return own.field.name == clue.field.name; };
    if (std::none_of(clues_.begin(), clues_.end(), same_name)) insert(clue);
  }
  if (unit_.empty()) unit_ = defaults.unit_;
}

void LengthClues::insert(LengthClue clue) {
  const auto weaker = std::find_if(clues_.begin(), clues_.end(), [&](const LengthClue& other) {
    return std::pair(clue.strength, clue.field.kind) < std::pair(other.strength, other.field.kind);
  });
  clues_.insert(weaker, std::move(clue));
  if (clues_.size() > max_clues) clues_.pop_back();
}

}  // namespace eonlab
