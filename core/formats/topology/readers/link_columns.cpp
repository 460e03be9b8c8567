#include "formats/topology/readers/link_columns.h"

#include <algorithm>
#include <map>
#include <set>

#include "base/strings.h"
#include "formats/text/number.h"
#include "formats/topology/listing.h"
#include "formats/topology/readers/attributes.h"
#include "formats/topology/readers/tables.h"

namespace eonlab {
namespace {

/// Names for a link's first and second end, between spaces.
constexpr std::array<std::string_view, 2> end_words = {
    " from source src origin start a 1 u s i aend end1 enda endpoint1 endpointa von od ",
    " to target dst dest destination sink end b z 2 v d t j bend zend end2 endb endz endpoint2 "
    "endpointb nach do "};
constexpr std::string_view place_words = " node site city router roadm vertex ";
constexpr std::string_view other_measures =
    " id index no capacity bandwidth bw gbps mbps rate delay latency slots fibres fibers demand "
    "traffic load loss ";

bool is_listed(std::string_view word, std::string_view words) {
  return !word.empty() && words.find(" " + std::string(word) + " ") != std::string_view::npos;
}

/// Takes a word such as "node" off either end of `name`.
bool strip_any(std::string_view& name, std::string_view words) {
  for (words.remove_prefix(1); !words.empty(); words.remove_prefix(words.find(' ') + 1)) {
    const std::string_view word = words.substr(0, words.find(' '));
    if (name.size() <= word.size() || !(name.starts_with(word) || name.ends_with(word))) continue;
    name = name.substr(name.starts_with(word) ? word.size() : 0, name.size() - word.size());
    return true;
  }
  return false;
}

/// How well `name` fits an end: "Source" and "source_node" better than "Source ID", and all of
/// them better than a bare "A". 0 where it does not fit.
int end_score(std::string_view name, int end) {
  const bool id = strip_any(name, " id ");
  strip_any(name, " name ");
  const bool place = strip_any(name, place_words);
  if (!is_listed(name, end_words[end])) return 0;
  if (name.size() == 1 && !place) return 1;
  return id ? 2 : 3;
}

/// The one column that scores best, or -1.
template <class Score>
int best_column(const TableRow& header, Score score) {
  int best = -1;
  int best_score = 0;
  int tied = -1;
  for (int column = 0; column < static_cast<int>(header.cells.size()); ++column) {
    const int points = score(header.cell(column));
    if (points > 0 && points == best_score) tied = column;
    if (points <= best_score) continue;
    best = column;
    best_score = points;
    tied = -1;
  }
  if (tied >= 0) {
    throw line_error(header.line, "the columns " + quote(header.cell(best)) + " and " +
                                      quote(header.cell(tied)) +
                                      " could mean the same. Rename or remove one.");
  }
  return best;
}

bool is_length_cell(std::string_view cell) {
  return is_numeric_cell(cell.substr(0, cell.size() - (cell.ends_with("km") ? 2 : 0)));
}

bool names_a_length(std::string_view cell) {
  return length_field(cell).has_value();
}

bool is_named_below(const Table& table, std::size_t row, std::string_view name) {
  return std::any_of(
      table.rows.begin() + static_cast<std::ptrdiff_t>(row) + 1, table.rows.end(),
      [&](const TableRow& below) { return below.cell(0) == name || below.cell(1) == name; });
}

/// How surely a row is a header that names both ends, on the scale of `end_score`. A header holds
/// no number. Unless it also names a length, its names are not those of nodes: "A,B" may be a link.
int header_score(const Table& table, std::size_t row) {
  if (row >= table.rows.size()) return 0;
  const std::vector<std::string>& cells = table.rows[row].cells;
  if (std::any_of(cells.begin(), cells.end(), is_length_cell)) return 0;
  const bool sure = std::any_of(cells.begin(), cells.end(), names_a_length);
  std::array<int, 2> best = {0, 0};
  for (const std::string& cell : cells) {
    for (const int end : {0, 1}) {
      const int score = end_score(fold_name(cell), end);
      if (score > best[end] && (sure || !is_named_below(table, row, cell))) best[end] = score;
    }
  }
  return std::min(best[0], best[1]);
}

void find_coordinate_columns(const TableRow& header, LinkColumns& columns) {
  for (const int end : {0, 1}) {
    const auto find = [&](std::string_view words) {
      return best_column(header, [&](std::string_view cell) {
        const std::string folded = fold_name(cell);
        std::string_view name = folded;
        return strip_any(name, words) ? end_score(name, end) : 0;
      });
    };
    columns.lon[end] = find(" longitude long lon lng ");
    columns.lat[end] = find(" latitude lat ");
  }
}

void find_length_column(const TableRow& header, LinkColumns& columns) {
  columns.length = best_column(header, [](std::string_view cell) {
    const auto field = length_field(cell);
    return field ? 2 * (5 - static_cast<int>(field->kind)) + (field->km_per_unit == 1 ? 1 : 0) : 0;
  });
  if (const auto field = length_field(header.cell(columns.length))) {
    columns.km_per_unit = field->km_per_unit;
    if (!field->note().empty()) columns.notes.push_back(field->note());
  }
}

/// With no known name for the length, a lone spare column of numbers is taken for it.
void settle_spare_columns(const Table& table, LinkColumns& columns) {
  const TableRow& header = table.rows[columns.first_row - 1];
  Listing ignored;
  int spare = -1;
  for (int column = 0; column < static_cast<int>(columns.width); ++column) {
    const auto is_in = [&](const auto& pair) { return pair[0] == column || pair[1] == column; };
    if (column == columns.length || is_in(columns.ends) || is_in(columns.lon) ||
        is_in(columns.lat)) {
      continue;
    }
    ignored.add(quote(header.cell(column)));
    spare = column;
  }
  const std::string_view name = header.cell(spare);
  const auto is_measure = [&](std::string_view folded) {
    return is_listed(folded, other_measures) || strip_any(folded, other_measures);
  };
  if (columns.length < 0 && ignored.size() == 1 && spare == 2 && !is_measure(fold_name(name)) &&
      columns.first_row < table.rows.size() &&
      is_length_cell(table.rows[columns.first_row].cell(spare))) {
    columns.length = spare;
    columns.notes.push_back(LengthField{std::string(name)}.note());
  } else {
    ignored.note(columns.notes, "Ignored", "column");
  }
}

/// Between spaces, "Length (km)" falls into two cells.
TableRow rejoined(const TableRow& header, char separator) {
  TableRow joined{header.line, {}};
  for (const std::string& cell : header.cells) {
    if (separator == ' ' && !joined.cells.empty() && cell.find_first_of("([") == 0) {
      joined.cells.back() += " " + cell;
    } else {
      joined.cells.push_back(cell);
    }
  }
  return joined;
}

LinkColumns columns_from_header(const Table& table, std::size_t row, int score) {
  const TableRow header = rejoined(table.rows[row], table.separator);
  LinkColumns columns;
  columns.first_row = row + 1;
  columns.has_header = true;
  columns.width = header.cells.size();
  find_length_column(header, columns);
  if (score > 0) {
    for (const int end : {0, 1}) {
      columns.ends[end] = best_column(
          header, [&](std::string_view cell) { return end_score(fold_name(cell), end); });
    }
    find_coordinate_columns(header, columns);
  } else {
    columns.ends = {columns.length == 0 ? 1 : 0,
                    columns.length == 0 || columns.length == 1 ? 2 : 1};
  }
  if (score < 2) {
    columns.notes.push_back("Took the columns " + quote(header.cell(columns.ends[0])) + " and " +
                            quote(header.cell(columns.ends[1])) + " as the ends of each link.");
  }
  settle_spare_columns(table, columns);
  return columns;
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

/// The first row that is a link, among rows of `width` that have no header.
std::optional<std::size_t> find_first_link(const Table& table, std::size_t width) {
  const std::vector<TableRow>& rows = table.rows;
  const auto numbered_rows = std::count_if(rows.begin(), rows.end(), has_numbered_ends);
  const bool numbered = static_cast<std::size_t>(numbered_rows) * 3 >= rows.size() * 2;
  for (std::size_t i = 0; i < std::min(rows.size(), max_preamble_rows); ++i) {
    const TableRow& row = rows[i];
    if (row.cells.size() < 2) continue;
    if (row.cells.size() == 2 && has_numbered_ends(row) && i + 1 < rows.size()) {
      // "14 22" announces nodes and links, if as many links follow.
      const auto links = static_cast<std::size_t>(parse_count(row.cell(1)).value_or(0));
      const std::size_t below = rows.size() - i - 1;
      if (width > 2 && (links == below || 2 * links == below || links == 2 * below)) continue;
    }
    // A row that names nodes is a link, even a faulty one: skipping it would lose the link.
    const auto is_node = [&](const std::string& cell) { return is_named_below(table, i, cell); };
    const bool names_a_node = std::any_of(row.cells.begin(), row.cells.end(), is_node);
    const bool fits = width == 2 ? row.cells.size() == 2 && names_a_node
                                 : is_length_cell(row.cell(2)) ||
                                       (names_a_node && is_digit(row.cells.back().front()));
    if (has_numbered_ends(row) || (fits && !numbered) ||
        (is_node(row.cells[0]) && is_node(row.cells[1]))) {
      return i;
    }
  }
  return std::nullopt;
}

bool first_column_could_be_an_index(const Table& table, std::size_t first_row) {
  std::set<std::string_view> seen;
  for (std::size_t i = first_row; i < table.rows.size(); ++i) {
    if (!seen.insert(table.rows[i].cell(0)).second) return false;
  }
  return is_length_cell(table.rows[first_row].cell(3));
}

LinkColumns columns_by_position(const Table& table, std::size_t first_row, std::size_t width) {
  if (width > 3 && first_column_could_be_an_index(table, first_row)) {
    throw line_error(table.rows[first_row].line,
                     "the table has " + counted(width, "column") +
                         " and no header, so it is unclear which hold the nodes. Add a header "
                         "that names from, to and km.");
  }
  LinkColumns columns;
  columns.first_row = first_row;
  columns.length = 2;
  columns.width = std::max<std::size_t>(width, 3);
  columns.notes.emplace_back("With no header, read each line as two nodes");
  columns.notes.back() += width == 2   ? "."
                          : width == 3 ? " and a length in kilometres."
                                       : " and a length in kilometres, and ignored the rest.";
  return columns;
}

void refuse_node_table(const TableRow& header) {
  bool latitude = false;
  for (const std::string& cell : header.cells) {
    latitude = latitude || is_listed(fold_name(cell), " lat latitude y ");
  }
  if (latitude) {
    throw line_error(header.line,
                     "this table lists places, not links. Its header must name from and to.");
  }
}

}  // namespace

bool has_link_header(const Table& table) {
  for (std::size_t row = 0; row + 1 < std::min(table.rows.size(), max_preamble_rows); ++row) {
    // Between spaces, a title such as "Distances from city to city" also names both ends.
    const bool fits =
        table.separator != ' ' || table.rows[row].cells.size() == table.rows[row + 1].cells.size();
    if (fits && header_score(table, row) >= 2) return true;
  }
  return false;
}

std::optional<LinkColumns> find_link_columns(const Table& table) {
  const std::size_t early_rows = std::min(table.rows.size(), max_preamble_rows);
  for (std::size_t row = 0; row < early_rows; ++row) {
    // A title such as "Links from A to B" gives way to a header below it.
    const int score = header_score(table, row);
    if (score > 0 && header_score(table, row + 1) < 2)
      return columns_from_header(table, row, score);
  }
  const std::size_t width = commonest_width(table);
  if (width == 0) return std::nullopt;
  const std::optional<std::size_t> first = find_first_link(table, width);
  // A header in unknown words, or one with the length first, is as wide as the rows below it.
  for (std::size_t row = std::min(first.value_or(early_rows - 1), early_rows); row-- > 0;) {
    const TableRow header = rejoined(table.rows[row], table.separator);
    const std::vector<std::string>& cells = header.cells;
    if (width != 3 || cells.size() != 3 ||
        std::any_of(cells.begin(), cells.end(), is_length_cell)) {
      continue;
    }
    refuse_node_table(header);
    const bool names_length = std::any_of(cells.begin(), cells.end(), names_a_length);
    if (names_length || (first == row + 1 && table.separator != ' ')) {
      return columns_from_header(table, row, 0);
    }
  }
  if (!first) return std::nullopt;
  return columns_by_position(table, *first, width);
}

}  // namespace eonlab
