#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "network/topology.h"

namespace eonlab {

inline constexpr std::size_t max_table_cells = 5'000'000;
/// A matrix over the most nodes, and its labels.
inline constexpr std::size_t max_table_columns = max_nodes + 1;
/// How many rows of titles, counts and headers may stand above the data.
inline constexpr std::size_t max_title_rows = 30;

/// What a reader skipped or had to assume, in sentences for the user.
using Notes = std::vector<std::string>;

struct TableRow {
  int line = 0;
  std::vector<std::string> cells;  ///< Unquoted and trimmed, with no empty ones at the end.
  std::size_t blanks = 0;          ///< How many empty ones were written at the end.

  /// Empty where the row is too short, or `column` is -1.
  [[nodiscard]] std::string_view cell(int column) const;
};

struct Comment {
  int line = 0;
  std::string text;  ///< Without its mark.
};

struct Table {
  char separator = ',';  ///< One of , ; | and tab, or a space for runs of white space.
  std::vector<TableRow> rows;
  std::vector<Comment> comments = {};  ///< The first thousand.
  std::string sheet = {};              ///< Its name, where it is a sheet of a workbook.
  bool hidden = false;
  Notes notes = {};  ///< What a sheet shows otherwise than it is read.
};

/// Splits text from `decode_text`, finding the separator from the text or Excel's "sep=" line.
/// Drops empty rows, and undoes the guard that `csv_cell` puts on text. Comments start with "#",
/// "//" or "%". Refuses an unclosed quote, and a table past a limit.
[[nodiscard]] Table read_table(std::string_view text, std::size_t max_cells = max_table_cells,
                               std::size_t max_rows = max_table_cells);

/// The same, with a known separator.
[[nodiscard]] Table split_table(std::string_view text, char separator, std::size_t max_cells,
                                std::size_t max_rows);

/// Refuses a `count` of `noun` past its `limit`, at `line`.
void check_table_limit(int line, std::size_t count, std::size_t limit, std::string_view noun);

/// Drops the empty columns to the left of the data, as where a sheet starts at B2.
void drop_margin(Table& table);

/// A number with either decimal mark.
[[nodiscard]] bool is_numeric_cell(std::string_view cell);

/// Reads the numbers in some columns, with the decimal mark that those columns show.
class NumberReader {
 public:
  /// Looks at `first_column` to `last_column` of every row, so take the header off first.
  NumberReader(const Table& table, int first_column, int last_column);
  NumberReader(const Table& table, int column) : NumberReader(table, column, column) {}

  /// Refuses a cell that is empty, not a number, or ambiguous ("1,234" with nothing to tell
  /// thousands from decimals). The message names the line and `what`, such as "the length".
  [[nodiscard]] double read(const TableRow& row, int column, std::string_view what) const;

  /// Notes a cell such as "1.200", where only the table's separator says that it is 1.2.
  void note_guess(Notes& notes) const;

 private:
  std::string guessed_;
  char usual_mark_;      ///< What goes with the table's separator.
  char shown_mark_ = 0;  ///< What the cells prove; 0 where they show neither mark, or both.
  bool sheet_;           ///< A sheet's own numbers have a point, whatever its text cells show.
};

}  // namespace eonlab
