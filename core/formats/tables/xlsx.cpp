#include "formats/tables/xlsx.h"

#include <algorithm>
#include <charconv>
#include <cstdint>
#include <map>
#include <optional>
#include <set>

#include "base/strings.h"
#include "formats/tables/zip.h"
#include "formats/text/decode.h"
#include "formats/text/number.h"
#include "formats/text/words.h"
#include "formats/text/xml.h"
#include "formats/topology/length_names.h"
#include "formats/topology/listing.h"

namespace eonlab {
namespace {

constexpr const char* workbook_part = "xl/workbook.xml";
constexpr std::size_t max_sheets = 1'000;
constexpr std::size_t max_styles = 65'536;  // More than Excel allows.

/// Where the next opening or closing tag of `name` starts, whatever its prefix.
std::size_t find_tag(std::string_view xml, std::string_view name, std::size_t from, bool closing) {
  for (std::size_t at = xml.find('<', from); at != std::string_view::npos;
       at = xml.find('<', at + 1)) {
    std::string_view tag = xml.substr(at + 1, 64);
    if (tag.starts_with('/') != closing) continue;
    tag.remove_prefix(closing ? 1 : 0);
    tag = tag.substr(0, tag.find_first_of(" \t\r\n/>"));
    if (tag.substr(tag.find(':') + 1) == name) return at;
  }
  return std::string_view::npos;
}

/// Visits each `child` of `parent`, a batch at a time: a whole sheet as one tree would take many
/// times its size in memory.
void for_each_child(std::string_view xml, std::string_view parent, std::string_view child,
                    const std::function<void(const XmlElement&)>& visit) {
  constexpr std::size_t batch_bytes = 65'536;
  const std::size_t open = xml.find('>', find_tag(xml, parent, 0, false));
  if (open == std::string_view::npos || xml[open - 1] == '/') return;
  const std::size_t close = find_tag(xml, parent, open, true);
  if (close == std::string_view::npos) throw damaged_workbook();
  for (xml = xml.substr(open + 1, close - open - 1); !xml.empty();) {
    const std::size_t last = xml.find('>', find_tag(xml, child, batch_bytes, true));
    const std::string_view batch = xml.substr(0, std::min(last, xml.size() - 1) + 1);
    xml.remove_prefix(batch.size());
    std::optional<XmlDocument> document;
    try {
      document.emplace(decode_text("<batch>" + std::string(batch) + "</batch>").text);
    } catch (const InputError&) {
      throw damaged_workbook();
    }
    for (const XmlElement& element : document->root().children(child)) visit(element);
  }
}

/// A string's text, which may be in runs of different fonts. "_x000D_" stands for a character.
std::string string_text(const XmlElement& item) {
  std::string written = item.child("t").untrimmed_text();
  for (const XmlElement& run : item.children("r")) {
    // The parser drops text that is only spaces.
    const std::string part = run.child("t").untrimmed_text();
    written += part.empty() && run.child("t").attribute("space") == "preserve" ? " " : part;
  }
  std::string text;
  for (std::string_view rest = written; !rest.empty();) {
    std::uint32_t code = 0;
    const bool escaped = rest.starts_with("_x") && rest.size() >= 7 && rest[6] == '_' &&
                         std::from_chars(&rest[2], &rest[6], code, 16).ptr == &rest[6] && code > 0;
    append_utf8(text, escaped ? code : take_utf8(rest));
    if (escaped) rest.remove_prefix(7);
  }
  return std::string(trim(text));
}

/// What a format such as "d-mmm" or `0" mi"` says of a number.
struct NumberFormat {
  bool date = false;
  std::string unit = {};  ///< Its literal text, if that holds a word.
};

NumberFormat parse_number_format(std::string_view code) {
  constexpr std::size_t max_format_bytes = 255;
  code = code.substr(0, max_format_bytes);
  NumberFormat format;
  std::string literal;
  for (std::size_t at = 0; at < code.size() && code[at] != ';'; ++at) {
    const char c = ascii_lower(code[at]);
    const std::size_t next = at + 1;
    if (c == '"' || c == '[') at = std::min(code.find(c == '"' ? '"' : ']', next), code.size());
    if (c == '"') literal += code.substr(next, at - next);
    if (c == '\\') literal += code.substr(next, 1);
    if (c == '\\' || c == '_' || c == '*') ++at;
    if (c == 'd' || c == 'y' || c == 'h' || c == 's') format.date = true;
  }
  if (!name_words(literal).empty()) format.unit = trim(literal);
  return format;
}

bool is_hidden(const XmlElement& element) {
  return is_among(element.attribute("hidden"), "1 true");
}

/// 0 for "A7", and 27 for "AB7"; `fallback` where there are no letters.
std::size_t column_of(std::string_view reference, std::size_t fallback) {
  std::size_t column = 0;
  for (const char c : reference.substr(0, 4)) {
    if (c >= 'A' && c <= 'Z') column = column * 26 + (c - 'A' + 1);
  }
  return column > 0 ? column - 1 : fallback;
}

class WorkbookReader {
 public:
  explicit WorkbookReader(ZipArchive& zip) : zip_(zip) {}

