#include "formats/topology/readers/link_columns.h"

#include <algorithm>
#include <map>
#include <set>

#include "base/strings.h"
#include "formats/text/number.h"
#include "formats/text/words.h"
#include "formats/topology/listing.h"
#include "formats/topology/risk_cells.h"

namespace eonlab {
namespace {

bool is_length_cell(std::string_view cell) {
  take_length_unit(cell);
  return is_numeric_cell(cell);
}

int length_score(std::string_view name) {
  const std::optional<LengthField> field = length_field(name);
  if (!field) return 0;
  const int kind = static_cast<int>(LengthField::Kind::weight) - static_cast<int>(field->kind);
  return 1 + 4 * kind + (field->states_unit ? 2 : 0) + (field->km_per_unit == 1 ? 1 : 0);
}

/// Whether the third of three columns is the length, though its name is not known as one. Where
/// the names of the ends are known, most other words are too, and would not mean a length.
bool may_be_length(std::string_view name, bool known_ends) {
  const std::string folded = fold_name(name);
  if (rules_out_length(name) || folded.find("wave") != std::string::npos) return false;
  if (resembles_length(name)) return true;
  for (std::string_view stems = "leng lnge dist kilom haversine geodes greatcircle euclid";
       !stems.empty();) {
    if (folded.find(take_word(stems)) != std::string::npos) return true;
  }
  // A symbol may have the ends as its subscript: "d_ij".
  const bool symbol = folded.find_first_of("dlw") == 0 &&
                      (folded.size() == 1 || is_among(folded.substr(1), "ij uv sd st ab e"));
  if (symbol || has_word(name, "longitud") || is_among(folded, "value metric")) return true;
  return !known_ends && weight_score(name) == 0 &&
         !has_word(name,
                   "id index no capacity bw delay latency slots channels lambdas fibres fibers "
                   "spans loss");
}

/// Weights that are all 1 only say that there is a link.
void drop_weights_of_one(const Table& table, LinkColumns& columns, Notes& notes) {
  const auto is_one = [&](const TableRow& row) {
    const std::string_view cell = row.cell(columns.length);
    return cell.empty() || parse_grouped_number(cell, '.') == 1.0 ||
           parse_grouped_number(cell, ',') == 1.0;
  };
  if (!std::all_of(table.rows.begin(), table.rows.end(), is_one)) return;
  const std::string& name = columns.field.name;
  notes.push_back("Ignored " + (name.empty() ? "the third column" : quote(name)) +
                  ", which is 1 for every link and so no length.");
  columns.length = -1;
}

void take_length_column(const Table& table, Header& header, const std::vector<std::string>& titles,
                        LinkColumns& columns, Notes& notes) {
  // GNPy's sheet repeats its columns for the other direction, under the title "west".
  const std::vector<std::string>& names = header.names;
  const auto is_west = [](const std::string& title) { return has_word(title, "west"); };
  const auto first = std::find_if(names.begin(), names.end(), length_score);
  if (first != names.end() && std::any_of(titles.begin(), titles.end(), is_west)) {
    if (const auto again = std::find(first + 1, names.end(), *first); again != names.end()) {
      columns.back_length = header.used.emplace_back(static_cast<int>(again - names.begin()));
    }
  }
  columns.length = header.take(table, length_score);
  if (columns.length < 0) return;
  const std::string& name = names[columns.length];
  columns.field = length_field(name).value_or(LengthField{});
  if (columns.field.kind == LengthField::Kind::weight) drop_weights_of_one(table, columns, notes);
  if (columns.length < 0) return;
  if (columns.field.kind == LengthField::Kind::span &&
      header.has([](std::string_view other) { return has_word(other, "spans"); })) {
    throw line_error(header.start.names_line,
                     quote(name) +
                         " could be the length of the link, or of each of its spans. Add a "
                         "column \"km\" with the link's.");
  }
  columns.unit = header.take(table, [](std::string_view other) {
    const std::string folded = fold_name(other);
    return is_among(folded, "unit units") ||
           (resembles_length(other) && has_word(other, "unit units"));
  });
}

void warn_of_unused_lengths(Header& header, Notes& notes) {
  Listing passed_over;
  for (const int column : header.unused()) {
    if (!resembles_length(header.names[column])) continue;
    passed_over.add(quote(header.names[column]));
    header.used.push_back(column);
  }
  passed_over.note(notes, "Did not use", "column", "named like a length");
}

std::size_t commonest_width(const Table& table) {
  std::map<std::size_t, std::size_t> rows_of_width;
  for (const TableRow& row : table.rows) ++rows_of_width[row.cells.size()];
  std::size_t best = 0;
  std::size_t most = 0;
  for (const auto& [width, rows] : rows_of_width) {
    if (width < 2 || rows < most) continue;
    best = width;
    most = rows;
  }
  return best;
}

bool has_numbered_ends(const TableRow& row) {
  return parse_count(row.cell(0)) && parse_count(row.cell(1));
}

std::set<std::string_view> ends_below(const Table& table, std::size_t row) {
  std::set<std::string_view> ends;
  while (++row < table.rows.size()) ends.insert({table.rows[row].cell(0), table.rows[row].cell(1)});
  return ends;
}

/// Whether a line such as "14 22" announces nodes and links, rather than joining two nodes.
bool is_line_of_counts(const Table& table, std::size_t index, std::size_t width) {
  const TableRow& row = table.rows[index];
  const std::size_t below = table.rows.size() - index - 1;
  if (row.cells.size() != 2 || !has_numbered_ends(row) || below == 0) return false;
  const std::set<std::string_view> ends = ends_below(table, index);
  const auto nodes = static_cast<std::size_t>(parse_count(row.cell(0)).value_or(0));
  const auto links = static_cast<std::size_t>(parse_count(row.cell(1)).value_or(0));
  const bool nodes_fit =
      ends.size() <= nodes && std::all_of(ends.begin(), ends.end(), [&](std::string_view end) {
        return static_cast<std::size_t>(parse_count(end).value_or(0)) <= nodes;
      });
  const bool links_fit = links == below || 2 * links == below || links == 2 * below;
  const bool could_be_link = ends.contains(row.cell(1)) && links != nodes;
  if (width > 2) return links_fit || (nodes_fit && !could_be_link);
  const bool exact = nodes_fit && ends.size() == nodes;
  const bool joins_nothing = !ends.contains(row.cell(0)) && !could_be_link;
  if (!links_fit) {
    // A file cut short, or the counts the other way round.
    const bool swapped = nodes == below && links == ends.size() && nodes > links + 1;
    return swapped || (exact && (joins_nothing || links > nodes + 1));
  }
  if (!nodes_fit) return false;
  if (!could_be_link || (exact && !ends.contains(row.cell(0)))) return true;
  throw line_error(row.line,
                   quote(row_text(row)) +
                       " could be the counts of nodes and links, or a link. Remove it, or "
                       "put the header \"from to\" above it.");
}

/// Whether the first column could be an index or a tag, with the nodes in the next two.
bool first_column_could_be_no_node(const Table& table, std::size_t width) {
  const std::vector<TableRow>& rows = table.rows;
  std::set<std::string_view> firsts;
  std::set<std::string_view> seconds;
  std::set<std::string_view> thirds;
  bool counting = true;
  for (const TableRow& row : rows) {
    const int expected =
        parse_count(rows[0].cell(0)).value_or(0) + static_cast<int>(&row - rows.data());
    counting = counting && parse_count(row.cell(0)) == expected;
    firsts.insert(row.cell(0));
    seconds.insert(row.cell(1));
    thirds.insert(row.cell(2));
    if (width == 3 && row.cell(1) == row.cell(2)) return false;
  }
  if (width > 3 && firsts.size() == rows.size() && is_length_cell(rows[0].cell(3))) return true;
  const std::size_t apart = seconds.size() + thirds.size();
  seconds.insert(thirds.begin(), thirds.end());
  const std::size_t shared = apart - seconds.size();
  const auto is_numbered = [&](std::string_view node) {
    return parse_count(node).value_or(max_nodes + 1) <= static_cast<int>(seconds.size());
  };
  return (counting || firsts.size() == 1) && rows.size() > 2 && shared > 1 &&
         std::all_of(seconds.begin(), seconds.end(), is_numbered);
}

}  // namespace

std::optional<Header> find_unknown_header(const Table& table) {
  if (const auto places = find_header(
          table,
          [](std::string_view name) {
            return latitude_score(name) + (fold_name(name) == "y" ? 1 : 0);
          },
          [](std::string_view name) {
            return longitude_score(name) + (fold_name(name) == "x" ? 1 : 0);
          });
      places && places->names.size() > 2 && !places->has(length_score) &&
      places->start.titles < places->start.first_row) {
    throw line_error(places->start.names_line,
                     "this table lists places, not links. Its header must name from and to.");
  }
  if (commonest_width(table) != 3) return std::nullopt;
  const std::size_t early_rows = std::min(table.rows.size(), max_title_rows);
  const std::optional<DataStart> first = find_first_link(table);
  for (std::size_t row = first ? first->first_row : early_rows - 1; row-- > 0;) {
    Header header = header_at(table, row);
    const std::vector<std::string>& names = header.names;
    if (names.size() != 3 || std::any_of(names.begin(), names.end(), is_length_cell)) continue;
    const bool just_above = first && first->first_row == row + 1 && table.separator != ' ';
    if (just_above || header.has(length_score)) return header;
  }
  return std::nullopt;
}

std::optional<DataStart> find_first_link(const Table& table) {
  const std::size_t width = commonest_width(table);
  const std::vector<TableRow>& rows = table.rows;
  const auto numbered_rows = std::count_if(rows.begin(), rows.end(), has_numbered_ends);
  const bool numbered = static_cast<std::size_t>(numbered_rows) * 3 >= rows.size() * 2;
  bool counted_above = false;
  for (std::size_t i = 0; i < std::min(rows.size(), max_title_rows); ++i) {
    const TableRow& row = rows[i];
    const bool counts = row.cells.size() == 1
                            ? parse_count(row.cell(0)).has_value()
                            : !counted_above && is_line_of_counts(table, i, width);
    counted_above = counted_above || counts;
    if (counts || row.cells.size() < 2) continue;
    // A row that names nodes is a link, even a faulty one: skipping it would lose the link.
    const std::set<std::string_view> ends = ends_below(table, i);
    const auto is_node = [&](const std::string& cell) { return ends.contains(cell); };
    if (is_column_numbers(row) && !ends.empty() &&
        std::none_of(ends.begin(), ends.end(), is_numeric_cell))
      continue;
    if (has_word(row.cells[0], "nodes vertices links edges arcs") && !is_node(row.cells[0]))
      continue;
    const bool names_a_node = std::any_of(row.cells.begin(), row.cells.end(), is_node);
    const bool fits = width == 2 ? row.cells.size() == 2 && names_a_node
                                 : is_length_cell(row.cell(2)) ||
                                       (names_a_node && is_digit(row.cells.back().front()));
    if (has_numbered_ends(row) || (fits && !numbered) ||
        (is_node(row.cells[0]) && is_node(row.cells[1]))) {
      return DataStart{i, i};
    }
  }
  return std::nullopt;
}

LinkColumns columns_by_name(const Table& table, Header& header,
                            const std::vector<std::string>& titles, Notes& notes) {
  LinkColumns columns;
  columns.width = header.names.size();
  take_length_column(table, header, titles, columns, notes);
  for (const int end : {0, 1}) {
    if (header.score > 0) {
      columns.ends[end] = header.require(table, end == 0 ? source_score : target_score,
                                         end == 0 ? "from" : "to", "an end of each link");
    } else {
      columns.ends[end] = header.used.emplace_back(header.unused().at(0));
    }
    columns.lon[end] =
        header.take(table, [&](std::string_view name) { return longitude_score(name, end); });
    columns.lat[end] =
        header.take(table, [&](std::string_view name) { return latitude_score(name, end); });
  }
  for (const int column : header.unused()) {
    if (names_risks(header.names[column]))
      columns.risks.push_back(header.used.emplace_back(column));
  }
  if (header.score <= letter_score) {
    notes.push_back("Took the columns " + quote(header.names[columns.ends[0]]) + " and " +
                    quote(header.names[columns.ends[1]]) + " as the ends of each link.");
  }
  if (columns.length < 0 && header.unused() == std::vector<int>{2} && !table.rows.empty() &&
      is_length_cell(table.rows[0].cell(2)) && may_be_length(header.names[2], header.score > 0)) {
    columns.length = header.used.emplace_back(2);
    const std::optional<double> unit = length_unit(unit_of(header.names[2]));
    columns.field = {header.names[2], LengthField::Kind::qualified, unit.value_or(1),
                     unit.has_value()};
    if (!unit && !resembles_length(header.names[2])) drop_weights_of_one(table, columns, notes);
  }
  const bool spare = !header.unused().empty();
  warn_of_unused_lengths(header, notes);
  header.note_unused(notes);
  if (columns.length < 0 && spare) {
    notes.emplace_back(
        "No column was read as the length. If one is, name it km, length_m or miles.");
  }
  return columns;
}

LinkColumns columns_by_position(const Table& table, Notes& notes) {
  const std::size_t width = commonest_width(table);
  const auto is_short = [&](const TableRow& row) { return row.cells.size() == 3; };
  // In "A,B,12,5" beside "B,C,13", the fourth cell may be a decimal.
  if (width > 2 && (first_column_could_be_no_node(table, width) ||
                    (width > 3 && table.separator == ',' &&
                     std::any_of(table.rows.begin(), table.rows.end(), is_short)))) {
    throw line_error(
        table.rows[0].line,
        "the table has " + counted(width, "column") +
            " and no header, so it is unclear which hold the nodes and the length: the first "
            "could be a node, or an index. Add a header that names from, to and km.");
  }
  LinkColumns columns;
  columns.width = std::max<std::size_t>(width, 3);
  const auto has_length = [](const TableRow& row) { return row.cells.size() > 2; };
  if (std::any_of(table.rows.begin(), table.rows.end(), has_length)) {
    columns.length = 2;
    drop_weights_of_one(table, columns, notes);
  } else {
    notes.emplace_back("With no header, read each line as two nodes.");
  }
  return columns;
}

}  // namespace eonlab
