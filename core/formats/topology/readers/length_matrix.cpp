#include <algorithm>
#include <set>

#include "base/strings.h"
#include "formats/topology/readers/tables.h"
#include "formats/topology/readers/titled_unit.h"

// A square of lengths, where 0 means no link. Wrocław's .net files put the counts of nodes and
// arcs above it; a spreadsheet puts names above it and down its side.

namespace eonlab {
namespace {

void add_matrix_arcs(const Table& table, const Square& square, const LengthReader& lengths,
                     RawNetwork& raw) {
  std::set<std::string> marks;
  for (int from = 0; from < square.columns; ++from) {
    const TableRow& row = table.rows[from];
    for (int to = 0; to < square.columns; ++to) {
      const int column = square.first_column + to;
      const std::string_view cell = row.cell(column);
      if (cell.empty() || cell == "0" || cell == "-") continue;
      if (from != to && fold_name(cell) == "x") {
        throw line_error(row.line,
                         quote(cell) + " could mark a link or its absence. Write a length or 0.");
      }
      if (is_absence_mark(cell) || is_infinity_mark(cell)) {
        if (marks.size() < max_title_rows) marks.emplace(cell);
      } else if (const double km = lengths.read(row, column, "a length"); km != 0) {
        raw.add(RawArc{raw.nodes[from].id, raw.nodes[to].id, km, Sense::unstated, row.line});
      }
    }
  }
  if (!marks.empty())
    raw.notes.push_back("Read " + join({marks.begin(), marks.end()}) + " as no link.");
}

}  // namespace

RawNetwork read_length_matrix(Table& table, const Square& square) {
  if (square.sources != square.targets) {
    const auto [side, top] = std::mismatch(square.sources.begin(), square.sources.end(),
                                           square.targets.begin(), square.targets.end());
    throw line_error(square.start.names_line,
                     "a matrix needs the same names along its top and down its side, in the same "
                     "order. They differ from " +
                         quote(side != square.sources.end() ? *side : *top) + " on.");
  }
  const bool named = !square.targets.empty();
  if (!named && table.rows.size() == 2 && table.rows[0].cell(1) != table.rows[1].cell(0)) {
    throw InputError("The file could be a matrix of 2 nodes, or a list of 2 links. Add a header.");
  }
  RawNetwork raw;
  raw.format = named ? "Length matrix" : "Wrocław matrix";
  Preamble preamble = take_preamble(table, square.start, raw);
  preamble.titles.push_back(square.corner);
  for (const TableRow& row : table.rows) {
    const std::size_t node = raw.nodes.size();
    raw.add(RawNode{std::to_string(node), named ? square.targets[node] : "", {}, row.line});
  }
  const double km_per_unit = km_per_titled_unit(preamble.titles, raw.notes);
  const LengthReader lengths(table, square.first_column, square.first_column + square.columns - 1,
                             km_per_unit);
  add_matrix_arcs(table, square, lengths, raw);
  lengths.note_guess(raw.notes);
  if (std::all_of(raw.arcs.begin(), raw.arcs.end(),
                  [&](const RawArc& arc) { return arc.km == km_per_unit; })) {
    for (RawArc& arc : raw.arcs) arc.km.reset();
    raw.notes.emplace_back("The matrix holds only 0 and 1, so it gives links but no lengths.");
  } else {
    const std::string corner =
        square.corner.empty() ? "" : quote(row_text({0, {square.corner}})) + " ";
    raw.notes.push_back("Read the matrix " + corner + "as lengths in " + lengths.unit_names() +
                        ", with 0 for no link.");
  }
  note_sentinel(raw);
  if (!named) raw.notes.emplace_back("Numbered the nodes from 0, in the order of the rows.");
  check_counts(preamble, raw);
  return raw;
}

}  // namespace eonlab