  std::vector<Table> read() {
    std::map<std::string, std::string> sheet_parts;
    for_each_child(zip_.unpack("xl/_rels/workbook.xml.rels"), "Relationships", "Relationship",
                   [&](const XmlElement& relation) {
                     std::string part = relation.attribute("Target");
                     for (char& c : part) c = ascii_lower(c);
                     part = part.starts_with('/') ? part.substr(1) : "xl/" + part;
                     const std::string type = relation.attribute("Type");
                     if (type.ends_with("/worksheet")) sheet_parts[relation.attribute("Id")] = part;
                     if (type.ends_with("/sharedStrings")) read_strings(zip_.unpack(part));
                     if (type.ends_with("/styles")) read_styles(zip_.unpack(part));
                   });
    const std::string workbook = zip_.unpack(workbook_part);
    uncomputed_ = workbook.find("fullCalcOnLoad=\"1\"") != std::string::npos;
    std::vector<Table> sheets;
    for_each_child(workbook, "sheets", "sheet", [&](const XmlElement& sheet) {
      const auto part = sheet_parts.find(sheet.attribute("id"));
      if (part == sheet_parts.end()) return;  // A chart.
      Table table;
      table.sheet = sheet.attribute("name").empty() ? "?" : sheet.attribute("name");
      table.hidden = !sheet.attribute("state").empty() && sheet.attribute("state") != "visible";
      within_sheet(table.sheet, [&] { read_rows(zip_.unpack(part->second), table); });
      if (!table.rows.empty()) sheets.push_back(std::move(table));
      check_table_limit(0, sheets.size(), max_sheets, "sheet");
    });
    if (sheets.empty()) throw InputError("The workbook is empty.");
    return sheets;
  }

 private:
  void read_strings(std::string_view xml) {
    for_each_child(xml, "sst", "si", [&](const XmlElement& item) {
      strings_.push_back(string_text(item));
      check_table_limit(0, strings_.size(), max_table_cells, "cell");
    });
  }

  void read_styles(std::string_view xml) {
    std::map<int, NumberFormat> formats;
    for (const int id : {14, 15, 16, 17, 18, 19, 20, 21, 22, 45, 46, 47}) formats[id].date = true;
    const auto id_of = [](const XmlElement& element) {
      return parse_count(element.attribute("numFmtId")).value_or(0);
    };
    for_each_child(xml, "numFmts", "numFmt", [&](const XmlElement& format) {
      formats.emplace(id_of(format), parse_number_format(format.attribute("formatCode")));
    });
    for_each_child(xml, "cellXfs", "xf", [&](const XmlElement& style) {
      if (styles_.size() < max_styles) styles_.push_back(formats[id_of(style)]);
    });
  }

