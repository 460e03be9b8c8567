#include "formats/experiment/traffic_rows.h"

#include <algorithm>
#include <cmath>
#include <nlohmann/json.hpp>

#include "base/strings.h"
#include "formats/experiment/values.h"
#include "formats/tables/table_kind.h"
#include "formats/tables/xlsx.h"
#include "formats/text/decode.h"
#include "formats/text/escape.h"
#include "formats/text/words.h"
#include "formats/topology/listing.h"

namespace eonlab {
namespace {

std::string loosened(std::string_view name) {
  std::string loose;
  for (const char c : name) {
    if (c != ' ' && c != '_' && c != '-') loose += ascii_lower(c);
  }
  return loose;
}

}  // namespace

NodeFinder::NodeFinder(const Topology& topology) {
  for (const Node& node : topology.nodes) {
    const auto id = static_cast<NodeId>(names_.size());
    names_.push_back(node.name);
    exact_[node.name] = id;
    if (!loose_.emplace(loosened(node.name), id).second) loose_[loosened(node.name)] = -1;
  }
}

NodeId NodeFinder::find(std::string_view name) const {
  if (const auto found = exact_.find(std::string(name)); found != exact_.end())
    return found->second;
  const auto found = loose_.find(loosened(name));
  return found == loose_.end() || name.empty() ? -1 : found->second;
}

NodeId NodeFinder::at(std::string_view name, int line) const {
  const NodeId id = find(name);
  if (id >= 0) return id;
  if (name.empty()) throw line_error(line, "a node's name is missing.");
  throw line_error(line, "The network has no node " + quote(name) + ". " + node_hint(name, names_));
}

NodeId NodeFinder::at(const Json& name) const {
  return at(name.is_string() ? name.get<std::string>() : describe_json(name), 0);
}

bool read_traffic_sheet(std::string_view bytes, FileKind wanted, Notes& notes,
                        const std::function<void(Table&)>& read) {
  std::vector<Table> sheets = read_sheets(bytes);
  if (sheets.empty()) return false;
  Table table = take_sheet(sheets, wanted);
  note_sheets(table, sheets, notes);
  within_sheet(table.sheet, [&] { read(table); });
  return true;
}

void check_traffic_records(std::string_view text, FileKind wanted) {
  const std::optional<FileKind> kind = kind_of_records(text);
  if (kind) check_kind(*kind, wanted);
  if (kind || trim(text).starts_with('[')) return;
  (void)parse_json(text, NonFinite::as_null);
  throw InputError(
      "This is a JSON object, as a network, an experiment or results are, not a list of rows.");
}

std::string decoded_traffic(std::string_view bytes, Notes& notes) {
  const DecodedText decoded = decode_text(bytes);
  if (!decoded.note.empty()) notes.push_back(decoded.note);
  return std::string(without_code_fence(decoded.text));
}

void check_traffic_rows(std::size_t rows) {
  if (rows > max_traffic_rows) {
    throw InputError("It has more than " + counted(max_traffic_rows, "row") +
                     ", which is the limit.");
  }
}

// Counts the lines first, so that a file far past the limit is refused before it is split.
Table read_traffic_table(std::string_view text) {
  constexpr std::size_t room_for_titles = 1'000;
  std::size_t lines = 0;
  for (std::string_view rest = text; !rest.empty();) {
    if (!take_line(rest).empty() && ++lines > room_for_titles)
      check_traffic_rows(lines - room_for_titles);
  }
  return read_table(text);
}

void check_traffic_json(const Json& list) {
  if (!list.is_array()) {
    throw InputError("Expected a list of rows or a file's name, not " + describe_json(list) + ".");
  }
  check_traffic_rows(list.size());
}

int take_unit_column(const Table& table, Header& header) {
  const int column =
      header.take(table, [](std::string_view name) { return has_word(name, "unit units"); });
  if (column < 0) return column;
  const auto has_unit = [&](const TableRow& row) {
    return !row.cell(column).empty() && !is_numeric_cell(row.cell(column));
  };
  if (std::any_of(table.rows.begin(), table.rows.end(), has_unit)) return column;
  header.used.pop_back();
  return -1;
}

double gbps_in_row_unit(const TableRow& row, int column) {
  const std::string unit(row.cell(column));
  const double gbps = bits_per_second_in(unit_of("(" + unit + ")")) / 1e9;
  if (gbps > 0) return gbps;
  throw line_error(row.line, "the unit is " + quote(unit) +
                                 ". A column of units must hold Mb/s, Gb/s or Tb/s. Put any other "
                                 "unit in the header.");
}

double read_traffic_cell(const NumberReader& numbers, const TableRow& row, int column,
                         const std::string& what, Range range, double scale) {
  const double number = numbers.read(row, column, what);
  // Dividing by 1000 is exact where multiplying by 0.001 is not.
  const double value = scale < 1 ? number / std::round(1 / scale) : number * scale;
  try {
    return read_number(number_json(value), what, range);
  } catch (const InputError& error) {
    throw line_error(row.line, error.wording());
  }
}

std::string traffic_csv(const Json& rows) {
  std::string text;
  for (auto cell = rows.front().begin(); cell != rows.front().end(); ++cell)
    text += cell.key() + ',';
  text.back() = '\n';
  for (const Json& row : rows) {
    for (const Json& cell : row) {
      text += cell.is_string() ? csv_cell(cell.get_ref<const std::string&>())
                               : number_text(cell.get<double>());
      text += ',';
    }
    text.back() = '\n';
  }
  return text;
}

}  // namespace eonlab
