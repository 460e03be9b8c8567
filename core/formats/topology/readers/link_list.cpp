#include <algorithm>
#include <map>

#include "base/strings.h"
#include "formats/text/number.h"
#include "formats/topology/listing.h"
#include "formats/topology/readers/attributes.h"
#include "formats/topology/readers/link_columns.h"
#include "formats/topology/readers/tables.h"

namespace eonlab {
namespace {

const char* link_list_format(char separator) {
  if (separator == ' ') return "Edge list";
  return separator == '\t' ? "Tab-separated link list" : "CSV link list";
}

void strip_length_units(Table& table, const LinkColumns& columns) {
  if (columns.length < 0 || columns.km_per_unit != 1) return;
  for (TableRow& row : table.rows) {
    if (table.separator == ' ' && row.cells.size() > 3 && row.cells.back() == "km") {
      row.cells.pop_back();
    }
    if (!row.cell(columns.length).ends_with("km")) continue;
    std::string& cell = row.cells[columns.length];
    cell.resize(cell.size() - 2);
  }
}

/// NumPy and some spreadsheets write node 12 as 12.0 or 1.2e+01.
void tidy_numbered_ends(Table& table, const LinkColumns& columns) {
  for (TableRow& row : table.rows) {
    for (const int end : columns.ends) {
      const std::optional<double> number = parse_number(row.cell(end));
      if (!number || !parse_count(number_text(*number))) return;
    }
  }
  for (TableRow& row : table.rows) {
    for (const int end : columns.ends) {
      std::string& cell = row.cells[end];
      if (cell.find('.') != std::string::npos) cell = number_text(parse_number(cell).value_or(0));
    }
  }
}

/// A row of units under the header, such as ",,km".
void take_units_row(Table& table, LinkColumns& columns) {
  if (table.rows.empty()) return;
  const TableRow& row = table.rows.front();
  const auto field = length_field("length (" + std::string(row.cell(columns.length)) + ")");
  if (!field || field->kind != LengthField::Kind::with_unit || !row.cell(columns.ends[0]).empty())
    return;
  columns.km_per_unit = field->km_per_unit;
  std::erase_if(columns.notes,
                [](const std::string& note) { return note.ends_with("kilometres."); });
  if (!field->note().empty()) columns.notes.push_back(field->note());
  table.rows.erase(table.rows.begin());
}

void check_link_row(const TableRow& row, const LinkColumns& columns, char separator) {
  if (row.cell(columns.ends[0]).empty() || row.cell(columns.ends[1]).empty()) {
    throw line_error(row.line, "a link needs two nodes, and this line, which starts with " +
                                   quote(row.cell(0)) + ", does not name both.");
  }
  if (row.cells.size() > columns.width) {
    throw line_error(
        row.line,
        "there are " + counted(row.cells.size(), "cell") + ", where " +
            std::to_string(columns.width) + " are expected. " +
            (separator == ' ' ? "Put a name that holds a space in quotes."
                              : "Put a name or number that holds the separator in quotes."));
  }
}

void add_listed_links(const Table& table, const LinkColumns& columns, RawNetwork& raw) {
  const NumberReader lengths(table, columns.length);
  for (const TableRow& row : table.rows) {
    check_link_row(row, columns, table.separator);
    RawArc arc{std::string(row.cell(columns.ends[0])), std::string(row.cell(columns.ends[1])),
               std::nullopt, Sense::unstated, row.line};
    if (!row.cell(columns.length).empty()) {
      arc.km = lengths.read(row, columns.length, "the length") * columns.km_per_unit;
    }
    raw.add(std::move(arc));
  }
}

/// A file that announces 14 nodes and numbers them has all 14, even those with no link.
void add_announced_nodes(int count, RawNetwork& raw) {
  int least = count;
  int most = 0;
  for (const RawArc& arc : raw.arcs) {
    for (const std::string* end : {&arc.from, &arc.to}) {
      const std::optional<int> number = parse_count(*end);
      if (!number || std::to_string(*number) != *end) return;
      least = std::min(least, *number);
      most = std::max(most, *number);
    }
  }
  const int first = least == 0 ? 0 : 1;
  if (most >= first + count || count > max_nodes) return;
  for (int id = first; id < first + count; ++id) raw.add(RawNode{std::to_string(id), {}, {}, 0});
}

void place_listed_nodes(const Table& table, const LinkColumns& columns, RawNetwork& raw) {
  std::map<std::string_view, RawNode*> nodes;
  for (RawNode& node : raw.nodes) nodes[node.id] = &node;
  for (const int end : {0, 1}) {
    const int lon = columns.lon[end];
    const int lat = columns.lat[end];
    const NumberReader lons(table, lon);
    const NumberReader lats(table, lat);
    for (const TableRow& row : table.rows) {
      if (row.cell(lon).empty() || row.cell(lat).empty()) continue;
      const RawPoint point{lons.read(row, lon, "the longitude"),
                           lats.read(row, lat, "the latitude"), Axes::degrees};
      RawNode& node = *nodes[row.cell(columns.ends[end])];
      if (node.point && (node.point->x != point.x || node.point->y != point.y)) {
        throw line_error(row.line,
                         quote(node.id) + " has other coordinates elsewhere in the file.");
      }
      node.point = point;
    }
  }
}

/// Equal for names that differ only in case, width, accents on Latin-1 letters, or a full stop.
std::string look_alike_key(std::string_view name) {
  constexpr std::string_view latin_bases = "aaaaaaaceeeeiiiidnooooo*ouuuuyts";
  if (name.ends_with('.')) name.remove_suffix(1);
  std::string key;
  while (!name.empty()) {
    char32_t code = take_utf8(name);
    if (code >= 0xFF01 && code <= 0xFF5E) code -= 0xFEE0;
    if (code >= 'A' && code <= 'Z') code += 'a' - 'A';
    if (code >= 0xC0 && code <= 0xFF) code = static_cast<unsigned char>(latin_bases[code % 32]);
    if (code < 0x300 || code > 0x36F) append_utf8(key, code);
  }
  return key;
}

/// In a list of links, a slip in a name makes a new node without any error.
void note_doubtful_names(RawNetwork& raw) {
  std::map<std::string, const RawNode*> by_key;
  Listing alike;
  Listing hashed;
  for (const RawNode& node : raw.nodes) {
    const auto [first, added] = by_key.emplace(look_alike_key(node.id), &node);
    if (!added) alike.add(quote(node.id) + " beside " + quote(first->second->id));
    if (node.id.starts_with('#')) hashed.add(quote(node.id));
  }
  alike.note(raw.notes, "Kept apart", "name", "much like another");
  hashed.note(raw.notes, "Read", "name", "starting with # as such, not as a comment");
}

}  // namespace

std::optional<RawNetwork> read_link_list(Table& table) {
  std::optional<LinkColumns> columns = find_link_columns(table);
  if (!columns) return std::nullopt;
  RawNetwork raw;
  raw.format = link_list_format(table.separator);
  const DeclaredCounts declared =
      take_preamble(table, columns->first_row - (columns->has_header ? 1 : 0), raw);
  if (columns->has_header) table.rows.erase(table.rows.begin());
  take_units_row(table, *columns);
  raw.notes.insert(raw.notes.end(), columns->notes.begin(), columns->notes.end());
  strip_length_units(table, *columns);
  tidy_numbered_ends(table, *columns);
  add_listed_links(table, *columns, raw);
  if (declared.nodes) add_announced_nodes(*declared.nodes, raw);
  raw.add_nodes_from_arcs();
  place_listed_nodes(table, *columns, raw);
  note_doubtful_names(raw);
  check_counts(declared, raw);
  return raw;
}

}  // namespace eonlab
