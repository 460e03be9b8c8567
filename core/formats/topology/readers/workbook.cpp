#include <algorithm>
#include <map>
#include <set>
#include <utility>

#include "base/strings.h"
#include "formats/tables/table_kind.h"
#include "formats/tables/xlsx.h"
#include "formats/text/words.h"
#include "formats/topology/assemble.h"
#include "formats/topology/listing.h"
#include "formats/topology/readers/tables.h"

// A workbook may keep its nodes on a sheet beside its links, as GNPy's does.

namespace eonlab {
namespace {

std::string_view known_as(const RawNode& node) {
  return node.name.empty() ? node.id : node.name;
}

/// The column that names most of the network's nodes, or -1 if none names half of them.
int find_node_column(const Table& sheet, const Header& header, const RawNetwork& raw) {
  int best = -1;
  std::size_t most = (raw.nodes.size() - 1) / 2;
  for (const int column : header.unused()) {
    std::set<std::string_view> cells;
    for (std::size_t i = header.start.first_row; i < sheet.rows.size(); ++i) {
      cells.insert(sheet.rows[i].cell(column));
    }
    const auto is_listed = [&](const RawNode& node) { return cells.contains(known_as(node)); };
    const auto named =
        static_cast<std::size_t>(std::count_if(raw.nodes.begin(), raw.nodes.end(), is_listed));
    if (named > most) best = column;
    most = std::max(most, named);
  }
  return best;
}

/// Joins the two spans that meet at each of `sites`, which only amplify or splice.
void join_spans_at(const std::set<std::string>& sites, RawNetwork& raw) {
  Listing joined;
  for (const std::string& site : sites) {
    std::vector<RawArc*> spans;
    for (RawArc& arc : raw.arcs) {
      if (arc.from == site || arc.to == site) spans.push_back(&arc);
    }
    if (spans.size() != 2 || !spans[0]->km || !spans[1]->km) continue;
    RawArc& kept = *spans[0];
    const std::string far = spans[1]->from == site ? spans[1]->to : spans[1]->from;
    if (far == kept.from || far == kept.to || kept.from == kept.to) continue;
    (kept.from == site ? kept.from : kept.to) = far;
    kept.km = kept.km.value_or(0) + spans[1]->km.value_or(0);
    for (const RawRisk& risk : spans[1]->risks) kept.risks.push_back(risk);
    // Two chains between the same nodes are two links, whichever way each was written.
    kept.sense = Sense::undirected;
    raw.arcs.erase(raw.arcs.begin() + (spans[1] - raw.arcs.data()));
    const auto node = std::find_if(raw.nodes.begin(), raw.nodes.end(),
                                   [&](const RawNode& other) { return other.id == site; });
    joined.add(std::string(known_as(*node)));
    raw.nodes.erase(node);
  }
  joined.note(raw.notes, "Joined the spans at", "site", "of type ILA or FUSED");
}

void read_node_sheet(Table& sheet, Header& header, int name, Axes axes, const NameScore& across,
                     const NameScore& up, RawNetwork& raw) {
  Notes notes;
  take_titles(sheet, header.start, notes);
  check_row_widths(sheet, header.names.size());
  header.used.push_back(name);
  const int x = header.take(sheet, across);
  const int y = header.take(sheet, up);
  const int type = header.take(
      sheet, [](std::string_view column) { return is_among(fold_name(column), "type typeroadm"); });
  header.note_unused(notes);
  const NumberReader xs(sheet, x);
  const NumberReader ys(sheet, y);
  std::map<std::string, std::size_t> unlisted;
  for (std::size_t i = 0; i < raw.nodes.size(); ++i) unlisted.emplace(known_as(raw.nodes[i]), i);
  const std::vector<RawNode> linked = std::exchange(raw.nodes, {});
  std::set<std::string_view> listed;
  std::set<std::string> inline_sites;
  for (const TableRow& row : sheet.rows) {
    const std::string known(row.cell(name));
    if (known.empty() || !listed.insert(row.cell(name)).second) {
      throw line_error(row.line,
                       known.empty() ? "a node has no name." : quote(known) + " is listed twice.");
    }
    const auto link_end = unlisted.extract(known);
    // The space keeps the id of a node with no links apart from all others.
    RawNode node = link_end ? linked[link_end.mapped()] : RawNode{known + " ", known, {}, 0};
    if (!row.cell(x).empty() || !row.cell(y).empty()) {
      node.point = {xs.read(row, x, quote(header.names[x])),
                    ys.read(row, y, quote(header.names[y])), axes};
    }
    if (is_among(fold_name(row.cell(type)), "ila fused")) inline_sites.insert(node.id);
    raw.add(std::move(node));
  }
  Listing missing;
  for (const auto& [known, index] : unlisted) {
    missing.add(known);
    raw.add(linked[index]);
  }
  missing.note(notes, "Found no row for", "node");
  raw.notes.push_back("Read the nodes and their positions from the sheet " + quote(sheet.sheet) +
                      ".");
  for (const std::string& note : notes)
    raw.notes.push_back("Sheet " + quote(sheet.sheet) + ": " + note);
  join_spans_at(inline_sites, raw);
}

/// Reads the first sheet that gives the nodes coordinates, and takes it out of `sheets`.
void take_node_sheet(std::vector<Table>& sheets, RawNetwork& raw) {
  for (const Axes axes : {Axes::degrees, Axes::unstated}) {
    const bool degrees = axes == Axes::degrees;
    const NameScore across = [=](std::string_view name) {
      return degrees ? longitude_score(name) : fold_name(name) == "x" ? 1 : 0;
    };
    const NameScore up = [=](std::string_view name) {
      return degrees ? latitude_score(name) : fold_name(name) == "y" ? 1 : 0;
    };
    for (auto sheet = sheets.begin(); sheet != sheets.end(); ++sheet) {
      std::optional<Header> header = sheet->hidden ? std::nullopt : find_header(*sheet, across, up);
      const int name = header ? find_node_column(*sheet, *header, raw) : -1;
      if (!header || name < 0) continue;
      within_sheet(sheet->sheet,
                   [&] { read_node_sheet(*sheet, *header, name, axes, across, up, raw); });
      sheets.erase(sheet);
      return;
    }
  }
}

}  // namespace

ImportedTopology read_workbook_network(std::vector<Table> sheets) {
  Table links = take_sheet(sheets, FileKind::network);
  ImportedTopology draft;
  within_sheet(links.sheet, [&] {
    RawNetwork raw = read_network_table(links);
    raw.format = "Excel workbook";
    take_node_sheet(sheets, raw);
    note_sheets(links, sheets, raw.notes);
    draft = assemble(std::move(raw));
  });
  return draft;
}

}  // namespace eonlab
