#include "formats/text/table.h"

#include <algorithm>
#include <utility>

#include "base/strings.h"
#include "formats/text/escape.h"
#include "formats/text/number.h"

namespace eonlab {
namespace {

/// The rarer a character is in names and numbers, the earlier it is tried.
constexpr std::string_view separators = "\t;|,";
constexpr std::size_t lines_sampled = 200;
constexpr std::size_t max_comments_kept = 1'000;

/// "#1,#2,80" is a row, and "#,from,to" a header; "# a remark, say" is neither.
bool is_comment(std::string_view line, char separator) {
  if (line.starts_with("//")) return true;
  if (!line.starts_with('#') && !line.starts_with('%')) return false;
  return separator == ' ' || line.find(separator) == std::string_view::npos || line[1] == ' ' ||
         line[1] == line[0];
}

/// A line such as "A B 12,5": the comma belongs to the number.
bool is_spaced_with_decimal_comma(std::string_view line) {
  const std::size_t comma = line.find(',');
  return comma != std::string_view::npos && comma == line.rfind(',') && comma > 0 &&
         comma + 1 < line.size() && is_digit(line[comma - 1]) && is_digit(line[comma + 1]) &&
         std::count(line.begin(), line.end(), ' ') >= 2;
}

/// Takes a row's text off the front, without what its quoted cells hold, line ends included.
std::string take_unquoted_line(std::string_view& text) {
  constexpr std::size_t bytes_sampled = 4'096;
  std::string line;
  std::size_t at = 0;
  for (; at < text.size() && text[at] != '\n'; ++at) {
    if (text[at] == '"' &&
        (at == 0 || std::string_view("\t;|, \"").find(text[at - 1]) != std::string_view::npos)) {
      const std::size_t close = text.find('"', at + 1);
      if (close != std::string_view::npos) at = close;
    }
    if (line.size() < bytes_sampled) line += text[at];
  }
  text.remove_prefix(std::min(text.size(), at + 1));
  return line;
}

/// Titles may hold any character, so a separator must be in most lines, or else in the last two.
char find_separator(std::string_view text) {
  std::vector<std::string> lines;
  while (!text.empty() && lines.size() < lines_sampled) {
    const std::string_view line = trim(text.substr(0, text.find('\n')));
    if (line.empty() || is_comment(line, ',')) {
      take_line(text);
    } else {
      lines.emplace_back(trim(take_unquoted_line(text)));
    }
  }
  for (const std::size_t sampled : {lines.size(), std::min<std::size_t>(lines.size(), 2)}) {
    for (const char separator : separators) {
      std::size_t holding = 0;
      for (std::size_t i = lines.size() - sampled; i < lines.size(); ++i) {
        if (separator == ',' && is_spaced_with_decimal_comma(lines[i])) continue;
        if (lines[i].find(separator) != std::string::npos) ++holding;
      }
      if (holding * 2 > sampled) return separator;
    }
  }
  return ' ';
}

/// A pass that builds nothing, so that a table far past the limit is refused in little memory.
void check_filled_cells(std::string_view text, char separator, std::size_t max_cells) {
  if (text.size() / 2 <= max_cells) return;
  int line = 1;
  std::size_t cells = 0;
  bool in_cell = false;
  for (const char c : text) {
    const bool filled = c != separator && c != '\n';
    if (filled && !in_cell) check_table_limit(line, ++cells, max_cells, "cell");
    if (c == '\n') ++line;
    in_cell = filled;
  }
}

class RowSplitter {
 public:
  RowSplitter(std::string_view text, char separator, std::size_t max_cells)
      : rest_(text), separator_(separator), max_cells_(max_cells) {}

  [[nodiscard]] bool done() const { return rest_.empty(); }

