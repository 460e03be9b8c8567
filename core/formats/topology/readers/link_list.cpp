#include <algorithm>
#include <map>

#include "base/strings.h"
#include "formats/text/number.h"
#include "formats/topology/length_names.h"
#include "formats/topology/listing.h"
#include "formats/topology/readers/link_columns.h"
#include "formats/topology/readers/tables.h"
#include "formats/topology/readers/titled_unit.h"
#include "formats/topology/risk_cells.h"

namespace eonlab {
namespace {

const char* link_list_format(char separator) {
  if (separator == ' ') return "Edge list";
  return separator == '\t' ? "Tab-separated link list" : "CSV link list";
}

/// Between spaces, "120 km" falls into two cells.
void rejoin_length_units(Table& table) {
  for (TableRow& row : table.rows) {
    const std::size_t size = row.cells.size();
    if (size < 4 || !length_unit(row.cells.back()) || !is_numeric_cell(row.cells[size - 2]))
      continue;
    row.cells[size - 2] += row.cells.back();
    row.cells.pop_back();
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

void check_link_ends(const Table& table, const LinkColumns& columns) {
  for (const TableRow& row : table.rows) {
    if (!row.cell(columns.ends[0]).empty() && !row.cell(columns.ends[1]).empty()) continue;
    throw line_error(row.line, "a link needs two nodes, and this line, which starts with " +
                                   quote(row.cell(0)) + ", does not name both.");
  }
}

/// A column of units gives each length its own.
void attach_row_units(Table& table, const LinkColumns& columns) {
  for (TableRow& row : table.rows) {
    const std::string_view unit = row.cell(columns.unit);
    if (unit.empty() || row.cell(columns.length).empty()) continue;
    if (!length_unit(unit)) {
      throw line_error(row.line, "the unit is " + quote(unit) + ". It must be km, m or miles.");
    }
    row.cells[columns.length] += unit;
  }
}

void note_length_column(const LinkColumns& columns, const LengthField& field,
                        const LengthReader& lengths, Notes& notes) {
  const std::string units = lengths.unit_names();
  if (field.name.empty()) {
    notes.push_back("With no header, read each line as two nodes and a length in " + units +
                    (columns.width > 3 ? ", and ignored the rest." : "."));
  } else if (units != length_unit_name(field.km_per_unit)) {
    notes.push_back("Read " + quote(field.name) + " as the length in " + units +
                    ", as its cells say.");
  } else if (!field.note().empty()) {
    notes.push_back(field.note());
  }
  lengths.note_guess(notes);
}

void add_listed_links(Table& table, const LinkColumns& columns, const Preamble& preamble,
                      RawNetwork& raw) {
  LengthField field = columns.field;
  if (columns.length >= 0 && !field.states_unit) {
    field.km_per_unit = km_per_titled_unit(preamble.titles, raw.notes);
  }
  const LengthReader lengths(table, columns.length, columns.length, field.km_per_unit);
  const LengthReader back_lengths(table, columns.back_length, columns.back_length,
                                  field.km_per_unit);
  if (columns.length >= 0) note_length_column(columns, field, lengths, raw.notes);
  Listing unequal;
  for (const TableRow& row : table.rows) {
    RawArc arc{std::string(row.cell(columns.ends[0])), std::string(row.cell(columns.ends[1])),
               std::nullopt, Sense::unstated, row.line};
    if (!row.cell(columns.length).empty()) arc.km = lengths.read(row, columns.length, "the length");
    if (!row.cell(columns.back_length).empty()) {
      const double back_km = back_lengths.read(row, columns.back_length, "the length");
      if (arc.km && *arc.km != back_km) unequal.add(arc.from + " – " + arc.to);
      arc.km = std::max(arc.km.value_or(back_km), back_km);
    }
    for (const int column : columns.risks) read_risk_cell(row.cell(column), arc.risks);
    raw.add(std::move(arc));
  }
  unequal.note(raw.notes, "Used the longer length for", "link", "with unequal directions");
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
  Listing totals;
  for (const RawNode& node : raw.nodes) {
    const auto [first, added] = by_key.emplace(look_alike_key(node.id), &node);
    if (!added) alike.add(quote(node.id) + " beside " + quote(first->second->id));
    if (node.id.starts_with('#')) hashed.add(quote(node.id));
    if (speaks_of_totals(node.id)) totals.add(quote(node.id));
  }
  alike.note(raw.notes, "Kept apart", "name", "much like another");
  hashed.note(raw.notes, "Read", "name", "starting with # as such, not as a comment");
  totals.note(raw.notes, "Kept", "node", "named like a row of totals");
}

}  // namespace

std::optional<RawNetwork> read_link_list(Table& table, std::optional<Header> header) {
  if (table.separator == ' ') rejoin_length_units(table);
  if (!header) header = find_unknown_header(table);
  const std::optional<DataStart> start = header ? header->start : find_first_link(table);
  if (!start) return std::nullopt;
  RawNetwork raw;
  raw.format = link_list_format(table.separator);
  const Preamble preamble = take_preamble(table, *start, raw);
  if (header) header->drop_repeats(table, raw.notes);
  if (!header && !preamble.nodes) note_column_numbers(table, raw.notes);
  const LinkColumns columns = header ? columns_by_name(table, *header, preamble.titles, raw.notes)
                                     : columns_by_position(table, raw.notes);
  check_link_ends(table, columns);
  check_row_widths(table, columns.width);
  tidy_numbered_ends(table, columns);
  attach_row_units(table, columns);
  add_listed_links(table, columns, preamble, raw);
  note_sentinel(raw);
  if (preamble.nodes) add_announced_nodes(*preamble.nodes, raw);
  raw.add_nodes_from_arcs();
  place_listed_nodes(table, columns, raw);
  note_doubtful_names(raw);
  check_counts(preamble, raw);
  return raw;
}

}  // namespace eonlab
