#include <algorithm>

#include "base/strings.h"
#include "formats/text/number.h"
#include "formats/topology/readers/tables.h"

// A square of lengths, where 0 means no link. Wrocław's .net files put the counts of nodes and
// arcs above it; a spreadsheet puts names above it and down its side.

namespace eonlab {
namespace {

struct MatrixShape {
  std::size_t first_row = 0;
  std::size_t size = 0;
  bool labelled = false;
};

bool is_blank_or_numeric(std::string_view cell) {
  return cell.empty() || is_numeric_cell(cell);
}

/// The row above must repeat the names down the side, with or without a corner cell.
std::optional<MatrixShape> find_labelled_matrix(const std::vector<TableRow>& rows) {
  for (std::size_t top = 0; top < std::min(rows.size(), max_preamble_rows); ++top) {
    const std::vector<std::string>& names = rows[top].cells;
    const std::size_t size = rows.size() - top - 1;
    if (size < 2 || (names.size() != size && names.size() != size + 1)) continue;
    const std::size_t corner = names.size() - size;
    // A bare matrix's first row also repeats its first column, but it is as wide as the others.
    if (is_numeric_cell(names[0]) && rows[top + 1].cells.size() <= names.size()) continue;
    // "1 2 3 / 2 3 9 / 3 1 9" is a list of links: a matrix has nothing on its diagonal.
    bool matches = true;
    for (std::size_t i = 0; i < size && matches; ++i) {
      const TableRow& row = rows[top + 1 + i];
      const std::string_view diagonal = row.cell(static_cast<int>(i) + 1);
      matches = row.cell(0) == names[corner + i] &&
                (diagonal.empty() || diagonal == "-" || parse_number(diagonal) == 0.0);
    }
    if (matches && (size > 2 || corner == 1)) return MatrixShape{top + 1, size, true};
    if (size > 3 && names[0].empty() &&
        std::all_of(rows.back().cells.begin() + 1, rows.back().cells.end(), is_blank_or_numeric) &&
        !is_numeric_cell(rows.back().cells[0])) {
      throw line_error(rows[top].line,
                       "a matrix needs the same names along its top and down its side, in the same "
                       "order, and nothing on its diagonal.");
    }
  }
  return std::nullopt;
}

bool is_zero_cell(std::string_view cell) {
  return parse_grouped_number(cell, '.') == 0.0 || parse_grouped_number(cell, ',') == 0.0;
}

/// Rows of up to four numbers could be links, so they must be a whole square with an empty
/// diagonal. Wider ones are taken as a matrix even if broken, so that the fault can be named.
std::optional<MatrixShape> find_bare_matrix(const std::vector<TableRow>& rows) {
  for (std::size_t top = 0; top < std::min(rows.size(), max_preamble_rows); ++top) {
    const std::vector<std::string>& cells = rows[top].cells;
    if (cells.size() < 2 || !std::all_of(cells.begin(), cells.end(), is_numeric_cell)) continue;
    const std::size_t size = cells.size();
    const std::size_t found = rows.size() - top;
    if (size == 2 && found != 2 && !is_zero_cell(cells[0])) continue;  // Two counts on one line.
    std::size_t zeros = 0;
    for (std::size_t i = 0; i < std::min(size, found); ++i) {
      zeros += is_zero_cell(rows[top + i].cell(static_cast<int>(i))) ? 1 : 0;
    }
    const bool whole = found == size && zeros == size;
    const bool announced = top > 0 && rows[0].cells.size() == 1 &&
                           parse_count(rows[0].cell(0)) == static_cast<int>(size) && size > 3;
    if (whole || announced ||
        (size > 4 && (found == size || zeros * 2 > std::min(size, found)) && zeros > 1)) {
      return MatrixShape{top, size, false};
    }
    break;
  }
  return std::nullopt;
}

void check_matrix_shape(const Table& table, const MatrixShape& shape) {
  const std::size_t width = shape.size + (shape.labelled ? 1 : 0);
  for (const TableRow& row : table.rows) {
    if (row.cells.size() > width || (row.cells.size() < width && !shape.labelled)) {
      throw line_error(row.line, "this row of the matrix has " + counted(row.cells.size(), "cell") +
                                     ", where " + std::to_string(width) + " are expected.");
    }
  }
  if (table.rows.size() != shape.size) {
    throw line_error(table.rows.back().line, "the matrix has " + counted(shape.size, "column") +
                                                 " but " + counted(table.rows.size(), "row") +
                                                 ". It must be square.");
  }
}

void add_matrix_arcs(const Table& table, int first_column, RawNetwork& raw) {
  const int size = static_cast<int>(raw.nodes.size());
  const NumberReader numbers(table, first_column, first_column + size - 1);
  bool marks = false;
  for (int from = 0; from < size; ++from) {
    const TableRow& row = table.rows[from];
    for (int to = 0; to < size; ++to) {
      const std::string_view cell = row.cell(first_column + to);
      if (cell.empty() || cell == "0" || cell == "-") continue;
      if (cell == "-1" || fold_name(cell) == "inf") {
        marks = true;
      } else if (const double km = numbers.read(row, first_column + to, "a length"); km != 0) {
        raw.add(RawArc{raw.nodes[from].id, raw.nodes[to].id, km, Sense::unstated, row.line});
      }
    }
  }
  if (marks) raw.notes.emplace_back("Read -1 and inf as no link.");
}

}  // namespace

std::optional<RawNetwork> read_length_matrix(Table& table) {
  std::optional<MatrixShape> shape = find_labelled_matrix(table.rows);
  if (!shape) shape = find_bare_matrix(table.rows);
  if (!shape) return std::nullopt;
  RawNetwork raw;
  raw.format = shape->labelled ? "Length matrix" : "Wrocław matrix";
  const DeclaredCounts declared =
      take_preamble(table, shape->first_row - (shape->labelled ? 1 : 0), raw);
  if (shape->labelled) table.rows.erase(table.rows.begin());
  check_matrix_shape(table, *shape);
  for (const TableRow& row : table.rows) {
    raw.add(RawNode{std::to_string(raw.nodes.size()), shape->labelled ? row.cells[0] : "",
                    std::nullopt, row.line});
  }
  add_matrix_arcs(table, shape->labelled ? 1 : 0, raw);
  if (std::all_of(raw.arcs.begin(), raw.arcs.end(),
                  [](const RawArc& arc) { return arc.km == 1.0; })) {
    for (RawArc& arc : raw.arcs) arc.km.reset();
    raw.notes.emplace_back("The matrix holds only 0 and 1, so it gives links but no lengths.");
  } else {
    raw.notes.emplace_back("Read the matrix as lengths in kilometres, with 0 for no link.");
  }
  if (!shape->labelled)
    raw.notes.emplace_back("Numbered the nodes from 0, in the order of the rows.");
  check_counts(declared, raw);
  return raw;
}

}  // namespace eonlab
