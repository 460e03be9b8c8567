#include "formats/tables/header.h"

#include <algorithm>

#include "base/strings.h"
#include "formats/text/number.h"
#include "formats/text/words.h"
#include "formats/topology/length_names.h"
#include "formats/topology/listing.h"

namespace eonlab {
namespace {

std::string on_one_line(std::string text) {
  std::replace(text.begin(), text.end(), '\n', ' ');
  std::erase(text, '\r');
  return text;
}

bool repeats_names(const TableRow& row, const std::vector<std::string>& names) {
  return std::equal(row.cells.begin(), row.cells.end(), names.begin(), names.end(),
                    [](const auto& a, const auto& b) { return fold_name(a) == fold_name(b); });
}

/// Between spaces, "Length (km)" falls into two cells.
std::vector<std::string> with_units_joined(const std::vector<std::string>& cells) {
  std::vector<std::string> joined;
  for (const std::string& cell : cells) {
    if (!joined.empty() && cell.find_first_of("([") == 0) {
      joined.back() += " " + cell;
    } else {
      joined.push_back(cell);
    }
  }
  return joined;
}

/// A row of units, such as ",,km", has no digit, and no word in the two columns that were found.
void join_units_row(const Table& table, Header& header, int first, int second) {
  if (header.start.first_row >= table.rows.size()) return;
  const TableRow& row = table.rows[header.start.first_row];
  if (!name_words(row.cell(first)).empty() || !name_words(row.cell(second)).empty() ||
      row.cells.size() > header.names.size() ||
      row_text(row).find_first_of("0123456789") != std::string::npos) {
    return;
  }
  for (std::size_t column = 0; column < row.cells.size(); ++column) {
    const std::string& unit = row.cells[column];
    if (name_words(unit).empty()) continue;
    header.names[column] += unit.find_first_of("([") == 0 ? " " + unit : " (" + unit + ")";
  }
  ++header.start.first_row;
}

bool names_a_measure(std::string_view name) {
  return resembles_length(name) || length_field(name) || weight_score(name) > 0 ||
         holding_score(name) > 0;
}

/// Scores a candidate, and joins its row of units to it. Leaves a score of 0 where it is none.
Header judged(const Table& table, Header header, bool spaced, const NameScore& first,
              const NameScore& second) {
  const std::vector<std::string>& names = header.names;
  const auto best = [&](const NameScore& name_score) {
    std::pair<int, int> found = {0, 0};
    for (std::size_t column = 0; column < names.size(); ++column) {
      if (const int points = name_score(names[column]); points > found.first)
        found = {points, column};
    }
    return found;
  };
  const auto [first_score, first_column] = best(first);
  const auto [second_score, second_column] = best(second);
  if (first_score == 0 || second_score == 0) return header;
  const auto below = table.rows.begin() + static_cast<std::ptrdiff_t>(header.start.first_row);
  const int score = std::min(first_score, second_score);
  const auto is_node = [&](const std::string& name) {
    return std::any_of(table.rows.begin(), table.rows.end(), [&](const TableRow& row) {
      return row.line != header.start.names_line && (row.cell(0) == name || row.cell(1) == name) &&
             !(score > letter_score && repeats_names(row, names));
    });
  };
  const auto is_measured = [](std::string_view cell) {
    take_length_unit(cell);
    return is_numeric_cell(cell);
  };
  if (std::any_of(names.begin(), names.end(), names_a_measure)) {
    // The top of a square, with a unit in its corner.
    if (names.size() > 3 && std::all_of(names.begin() + 1, names.end(), is_node)) return header;
  } else if (std::any_of(names.begin(), names.end(), is_measured) || is_node(names[first_column]) ||
             is_node(names[second_column])) {
    return header;
  }
  // A sentence falls into words too, but seldom as many as there are columns.
  const auto is_as_wide = [&](const TableRow& row) {
    const bool unit = row.cells.size() > 3 && length_unit(row.cells.back());
    return row.cells.size() == names.size() || (unit && row.cells.size() == names.size() + 1);
  };
  if (spaced && std::none_of(below, table.rows.end(), is_as_wide)) return header;
  header.score = score;
  join_units_row(table, header, first_column, second_column);
  return header;
}

}  // namespace

bool Header::has(const NameScore& name_score) const {
  return std::any_of(names.begin(), names.end(),
                     [&](const std::string& name) { return name_score(name) > 0; });
}

int Header::take(const Table& table, const NameScore& name_score) {
  std::vector<int> best;
  int best_score = 1;
  for (const int column : unused()) {
    const int points = name_score(names[column]);
    if (points > best_score) best.clear();
    if (points >= best_score) best.push_back(column);
    best_score = std::max(best_score, points);
  }
  if (best.empty()) return -1;
  for (const int other : best) {
    const auto agrees = [&](const TableRow& row) {
      return row.cell(other).empty() || row.cell(other) == row.cell(best[0]);
    };
    if (std::all_of(table.rows.begin(), table.rows.end(), agrees)) continue;
    throw line_error(start.names_line, "the columns " + quote(names[best[0]]) + " and " +
                                           quote(names[other]) +
                                           " could mean the same. Rename or remove one.");
  }
  used.push_back(best[0]);
  return best[0];
}

int Header::require(const Table& table, const NameScore& name_score, std::string_view wanted,
                    std::string_view content) {
  const int column = take(table, name_score);
  if (column >= 0) return column;
  throw line_error(start.names_line, "the header has no column named " + std::string(wanted) +
                                         ". It must hold " + std::string(content) + ".");
}

void Header::drop_repeats(Table& table, Notes& notes) const {
  if (score <= letter_score) return;
  const std::size_t repeats =
      std::erase_if(table.rows, [&](const TableRow& row) { return repeats_names(row, names); });
  if (repeats > 0) notes.push_back("Skipped " + counted(repeats, "repeat") + " of the header.");
}

std::vector<int> Header::unused() const {
  std::vector<int> columns;
  for (int column = 0; column < static_cast<int>(names.size()); ++column) {
    if (std::find(used.begin(), used.end(), column) == used.end()) columns.push_back(column);
  }
  return columns;
}

void Header::note_unused(Notes& notes) const {
  Listing ignored;
  for (const int column : unused()) {
    ignored.add(names[column].empty() ? "one with no name" : quote(names[column]));
  }
  ignored.note(notes, "Ignored", "column");
}

Header header_at(const Table& table, std::size_t row) {
  const TableRow& names = table.rows[row];
  Header header{{row, row + 1, names.line},
                table.separator == ' ' ? with_units_joined(names.cells) : names.cells};
  for (std::string& name : header.names) name = on_one_line(name);
  return header;
}

std::vector<std::string> comment_cells(const Comment& comment) {
  std::string_view rest = comment.text;
  const char* marks = rest.find_first_of("\t;|,") == std::string_view::npos ? " " : "\t;|,";
  std::vector<std::string> cells;
  while (!rest.empty() && cells.size() <= max_table_columns) {
    const std::string_view cell = rest.substr(0, rest.find_first_of(marks));
    if (!cell.empty() || *marks != ' ') cells.emplace_back(trim(cell));
    rest.remove_prefix(std::min(rest.size(), cell.size() + 1));
  }
  return with_units_joined(cells);
}

std::optional<Header> find_header(const Table& table, const NameScore& first,
                                  const NameScore& second) {
  const std::size_t early_rows = std::min(table.rows.size(), max_title_rows);
  const auto at = [&](std::size_t row) {
    return judged(table, header_at(table, row), table.separator == ' ', first, second);
  };
  for (std::size_t row = 0; row < early_rows; ++row) {
    Header header = at(row);
    // A title such as "From A,to B" gives way to a header below it.
    if (header.score > 0 && (row + 1 == early_rows || at(row + 1).score <= letter_score)) {
      return header;
    }
  }
  // Titles of one cell, and counts, may stand on either side of such a comment.
  std::size_t first_row = 0;
  while (first_row < early_rows && table.rows[first_row].cells.size() < 2) ++first_row;
  if (first_row == early_rows) return std::nullopt;
  for (auto comment = table.comments.rbegin(); comment != table.comments.rend(); ++comment) {
    const bool below_counts =
        table.rows[first_row].cells.size() == 2 && table.rows[first_row].line < comment->line;
    const std::size_t row = first_row + (below_counts ? 1 : 0);
    if (row == table.rows.size() || table.rows[row].line <= comment->line) continue;
    const DataStart start{first_row, first_row, comment->line};
    Header header = judged(table, {start, comment_cells(*comment)}, true, first, second);
    if (header.score > 0) return header;
  }
  return std::nullopt;
}

std::string row_text(const TableRow& row) {
  std::string text;
  for (const std::string& cell : row.cells) {
    if (!cell.empty()) text += (text.empty() ? "" : " ") + cell;
  }
  return on_one_line(std::move(text));
}

bool is_column_numbers(const TableRow& row) {
  int next = 0;
  return row.cells.size() > 1 &&
         std::all_of(row.cells.begin(), row.cells.end(),
                     [&](const std::string& cell) { return parse_count(cell) == next++; });
}

void note_column_numbers(const Table& table, Notes& notes) {
  if (table.rows.empty() || !is_column_numbers(table.rows[0])) return;
  notes.push_back("Read the first row, " + quote(row_text(table.rows[0])) +
                  ", as data. If it only numbers the columns, as pandas does, remove it.");
}

std::vector<std::string> take_titles(Table& table, const DataStart& start, Notes& notes) {
  notes.insert(notes.end(), table.notes.begin(), table.notes.end());
  std::vector<std::string> texts;
  Listing titles;
  for (std::size_t row = 0; row < start.titles; ++row) {
    if (table.rows[row].cells.empty()) continue;
    titles.add(quote(texts.emplace_back(row_text(table.rows[row]))));
  }
  titles.note(notes, "Skipped", table.sheet.empty() ? "line" : "row", "above the data");
  table.rows.erase(table.rows.begin(),
                   table.rows.begin() + static_cast<std::ptrdiff_t>(start.first_row));
  Listing comments;
  for (const Comment& comment : table.comments) {
    if (comment.line == start.names_line) continue;
    comments.add(quote(comment.text));
    if (!table.rows.empty() && comment.line < table.rows[0].line) texts.push_back(comment.text);
  }
  comments.note(notes, "Skipped", "comment");
  return texts;
}

void check_row_widths(const Table& table, std::size_t width) {
  for (const TableRow& row : table.rows) {
    if (row.cells.size() <= width) continue;
    const char* cure = !table.sheet.empty()     ? "Give each column a name."
                       : table.separator == ' ' ? "Put a name that holds a space in quotes."
                       : table.separator == ','
                           ? "Write decimals with a point, and put a name that holds a comma in "
                             "quotes."
                           : "Put a name or number that holds the separator in quotes.";
    throw line_error(row.line, "there are " + counted(row.cells.size(), "cell") + ", where " +
                                   std::to_string(width) + " are expected. " + cure);
  }
}

}  // namespace eonlab
