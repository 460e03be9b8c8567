#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "formats/tables/column_names.h"
#include "formats/text/table.h"

namespace eonlab {

using NameScore = std::function<int(std::string_view)>;

/// Where a table's data start.
struct DataStart {
  std::size_t titles = 0;     ///< The rows above all that is read.
  std::size_t first_row = 0;  ///< Past those, and past the rows of names and units.
  int names_line = 0;         ///< Of the row or comment that names the columns, if one does.
};

/// The names of a table's columns, and which of them a reader has used.
struct Header {
  DataStart start;
  std::vector<std::string> names;  ///< Each with its unit, where a row of units gives one.
  int score = 0;                   ///< The lesser of the scores by which it was found.
  std::vector<int> used = {};

  [[nodiscard]] bool has(const NameScore& name_score) const;

  /// Uses the unused column that scores best, or gives -1. Refuses two that score alike, unless
  /// their cells agree. \pre `table` holds only the data.
  int take(const Table& table, const NameScore& name_score);

  /// The same, but refuses a header with no such column, asking for one named `wanted` that holds
  /// `content`. Another column may mean something else, so renaming one is not advised.
  int require(const Table& table, const NameScore& name_score, std::string_view wanted,
              std::string_view content);

  /// Leaves out the rows that repeat this header, as where two files were joined.
  void drop_repeats(Table& table, Notes& notes) const;

  [[nodiscard]] std::vector<int> unused() const;
  void note_unused(Notes& notes) const;
};

/// The first early row that names two columns, or failing that, such a comment above the data.
/// "A,B" is no header where those are nodes, nor "Links from north to south" above three columns.
[[nodiscard]] std::optional<Header> find_header(const Table& table,
                                                const NameScore& first = source_score,
                                                const NameScore& second = target_score);

/// The row at `row` as a header, whatever it names.
[[nodiscard]] Header header_at(const Table& table, std::size_t row);

/// The cells that a comment would have as a row of names.
[[nodiscard]] std::vector<std::string> comment_cells(const Comment& comment);

/// A row's cells on one line, with spaces between them.
[[nodiscard]] std::string row_text(const TableRow& row);

/// Whether a row is "0,1" or "0,1,2", as pandas heads columns that have no names.
[[nodiscard]] bool is_column_numbers(const TableRow& row);

/// Notes such a first row in a table that holds only data.
void note_column_numbers(const Table& table, Notes& notes);

/// Leaves only the data in `table`. Notes the titles and comments, and gives their text.
/// A title that the caller has used, and emptied, is passed over.
std::vector<std::string> take_titles(Table& table, const DataStart& start, Notes& notes);

/// Refuses the first row with more than `width` cells, since no column would read the rest.
void check_row_widths(const Table& table, std::size_t width);

}  // namespace eonlab
