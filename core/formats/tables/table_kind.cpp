#include "formats/tables/table_kind.h"

#include <algorithm>
#include <map>
#include <nlohmann/json.hpp>

#include "base/strings.h"
#include "formats/experiment/labels.h"
#include "formats/tables/square.h"
#include "formats/text/json.h"
#include "formats/text/number.h"
#include "formats/text/words.h"
#include "formats/topology/length_names.h"
#include "formats/topology/listing.h"

namespace eonlab {
namespace {

struct KindVerdict {
  FileKind kind = FileKind::unknown;
  bool sure = true;
};

bool is_results_header(const TableRow& row) {
  const auto has = [&](std::string_view name) {
    return std::any_of(row.cells.begin(), row.cells.end(),
                       [&](const std::string& cell) { return fold_name(cell) == name; });
  };
  return has("algorithm") && has("runs") && has("blocking");
}

/// For a table that could be a network or traffic, by what is written above `row` and in `corner`.
KindVerdict by_titles(const Table& table, std::size_t row, const std::string& corner,
                      FileKind kind) {
  std::string titles = table.sheet + " " + corner;
  for (std::size_t i = 0; i < row; ++i) titles += " " + row_text(table.rows[i]);
  const bool traffic = speaks_of_traffic(titles) || has_word(corner, "gbps mbps");
  const bool lengths =
      has_word(titles, "km length lengths distance distances link links edges topology adjacency");
  if (traffic == lengths) return {kind, false};
  if (traffic && kind == FileKind::network) return {kind, false};
  return {traffic ? FileKind::traffic_matrix : FileKind::network};
}

/// We write a traffic matrix with the header that NetworkX gives a network. But a link is about as
/// long one way as the other.
bool is_our_traffic_matrix(const Table& table, const Header& header) {
  if (header.names != std::vector<std::string>{"source", "target", "weight"}) return false;
  std::map<std::pair<std::string_view, std::string_view>, double> weights;
  int unlike_less_alike = 0;
  for (std::size_t i = header.start.first_row; i < table.rows.size(); ++i) {
    const TableRow& row = table.rows[i];
    const double weight = parse_number(row.cell(2)).value_or(0);
    if (const auto back = weights.find({row.cell(1), row.cell(0)}); back != weights.end()) {
      const bool unlike = std::max(weight, back->second) > 1.1 * std::min(weight, back->second);
      unlike_less_alike += unlike ? 1 : -1;
    }
    weights[{row.cell(0), row.cell(1)}] = weight;
  }
  return unlike_less_alike > 0;
}

KindVerdict by_header(const Table& table, const Header& header) {
  if (header.has(arrival_score) && header.has(holding_score)) return {FileKind::request_list};
  const bool lengths = header.has(resembles_length);
  const bool traffic = header.has(
      [](std::string_view name) { return weight_score(name) > 0 && speaks_of_traffic(name); });
  if (lengths) return {traffic ? FileKind::network_or_traffic_matrix : FileKind::network};
  if (traffic || is_our_traffic_matrix(table, header)) return {FileKind::traffic_matrix};
  return by_titles(
      table, header.start.titles, "",
      header.has(weight_score) ? FileKind::network_or_traffic_matrix : FileKind::network);
}

KindVerdict judge_table(const Table& table) {
  const std::vector<TableRow>& rows = table.rows;
  const auto early_end =
      rows.begin() + static_cast<std::ptrdiff_t>(std::min(rows.size(), max_title_rows));
  if (std::any_of(rows.begin(), early_end, is_results_header)) return {FileKind::results_table};
  const std::optional<Header> header = find_header(table);
  if (header && header->score > letter_score) return by_header(table, *header);
  constexpr FileKind either = FileKind::network_or_traffic_matrix;
  // Only a network has counts above it.
  const bool counts = !rows.empty() && rows[0].cells.size() == 1 && parse_count(rows[0].cell(0));
  try {
    if (const auto square = find_square(table)) {
      if (counts) return {FileKind::network};
      return by_titles(table, square->start.titles, square->corner, either);
    }
  } catch (const InputError&) {
    return by_titles(table, 0, "", either);  // Its reader will name the fault.
  }
  if (header) return by_header(table, *header);
  const auto is_triple = [](const TableRow& row) {
    return row.cells.size() == 3 && is_numeric_cell(row.cells[2]);
  };
  const auto is_numbers = [&](const TableRow& row) {
    return row.cells.size() == rows.size() &&
           std::all_of(row.cells.begin(), row.cells.end(), is_numeric_cell);
  };
  if (rows.empty() ||
      find_header(
          table, [](std::string_view name) { return latitude_score(name); },
          [](std::string_view name) { return longitude_score(name); }) ||
      !(is_triple(rows.back()) || (rows.size() > 3 && is_numbers(rows.back())))) {
    return {};
  }
  return counts ? KindVerdict{FileKind::network} : by_titles(table, 0, "", either);
}

const char* kind_name(FileKind kind) {
  switch (kind) {
    case FileKind::traffic_matrix:
      return "a traffic matrix";
    case FileKind::request_list:
      return "a request list or a trace";
    case FileKind::results_table:
      return "a table of results";
    default:
      return "a network";
  }
}

std::string sheet_names(const std::vector<const Table*>& sheets) {
  std::vector<std::string> names;
  for (const Table* sheet : sheets) names.push_back(quote(sheet->sheet));
  names.resize(std::min(names.size(), max_title_rows));
  return join(names);
}

}  // namespace

FileKind kind_of_table(const Table& table) {
  return judge_table(table).kind;
}

bool could_list_demands(const Table& table) {
  const std::optional<Header> header = find_header(table);
  const auto is_rate = [](std::string_view name) {
    return bit_rate_score(name) > 0 && (!speaks_of_traffic(name) || !unit_of(name).empty());
  };
  // Any other column may hold times, under a name that we do not know.
  const auto is_data = [](const std::string& name) {
    const std::string folded = fold_name(name);
    return !folded.empty() &&
           !is_among(
               folded,
               "unit units id no nr index name label comment note request requestid demandid");
  };
  return header && header->has(is_rate) && !header->has(arrival_score) &&
         std::count_if(header->names.begin(), header->names.end(), is_data) == 3;
}

std::optional<FileKind> kind_of_records(std::string_view text) {
  text = trim(text);
  const bool list = text.starts_with('[');
  if (list) text = trim(text.substr(1));
  // A row of a list holds no object, and so ends at the first brace outside a string.
  std::size_t end = list ? 0 : std::min(text.find('\n'), text.size());
  for (bool quoted = false;
       list && end < text.size() && (quoted || end == 0 || text[end - 1] != '}'); ++end) {
    if (text[end] == '"') quoted = !quoted;
    if (text[end] == '\\') ++end;
  }
  const std::string_view first = trim(text.substr(0, end));
  constexpr std::size_t max_record_bytes = 200'000;
  if (!first.starts_with('{') || !first.ends_with('}') || first.size() > max_record_bytes)
    return std::nullopt;
  Header header;
  try {
    const Json record = parse_json(first, NonFinite::as_null);
    for (auto item = record.begin(); item != record.end(); ++item)
      header.names.push_back(item.key());
  } catch (const InputError&) {
    return std::nullopt;  // Its reader will name the fault.
  }
  if (!header.has(source_score) || !header.has(target_score)) return std::nullopt;
  const FileKind kind = by_header({}, header).kind;
  return kind == FileKind::network_or_traffic_matrix ? FileKind::traffic_matrix : kind;
}

void check_kind(FileKind found, FileKind wanted) {
  // Titles may call a table of traffic a network, and its reader will miss a column of weights.
  const bool plain = found == FileKind::results_table || found == FileKind::request_list ||
                     found == FileKind::traffic_matrix;
  if (!plain || found == wanted) return;
  const std::string cure =
      found == FileKind::results_table  ? " To open results again, save them as JSON."
      : found == FileKind::request_list ? " Give it as " + setting_name("request_list") + "."
      : wanted == FileKind::network     ? " Give it as " + setting_name("traffic_matrix") +
                                          ", or if it does hold lengths, head them \"km\"."
                                    : " Give it as " + setting_name("traffic_matrix") + ".";
  throw InputError(std::string("This is ") + kind_name(found) + ", not " +
                   (wanted == FileKind::request_list ? "a request list" : kind_name(wanted)) + "." +
                   cure);
}

Table take_sheet(std::vector<Table>& sheets, FileKind wanted) {
  std::vector<const Table*> best;
  int best_fit = 0;
  for (const Table& sheet : sheets) {
    const KindVerdict verdict = judge_table(sheet);
    const bool either = verdict.kind == FileKind::network_or_traffic_matrix;
    const bool fits = verdict.kind == wanted || (either && wanted != FileKind::request_list);
    const bool demands = wanted == FileKind::request_list && could_list_demands(sheet);
    const int fit =
        !fits ? static_cast<int>(demands) : (sheet.hidden ? 1 : 3) + (verdict.sure ? 1 : 0);
    if (fit > best_fit) best.clear();
    if (fit >= best_fit) best.push_back(&sheet);
    best_fit = std::max(best_fit, fit);
  }
  if (best.size() > 1) {
    throw InputError(best_fit > 0
                         ? "The sheets " + sheet_names(best) + " could each be " +
                               kind_name(wanted) + ". Hide or remove all but one."
                         : "None of the sheets " + sheet_names(best) + " looks like " +
                               kind_name(wanted) + ". Give one a header that names its columns.");
  }
  const auto chosen = sheets.begin() + (best[0] - sheets.data());
  Table table = std::move(*chosen);
  sheets.erase(chosen);
  return table;
}

void note_sheets(const Table& read, const std::vector<Table>& others, Notes& notes) {
  Listing skipped;
  for (const Table& sheet : others)
    skipped.add(quote(sheet.sheet) + (sheet.hidden ? " (hidden)" : ""));
  skipped.note(notes, "Read the sheet " + quote(read.sheet) + ", and skipped", "other");
}

}  // namespace eonlab
