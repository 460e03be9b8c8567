#pragma once

// Writes small .xlsx files, with their parts stored as they are. The fuzzer uses this too.

#include <cstdint>
#include <string>
#include <utility>
#include <vector>

#include "formats/text/escape.h"
#include "formats/text/number.h"

namespace eonlab {

using Grid = std::vector<std::vector<std::string>>;

struct TestSheet {
  std::string name;
  std::string rows_xml;
  bool hidden = false;
};

inline std::string stored_zip(const std::vector<std::pair<std::string, std::string>>& parts) {
  const auto number = [](std::uint64_t value, int size) {
    std::string bytes;
    for (; size > 0; --size, value >>= 8U) bytes += static_cast<char>(value & 0xFFU);
    return bytes;
  };
  std::string body;
  std::string directory;
  for (const auto& [name, content] : parts) {
    std::uint32_t crc = ~0U;
    for (const char c : content) {
      crc ^= static_cast<unsigned char>(c);
      for (int bit = 0; bit < 8; ++bit) crc = (crc & 1U) != 0 ? crc >> 1U ^ 0xEDB88320U : crc >> 1U;
    }
    const std::string common = number(20, 2) + number(0, 8) + number(~crc, 4) +
                               number(content.size(), 4) + number(content.size(), 4) +
                               number(name.size(), 2) + number(0, 2);
    directory += "PK\1\2" + number(20, 2) + common + number(0, 10) + number(body.size(), 4) + name;
    body += "PK\3\4" + common + name + content;
  }
  return body + directory + "PK\5\6" + number(0, 4) + number(parts.size(), 2) +
         number(parts.size(), 2) + number(directory.size(), 4) + number(body.size(), 4) +
         number(0, 2);
}

/// Numbers and inline strings, with gaps where cells are empty. \pre At most 26 columns.
inline std::string rows_xml(const Grid& grid) {
  std::string xml;
  for (std::size_t row = 0; row < grid.size(); ++row) {
    const std::string line = std::to_string(row + 1);
    xml += "<row r=\"" + line + "\">";
    for (std::size_t column = 0; column < grid[row].size(); ++column) {
      const std::string& cell = grid[row][column];
      if (cell.empty()) continue;
      xml += "<c r=\"" + std::string(1, static_cast<char>('A' + column)) + line + "\"";
      xml += parse_number(cell) ? "><v>" + cell + "</v></c>"
                                : " t=\"inlineStr\"><is><t>" + xml_text(cell) + "</t></is></c>";
    }
    xml += "</row>";
  }
  return xml;
}

/// Style 1 is a date, and style 2 has `number_format`.
inline std::string workbook(const std::vector<TestSheet>& sheets,
                            const std::string& strings_xml = "",
                            const std::string& number_format = "0") {
  const auto relation = [](const std::string& type, const std::string& id) {
    return "<Relationship Id=\"" + id + "\" Type=\"r/" + type + "\" Target=\"" + id + ".xml\"/>";
  };
  std::vector<std::pair<std::string, std::string>> parts = {
      {"xl/strings.xml", "<sst>" + strings_xml + "</sst>"},
      {"xl/styles.xml",
       R"(<styleSheet><numFmts><numFmt numFmtId="164" formatCode=")" + number_format +
           R"("/></numFmts><cellXfs><xf/><xf numFmtId="16"/><xf numFmtId="164"/></cellXfs></styleSheet>)"}};
  std::string relations = relation("sharedStrings", "strings") + relation("styles", "styles");
  std::string listed;
  for (const TestSheet& sheet : sheets) {
    const std::string id = "sheet" + std::to_string(parts.size());
    relations += relation("worksheet", id);
    listed += "<sheet name=\"" + sheet.name + "\" r:id=\"" + id + "\"" +
              (sheet.hidden ? " state=\"hidden\"/>" : "/>");
    parts.emplace_back("xl/" + id + ".xml",
                       "<worksheet><sheetData>" + sheet.rows_xml + "</sheetData></worksheet>");
  }
  parts.emplace_back("xl/workbook.xml", "<workbook><sheets>" + listed + "</sheets></workbook>");
  parts.emplace_back("xl/_rels/workbook.xml.rels",
                     "<Relationships>" + relations + "</Relationships>");
  return stored_zip(parts);
}

}  // namespace eonlab
