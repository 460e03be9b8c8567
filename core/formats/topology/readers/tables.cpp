#include "formats/topology/readers/tables.h"

#include <algorithm>

#include "base/strings.h"
#include "formats/text/number.h"
#include "formats/topology/listing.h"
#include "formats/topology/readers/attributes.h"
#include "formats/topology/readers/link_columns.h"
#include "formats/topology/readers/readers.h"

namespace eonlab {
namespace {

constexpr std::size_t max_network_rows = max_arcs + max_preamble_rows;

Table split_network_table(std::string_view text) {
  Table table = read_table(text, max_table_cells, max_network_rows);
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

/// NetworkX's own edge list ends each line with a Python dictionary: `1 2 {'length': 80}`.
bool is_networkx_edge_list(std::string_view text) {
  text = trim(text);
  const std::string_view last_line = text.substr(text.rfind('\n') + 1);
  return last_line.ends_with('}') && last_line.find('{') != std::string_view::npos;
}

RawNetwork read_networkx_edge_list(std::string_view text) {
  RawNetwork raw;
  raw.format = "NetworkX edge list";
  ArcCollector arcs(raw);
  for (const TableRow& row : split_table(text, ' ', max_table_cells, max_network_rows).rows) {
    if (!row.cell(2).starts_with('{')) {
      throw line_error(row.line, "a line must hold two nodes and then a dictionary in braces.");
    }
    Attributes edge;
    for (std::size_t i = 2; i + 1 < row.cells.size(); ++i) {
      const std::string& key = row.cells[i];
      const std::string& value = row.cells[i + 1];
      if (key.ends_with(':')) edge.add(fold_name(key), value.substr(0, value.find_first_of(",}")));
    }
    edge.source = row.cells[0];
    edge.target = row.cells[1];
    arcs.add(edge, Sense::unstated, row.line);
  }
  arcs.finish();
  raw.add_nodes_from_arcs();
  return raw;
}

void refuse_other_graph_formats(std::string_view text) {
  text = trim(text);
  const std::string_view first_line = trim(take_line(text));
  const std::string words = fold_name(first_line.substr(0, 20));
  const bool pajek = first_line.starts_with('*') &&
                     (words.starts_with("vertices") || words.starts_with("network"));
  const bool dot =
      first_line.ends_with('{') &&
      (words.starts_with("graph") || words.starts_with("digraph") || words.starts_with("strict"));
  if (pajek || dot) {
    throw InputError(std::string("The file is in the ") + (dot ? "DOT" : "Pajek") +
                     " format, which is not read. Convert it to GML or GraphML.");
  }
}

}  // namespace

bool is_numeric_cell(std::string_view cell) {
  return parse_grouped_number(cell, '.') || parse_grouped_number(cell, ',');
}

DeclaredCounts take_preamble(Table& table, std::size_t rows, RawNetwork& raw) {
  DeclaredCounts declared;
  Listing titles;
  for (std::size_t i = 0; i < rows; ++i) {
    const TableRow& row = table.rows[i];
    const std::optional<int> first = parse_count(row.cell(0));
    const std::optional<int> second = parse_count(row.cell(1));
    if (first && row.cells.size() == 1 && !declared.links) {
      (declared.nodes ? declared.links : declared.nodes) = first;
    } else if (first && second && row.cells.size() == 2 && !declared.nodes) {
      declared = {first, second};
    } else {
      std::string text;
      for (const std::string& cell : row.cells) text += (text.empty() ? "" : " ") + cell;
      titles.add(quote(text));
    }
  }
  titles.note(raw.notes, "Skipped", "line", "above the data");
  table.rows.erase(table.rows.begin(), table.rows.begin() + static_cast<std::ptrdiff_t>(rows));
  return declared;
}

void check_counts(const DeclaredCounts& declared, RawNetwork& raw) {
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
  refuse_other_graph_formats(text);
  if (is_networkx_edge_list(text)) return read_networkx_edge_list(text);
  Table table = split_network_table(text);
  // Numbered links can happen to form a square with zeros on its diagonal.
  std::optional<RawNetwork> raw;
  if (!has_link_header(table)) raw = read_length_matrix(table);
  if (!raw) raw = read_link_list(table);
  if (raw) return std::move(*raw);
  throw InputError(
      "The file is in no known format, and no line in it looks like a link. List links one to a "
      "line, as in \"Paris,Lyon,470\", or use JSON, GML, GraphML, SNDlib or Net2Plan.");
}

}  // namespace eonlab