  /// A row with no cells stands for an empty line or a comment.
  TableRow take_row(std::vector<Comment>& comments) {
    TableRow row{line_, {}};
    std::size_t empty_cells = 0;
    bool separated = false;
    skip_padding();
    const bool comment = is_comment(rest_.substr(0, rest_.find('\n')), separator_);
    while (!comment && !at_end_of_row()) {
      std::string cell = take_cell();
      separated = rest_.starts_with(separator_);
      if (separated) rest_.remove_prefix(1);
      skip_padding();
      if (cell.empty()) {
        ++empty_cells;
        continue;
      }
      cells_ += empty_cells + 1;
      check_table_limit(row.line, cells_, max_cells_, "cell");
      check_table_limit(row.line, row.cells.size() + empty_cells + 1, max_table_columns, "column");
      row.cells.resize(row.cells.size() + std::exchange(empty_cells, 0));
      row.cells.push_back(std::move(cell));
    }
    if (separator_ != ' ') row.blanks = empty_cells + (separated ? 1 : 0);
    std::string_view remark = take_line(rest_);
    remark = trim(remark.substr(std::min(remark.find_first_not_of("#%/"), remark.size())));
    if (!remark.empty() && comments.size() < max_comments_kept) {
      comments.push_back({line_, std::string(remark)});
    }
    ++line_;
    return row;
  }

 private:
  [[nodiscard]] bool at_end_of_row() const {
    return rest_.empty() || rest_.front() == '\n' ||
           (separator_ == ' ' && (rest_.front() == '#' || rest_.starts_with("//")));
  }

  [[nodiscard]] bool ends_cell(char c) const {
    return c == '\n' || c == separator_ || (separator_ == ' ' && c == '\t');
  }

  void skip_padding() {
    while (rest_.starts_with(' ') || (separator_ != '\t' && rest_.starts_with('\t'))) {
      rest_.remove_prefix(1);
    }
  }

  std::string take_quoted() {
    std::string text;
    do {
      const std::size_t close = rest_.find('"', 1);
      if (close == std::string_view::npos) {
        throw line_error(line_, "a quote is opened and never closed. Add the closing quote.");
      }
      text += rest_.substr(1, close);
      rest_.remove_prefix(close + 1);
    } while (rest_.starts_with('"'));
    text.pop_back();
    line_ += static_cast<int>(std::count(text.begin(), text.end(), '\n'));
    return text;
  }

  std::string take_cell() {
    std::string text = rest_.starts_with('"') ? take_quoted() : std::string();
    std::size_t size = 0;
    while (size < rest_.size() && !ends_cell(rest_[size])) ++size;
    text += rest_.substr(0, size);
    rest_.remove_prefix(size);
    std::string_view cell = trim(text);
    if (cell.starts_with('\'') && looks_like_formula(cell)) cell.remove_prefix(1);
    return cell.size() == text.size() ? text : std::string(cell);
  }

