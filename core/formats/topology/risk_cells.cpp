#include "formats/topology/risk_cells.h"

#include <algorithm>

#include "base/strings.h"
#include "formats/text/decode.h"
#include "formats/text/number.h"
#include "formats/text/words.h"
#include "formats/topology/length_names.h"
#include "formats/topology/readers/field_values.h"

namespace eonlab {
namespace {

constexpr std::string_view entry_separators = ";,|\n";
constexpr std::size_t nowhere = std::string_view::npos;

std::string_view without_number(std::string_view word) {
  while (!word.empty() && is_digit(word.back())) word.remove_suffix(1);
  return word;
}

/// "101 102" and "SRLG1 SRLG2" are two groups each, but "Duct 2" is one.
bool is_spaced_list(std::string_view text) {
  const std::string_view stem = without_number(text.substr(0, text.find(' ')));
  while (!text.empty()) {
    const std::string_view word = take_word(text);
    if (word == stem || without_number(word) != stem) return false;
    text = trim(text);
  }
  return true;
}

/// Takes a name in quotes off the front, where two quotes stand for one. Takes nothing from
/// "'s-Hertogenbosch".
std::string take_quoted_name(std::string_view& text) {
  if (!text.starts_with('"') && !text.starts_with('\'')) return {};
  std::string name;
  std::string_view rest = text;
  while (rest.starts_with(text[0])) {
    const std::size_t close = rest.find(text[0], 1);
    if (close == nowhere) return {};
    name += rest.substr(1, close);
    rest.remove_prefix(close + 1);
  }
  name.pop_back();
  rest = rest.substr(std::min(rest.find_first_not_of(' '), rest.size()));
  if (name.empty() || (!rest.empty() && rest.substr(0, 1).find_first_of(";,|\n(\"'") != 0))
    return {};
  text = rest;
  return name;
}

/// Up to a separator that is not in brackets, as the comma of "(2,5 km)" is.
std::string_view take_entry(std::string_view& text) {
  std::size_t end = 0;
  for (; end < text.size() && entry_separators.find(text[end]) == nowhere; ++end) {
    if (text[end] != '(') continue;
    if (const std::size_t close = text.substr(end, max_name_bytes).find(')'); close != nowhere) {
      end += close;
    }
  }
  const std::string_view entry = text.substr(0, end);
  text.remove_prefix(std::min(text.size(), end + 1));
  return trim(entry);
}

/// Takes "(5 km)" off the end. A length that is no number gives -1, which is refused later.
std::optional<double> take_risk_km(std::string_view& entry) {
  const std::size_t open = entry.rfind('(');
  if (open == nowhere || !entry.ends_with(')')) return std::nullopt;
  std::string_view length = trim(entry.substr(open + 1, entry.size() - open - 2));
  const std::optional<double> unit = take_length_unit(length);
  if (!unit && !length.ends_with(" km")) return std::nullopt;
  entry = trim(entry.substr(0, open));
  const std::optional<double> number = parse_field_number(length);
  return number ? *number * unit.value_or(1) : -1;
}

void add_risk(std::vector<RawRisk>& risks, std::string_view name, std::optional<double> km,
              bool rating) {
  if (risks.size() == std::size_t{max_risk_groups}) {
    throw network_size_error(max_risk_groups, "risk group");
  }
  // A default is copied to every link, so no more is kept than shows that it is too long.
  risks.push_back({std::string(name.substr(0, 2 * max_name_bytes)), km, rating});
}

void add_bare_risks(std::string text, std::vector<RawRisk>& risks) {
  // A pasted no-break space would otherwise split a group into two that look alike.
  for (std::size_t at = 0; (at = text.find("\u00A0", at)) != nowhere;)
    text[at] = text[at + 1] = ' ';
  text.erase(
      std::unique(text.begin(), text.end(), [](char a, char b) { return a == ' ' && b == ' '; }),
      text.end());
  std::string_view entry = text;
  const std::optional<double> km = take_risk_km(entry);
  std::string lower(entry);
  for (char& c : lower) c = ascii_lower(c);
  const bool blank =
      entry.empty() || is_among(lower, "none null nan na n/a #n/a <na> - – — '' \"\"");
  if (blank && !km) return;
  if (!km && is_spaced_list(entry)) {
    while (entry.find(' ') != nowhere) {
      add_risk(risks, take_word(entry), km, false);
      entry = trim(entry);
    }
  }
  // pandas writes whole numbers so, in a column that has gaps.
  if (entry.ends_with(".0") && parse_number(entry)) entry.remove_suffix(2);
  const bool rating = is_among(lower, "low medium high yes no true false") ||
                      (entry.starts_with("0.") && parse_number(entry));
  add_risk(risks, entry, km, rating && !km);
}

}  // namespace

bool names_risks(std::string_view name) {
  const std::string folded = fold_name(name);
  std::string_view rest = without_number(folded);
  for (std::string_view ends = "s list id name srlg s group link"; !ends.empty();) {
    const std::string_view end = take_word(ends);
    if (rest.size() > end.size() && rest.ends_with(end)) rest.remove_suffix(end.size());
  }
  return is_among(rest, "risk sharedrisk srlg srg");
}

void read_risk_cell(std::string_view cell, std::vector<RawRisk>& risks) {
  cell = trim(cell);
  for (const std::string_view brackets : {"[]", "()", "{}"}) {
    if (cell.starts_with(brackets[0]) && cell.find(brackets[1]) == cell.size() - 1) {
      cell = cell.substr(1, cell.size() - 2);
    }
  }
  for (cell = trim(cell); !cell.empty(); cell = trim(cell)) {
    if (const std::string name = take_quoted_name(cell); name.empty()) {
      add_bare_risks(std::string(take_entry(cell)), risks);
    } else {
      std::string_view length = cell.starts_with('(') ? take_entry(cell) : "";
      add_risk(risks, name, take_risk_km(length), false);
    }
  }
}

void write_risk_entry(std::string& cell, std::string_view name, Metres length_m) {
  if (!cell.empty()) cell += "; ";
  std::vector<RawRisk> read;
  if (name.find_first_of("\"'()[]{}") == nowhere) read_risk_cell(name, read);
  if (read.size() == 1 && read[0].name == name && !read[0].rating) {
    cell += name;
  } else {
    cell += '"';
    for (const char c : name) cell.append(c == '"' ? 2 : 1, c);
    cell += '"';
  }
  if (length_m > 0) cell += " (" + number_text(to_km(length_m)) + " km)";
}

}  // namespace eonlab
