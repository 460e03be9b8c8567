#include "formats/topology/readers/tables.h"

#include <algorithm>
#include <set>

#include "base/strings.h"
#include "formats/tables/table_kind.h"
#include "formats/text/number.h"
#include "formats/topology/length_names.h"
#include "formats/topology/listing.h"
#include "formats/topology/ranges.h"
#include "formats/topology/readers/readers.h"
#include "formats/topology/risk_cells.h"

namespace eonlab {
namespace {

constexpr std::size_t max_network_rows = max_arcs + max_title_rows;

/// Cells such as "101;102" can outnumber the separator, and then only the header shows which it is.
/// Gives that of a header with a column of risk groups that was left in one piece, or else 0.
char separator_of_risk_header(const Table& table) {
  for (std::size_t i = 0; i < std::min(table.rows.size(), max_title_rows); ++i) {
    const std::string_view line = table.rows[i].cell(0);
    if (table.rows[i].cells.size() > 1 || line.size() > max_source_bytes) continue;
    const Header header{{}, comment_cells({0, std::string(line)})};
    if (header.has(names_risks) && header.has(source_score) && header.has(target_score) &&
        !find_header(table)) {
      return line.find(',') != std::string_view::npos ? ',' : ' ';
    }
  }
  return 0;
}

Table split_network_table(std::string_view text) {
  Table table = read_table(text, max_table_cells, max_network_rows);
  if (const char separator = separator_of_risk_header(table); separator != 0) {
    table = {};
    return split_table(text, separator, max_table_cells, max_network_rows);
  }
  // Typed lists mix tabs and spaces, which leaves two numbers in one cell.
  const auto holds_two_ends = [](const TableRow& row) {
    const std::string_view cell = row.cell(0);
    const std::size_t space = cell.find(' ');
    return space != std::string_view::npos && parse_count(cell.substr(0, space)) &&
           is_digit(cell.back());
  };
  const auto holds_end_and_length = [](const TableRow& row) {
    return row.cells.size() == 2 && parse_count(row.cell(0)) &&
           row.cell(1).find(' ') != std::string_view::npos && is_digit(row.cell(1).front());
  };
  const auto& rows = table.rows;
  if (table.separator == '\t' && (std::any_of(rows.begin(), rows.end(), holds_two_ends) ||
                                  std::any_of(rows.begin(), rows.end(), holds_end_and_length))) {
    table = {};
    return split_table(text, ' ', max_table_cells, max_network_rows);
  }
  return table;
}

void refuse_pajek(std::string_view text) {
  text = trim(text);
  const std::string_view first_line = trim(take_line(text));
  const std::string words = fold_name(first_line.substr(0, 20));
  const bool pajek = first_line.starts_with('*') &&
                     (words.starts_with("vertices") || words.starts_with("network"));
  if (pajek)
    throw InputError(
        "The file is in the Pajek format, which is not read. Convert it to GML or GraphML.");
}

/// DIMACS announces its problem in a line such as "p sp 3 3".
void refuse_dimacs(const Table& table) {
  for (const TableRow& row : table.rows) {
    if (row.cell(0) == "c") continue;
    if (row.cells.size() != 4 || row.cell(0) != "p" || is_numeric_cell(row.cell(1)) ||
        !parse_count(row.cell(2)) || !parse_count(row.cell(3))) {
      return;
    }
    throw line_error(row.line,
                     "the file is in the DIMACS format, which is not read. Keep only its arcs, "
                     "under the header \"tag from to km\".");
  }
}

std::map<std::pair<const TableRow*, int>, double> take_own_units(Table& table, int first_column,
                                                                 int last_column) {
  std::map<std::pair<const TableRow*, int>, double> units;
  for (TableRow& row : table.rows) {
    const int last = std::min(last_column, static_cast<int>(row.cells.size()) - 1);
    for (int column = std::max(first_column, 0); column <= last; ++column) {
      std::string_view number = row.cells[column];
      const std::optional<double> km = take_length_unit(number);
      if (!km || !is_numeric_cell(number)) continue;
      units[{&row, column}] = *km;
      check_table_limit(row.line, units.size(), 2 * max_arcs, "length");
      row.cells[column].resize(number.size());
    }
  }
  return units;
}

}  // namespace

Preamble take_preamble(Table& table, const DataStart& start, RawNetwork& raw) {
  Preamble preamble;
  for (std::size_t i = 0; i < start.titles; ++i) {
    TableRow& row = table.rows[i];
    const std::optional<int> first = parse_count(row.cell(0));
    const std::optional<int> second = parse_count(row.cell(1));
    if (first && row.cells.size() == 1 && !preamble.links) {
      (preamble.nodes ? preamble.links : preamble.nodes) = first;
    } else if (first > 0 && second && row.cells.size() == 2 && !preamble.nodes) {
      preamble.nodes = first;
      preamble.links = second;
      raw.notes.push_back("Read " + quote(row_text(row)) + " as the counts of nodes and links.");
    } else {
      continue;
    }
    row.cells.clear();
  }
  preamble.titles = take_titles(table, start, raw.notes);
  preamble.titles.push_back(table.sheet);
  return preamble;
}

LengthReader::LengthReader(Table& table, int first_column, int last_column, double km_per_unit)
    : own_units_(take_own_units(table, first_column, last_column)),
      numbers_(table, first_column, last_column),
      km_per_unit_(km_per_unit) {
  for (const auto& [cell, km] : own_units_) units_.insert(km);
  for (const TableRow& row : table.rows) {
    for (int column = first_column; column <= last_column && !own_units_.empty(); ++column) {
      const std::string_view cell = row.cell(column);
      if (cell != "0" && is_numeric_cell(cell) && !own_units_.contains({&row, column}))
        units_.insert(km_per_unit);
    }
  }
  if (units_.empty()) units_.insert(km_per_unit);
}

std::string LengthReader::unit_names() const {
  std::string names;
  for (const double km : units_) names += (names.empty() ? "" : " and ") + length_unit_name(km);
  return names;
}

double LengthReader::read(const TableRow& row, int column, std::string_view what) const {
  const auto own = own_units_.find({&row, column});
  return numbers_.read(row, column, what) * (own != own_units_.end() ? own->second : km_per_unit_);
}

void note_sentinel(RawNetwork& raw) {
  std::multiset<double> lengths;
  for (const RawArc& arc : raw.arcs) lengths.insert(arc.km.value_or(0));
  if (lengths.empty()) return;
  const double longest = *lengths.rbegin();
  const auto first_longest = lengths.lower_bound(longest);
  if (first_longest == lengths.begin()) return;
  const double next = *std::prev(first_longest);
  const std::string digits = number_text(longest);
  const bool nines = longest >= 99 && digits.find_first_not_of('9') == std::string::npos;
  const bool round =
      digits.find_first_not_of('0', 1) == std::string::npos && lengths.count(longest) > 1;
  if (next == 0 ||
      !(nines || (round && longest >= 2.5 * next && longest >= 1'000) || longest > 100 * next))
    return;
  const std::string cure =
      "often stands for no link. If it does here, write 0 in a matrix, or remove the row from a "
      "list.";
  const auto is_longest = [&](const RawArc& arc) { return arc.km == longest; };
  if (!is_link_length(longest)) {
    throw line_error(std::find_if(raw.arcs.begin(), raw.arcs.end(), is_longest)->line,
                     digits + " km is too long for a link, and " + cure);
  }
  raw.notes.push_back("Kept links of " + digits + " km, though such a length " + cure);
}

void check_counts(const Preamble& declared, RawNetwork& raw) {
  const auto mismatch = [&](int stated, std::string_view noun, std::size_t found) {
    raw.notes.push_back("The file announces " + counted(stated, noun) + " but holds " +
                        std::to_string(found) + ". Check that it is whole.");
  };
  const auto arcs = static_cast<std::int64_t>(raw.arcs.size());
  if (declared.nodes && *declared.nodes != static_cast<int>(raw.nodes.size())) {
    mismatch(*declared.nodes, "node", raw.nodes.size());
  }
  // Some files count links and list each direction, or the reverse.
  if (const auto links = declared.links;
      links && *links != arcs && *links != 2 * arcs && 2 * std::int64_t{*links} != arcs) {
    mismatch(*links, "link", raw.arcs.size());
  }
}

RawNetwork read_table_network(std::string_view text) {
  refuse_pajek(text);
  if (is_networkx_edge_list(text)) return read_networkx_edge_list(text);
  Table table = split_network_table(text);
  refuse_dimacs(table);
  return read_network_table(table);
}

RawNetwork read_network_table(Table& table) {
  check_kind(kind_of_table(table), FileKind::network);
  std::optional<Header> header = find_header(table);
  // Numbered links can happen to form a square with zeros on its diagonal.
  if (!header || header->score == letter_score) {
    if (const auto square = find_square(table)) return read_length_matrix(table, *square);
  }
  if (auto raw = read_link_list(table, std::move(header))) return std::move(*raw);
  throw InputError(
      "The file is in no known format, and no line in it looks like a link. List links one to a "
      "line, as in \"Paris,Lyon,470\", or use JSON, GML, GraphML, DOT, SNDlib or Net2Plan.");
}

}  // namespace eonlab