  [[nodiscard]] std::string cell_text(const XmlElement& cell,
                                      std::set<std::string>& ignored_units) const {
    const std::string type = cell.attribute("t");
    if (type == "inlineStr") return string_text(cell.child("is"));
    std::string value = cell.child("v").text();
    // Libraries that cannot compute a formula save nothing, or 0 and a request to compute it.
    if (cell.child("f") && (value.empty() ? type != "str" : uncomputed_ && value == "0")) {
      return "=" + cell.child("f").text();
    }
    if (value.empty()) return value;
    if (type == "b") return value == "0" ? "FALSE" : "TRUE";
    if (type == "s") {
      const auto index = static_cast<std::size_t>(parse_count(value).value_or(-1));
      if (index >= strings_.size()) throw damaged_workbook();
      return strings_[index];
    }
    const std::optional<double> number = parse_number(value);
    if (!number || !(type.empty() || type == "n")) return value;
    const auto style = static_cast<std::size_t>(parse_count(cell.attribute("s")).value_or(0));
    value = number_text(*number);
    if (style >= styles_.size()) return value;
    const auto& [date, unit] = styles_[style];
    // Excel turns a typed "3.5" into the third of May in some countries, and saves 45415.
    if (date) return "#date or time " + value;
    if (unit.empty() || length_unit(unit) == 1.0) return value;
    if (length_unit(unit) && unit != "M") return value + " " + unit;
    ignored_units.insert(unit);
    return value;
  }

  void read_rows(std::string_view xml, Table& table) {
    int line = 0;
    Listing hidden;
    std::set<std::string> ignored_units;
    for_each_child(xml, "sheetData", "row", [&](const XmlElement& element) {
      line = parse_count(element.attribute("r")).value_or(line + 1);
      TableRow row{line, {}, max_table_columns};
      std::size_t next = 0;
      for (const XmlElement& cell : element.children("c")) {
        const std::size_t column = column_of(cell.attribute("r"), next);
        next = column + 1;
        std::string text = cell_text(cell, ignored_units);
        if (text.empty()) continue;
        if (column < row.cells.size()) throw damaged_workbook();
        check_table_limit(line, next, max_table_columns, "column");
        check_table_limit(line, cells_ += next - row.cells.size(), max_table_cells, "cell");
        // A shared string counts each time that it is used.
        check_table_limit(line, text_bytes_ += text.size(), max_unpacked_bytes, "byte");
        row.cells.resize(column);
        row.cells.push_back(std::move(text));
      }
      if (row.cells.empty()) return;
      if (is_hidden(element)) hidden.add("row " + std::to_string(line));
      table.rows.push_back(std::move(row));
    });
    for_each_child(xml, "cols", "col", [&](const XmlElement& columns) {
      if (is_hidden(columns)) hidden.add("from column " + columns.attribute("min").substr(0, 5));
    });
    hidden.note(table.notes, "Read", "hidden part", "of the sheet like the rest");
    Listing units;
    for (const std::string& unit : ignored_units) units.add(quote(unit));
    units.note(table.notes, "Ignored", "unit", "that the cells' format shows");
    drop_margin(table);
  }

  ZipArchive& zip_;
  std::vector<std::string> strings_;
  std::vector<NumberFormat> styles_;
  bool uncomputed_ = false;
  std::size_t cells_ = 0;
  std::size_t text_bytes_ = 0;
};

}  // namespace

std::vector<Table> read_sheets(std::string_view bytes) {
  check_file_size(bytes.size());
  ZipArchive zip(bytes);
  return zip.has(workbook_part) ? WorkbookReader(zip).read() : std::vector<Table>();
}

void within_sheet(const std::string& sheet, const std::function<void()>& read) {
  try {
    read();
  } catch (const InputError& error) {
    const std::string& message = error.wording();
    if (sheet.empty() || message.starts_with("Sheet \"")) throw;
    const std::string rest =
        message.starts_with("Line ") ? ", row" + message.substr(4) : ": " + message;
    throw InputError("Sheet " + quote(sheet) + rest, error.field());
  }
}

}  // namespace eonlab
