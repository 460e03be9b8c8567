#include "formats/topology/readers/field_values.h"

#include <algorithm>
#include <vector>

#include "base/strings.h"
#include "formats/text/number.h"

namespace eonlab {

bool is_blank_field(std::string_view text) {
  const std::string folded = fold_name(text);
  return trim(text).empty() || folded == "nan" || folded == "none";
}

std::optional<double> parse_field_number(std::string_view text) {
  if (const auto plain = parse_number(text)) return plain;
  const std::size_t open = text.find('(');
  if (open != std::string_view::npos && text.ends_with(')') && fold_name(text).starts_with("np")) {
    return parse_number(text.substr(open + 1, text.size() - open - 2));
  }
  const auto with_point = parse_grouped_number(text, '.');
  const auto with_comma = parse_grouped_number(text, ',');
  if (with_point && with_comma && *with_point != *with_comma) return std::nullopt;
  return with_point ? with_point : with_comma;
}

std::optional<double> optional_number(std::string_view text, std::string_view what, int line) {
  if (is_blank_field(text)) return std::nullopt;
  const std::optional<double> number = parse_field_number(text);
  if (!number) {
    throw line_error(line, std::string(what) + " is " + quote(text) +
                               ". It must be a plain number, such as 1234.5.");
  }
  return number;
}

std::optional<RawPoint> point_from(std::string_view x, std::string_view y, Axes axes) {
  if (is_blank_field(x) && is_blank_field(y)) return std::nullopt;
  const std::optional<double> across = parse_field_number(x);
  const std::optional<double> up = parse_field_number(y);
  return across && up ? RawPoint{*across, *up, axes} : unreadable_point;
}

std::optional<RawPoint> point_from(std::string_view pair) {
  if (is_blank_field(pair)) return std::nullopt;
  std::vector<std::string_view> numbers;
  while (!pair.empty()) {
    const std::string_view word = pair.substr(0, pair.find_first_of(" \t\n,;!()[]\"'"));
    pair.remove_prefix(std::max<std::size_t>(word.size(), 1));
    const bool names_a_type = trim(pair).starts_with('(') && !parse_number(word);
    if (!word.empty() && !names_a_type) numbers.push_back(word);
  }
  const bool whole = numbers.size() == 2 || (numbers.size() == 3 && parse_number(numbers[2]));
  return whole ? point_from(numbers[0], numbers[1], Axes::unstated) : unreadable_point;
}

}  // namespace eonlab