  std::string_view rest_;
  char separator_;
  std::size_t max_cells_;
  int line_ = 1;
  std::size_t cells_ = 0;
};

}  // namespace

std::string_view TableRow::cell(int column) const {
  if (column < 0 || static_cast<std::size_t>(column) >= cells.size()) return {};
  return cells[static_cast<std::size_t>(column)];
}

Table split_table(std::string_view text, char separator, std::size_t max_cells,
                  std::size_t max_rows) {
  check_filled_cells(text, separator, max_cells);
  Table table{separator, {}};
  for (RowSplitter splitter(text, separator, max_cells); !splitter.done();) {
    TableRow row = splitter.take_row(table.comments);
    if (row.cells.empty()) continue;
    check_table_limit(row.line, table.rows.size() + 1, max_rows, "row");
    table.rows.push_back(std::move(row));
  }
  drop_margin(table);
  return table;
}

Table read_table(std::string_view text, std::size_t max_cells, std::size_t max_rows) {
  const std::size_t start = text.starts_with('"') ? 1 : 0;
  if (text.size() > start + 4 && text.substr(start, 4) == "sep=" &&
      separators.find(text[start + 4]) != std::string_view::npos) {
    // The line's end stays, so that line numbers are the file's.
    return split_table(text.substr(std::min(text.find('\n'), text.size())), text[start + 4],
                       max_cells, max_rows);
  }
  return split_table(text, find_separator(text), max_cells, max_rows);
}

void check_table_limit(int line, std::size_t count, std::size_t limit, std::string_view noun) {
  if (count > limit) {
    throw line_error(line, "the table has more than the limit of " + counted(limit, noun) + ".");
  }
}

void drop_margin(Table& table) {
  const auto indent = [](const TableRow& row) {
    const auto filled = [](const std::string& cell) { return !cell.empty(); };
    return std::find_if(row.cells.begin(), row.cells.end(), filled) - row.cells.begin();
  };
  // A title in one cell may stand in the margin.
  const auto data = std::find_if(table.rows.begin(), table.rows.end(), [&](const TableRow& row) {
    return static_cast<std::ptrdiff_t>(row.cells.size()) > indent(row) + 1;
  });
  std::ptrdiff_t margin = max_table_columns;
  for (auto row = data; row != table.rows.end(); ++row) margin = std::min(margin, indent(*row));
  // Only one row of an upper triangle reaches its margin, which is its first column.
  const auto reaches = [&](const TableRow& row) { return indent(row) == margin; };
  if (margin == 0 || std::count_if(data, table.rows.end(), reaches) < 2) return;
  for (TableRow& row : table.rows) {
    row.cells.erase(row.cells.begin(), row.cells.begin() + std::min(margin, indent(row)));
  }
}

bool is_numeric_cell(std::string_view cell) {
  return parse_grouped_number(cell, '.') || parse_grouped_number(cell, ',');
}

NumberReader::NumberReader(const Table& table, int first_column, int last_column)
    : usual_mark_(table.separator == ';' ? ',' : '.'), sheet_(!table.sheet.empty()) {
  bool shows_point = false;
  bool shows_comma = false;
  for (const TableRow& row : table.rows) {
    const int last = std::min(last_column, static_cast<int>(row.cells.size()) - 1);
    for (int column = first_column; column <= last; ++column) {
      const std::string_view cell = row.cell(column);
      if (cell.find_first_of(".,") == std::string_view::npos) continue;
      const bool with_point = parse_grouped_number(cell, '.').has_value();
      const bool with_comma = parse_grouped_number(cell, ',').has_value();
      shows_point = shows_point || (with_point && !with_comma);
      shows_comma = shows_comma || (with_comma && !with_point);
      // Between commas and in sheets, programs write 1.234, but seldom 1.200.
      const bool typed = table.separator != ',' || cell.ends_with('0');
      if (with_point && with_comma && typed && guessed_.empty()) guessed_ = cell;
    }
  }
  if (shows_point != shows_comma) shown_mark_ = shows_point ? '.' : ',';
}

void NumberReader::note_guess(Notes& notes) const {
  if (guessed_.empty() || shown_mark_ != 0) return;
  notes.push_back("Read the mark in " + quote(guessed_) +
                  " as a decimal mark. If it separates thousands, remove it from every number.");
}

double NumberReader::read(const TableRow& row, int column, std::string_view what) const {
  const std::string_view cell = row.cell(column);
  if (cell.empty()) throw line_error(row.line, std::string(what) + " is missing.");
  const std::optional<double> with_point = parse_grouped_number(cell, '.');
  const std::optional<double> with_comma = parse_grouped_number(cell, ',');
  if (!with_point && !with_comma) {
    throw line_error(
        row.line,
        std::string(what) + " is " + quote(cell) + ", not a number." +
            (cell.starts_with('=') ? " Save the file from a spreadsheet, which computes formulas."
                                   : ""));
  }
  if (!with_comma || with_point == with_comma) return *with_point;
  if (!with_point) return *with_comma;
  // One mark with three digits after it, such as 1,234.
  const bool usual = cell.find(usual_mark_) != std::string_view::npos;
  if (usual ? sheet_ && shown_mark_ == ',' : shown_mark_ == 0) {
    throw line_error(row.line, std::string(what) + " " + quote(cell) + " could be " +
                                   number_text(std::min(*with_point, *with_comma)) + " or " +
                                   number_text(std::max(*with_point, *with_comma)) +
                                   ". Write it with no thousands separator, or with a fourth "
                                   "decimal.");
  }
  return (shown_mark_ != 0 ? shown_mark_ : usual_mark_) == '.' ? *with_point : *with_comma;
}

}  // namespace eonlab
