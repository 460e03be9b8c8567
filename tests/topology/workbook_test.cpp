#include "formats/file_kind.h"
#include "topology/table_traffic.h"
#include "topology/workbooks.h"

namespace eonlab {
namespace {

using testing::AllOf;
using testing::HasSubstr;

std::string links_xml(const char* km) {
  return rows_xml({{"from", "to", "km"}, {"A", "B", km}});
}

// The fixture was written by XlsxWriter: deflated, with shared strings and a formula.
TEST(Workbooks, EachReaderFindsItsOwnSheet) {
  const std::string file = fixture("xlsx/north.xlsx");
  const ImportedTopology imported = import_topology(file);
  EXPECT_EQ(links_text(imported.topology),
            "Oslo-Malmö 560.5, Malmö-Århus 210, Århus-Oslo 1020.25, Oslo-Bergen 463");
  EXPECT_EQ(imported.topology.nodes[3].position.value_or(Position{}).x, 5.32);
  EXPECT_THAT(imported_notes(file),
              AllOf(HasSubstr("Joined the spans at 1 site of type ILA or FUSED: Geilo"),
                    HasSubstr("skipped 3 others: \"Eqpt\", \"Demands\", \"Sheet5\"")));
  const Topology& north = imported.topology;
  EXPECT_EQ(read_traffic_with(read_traffic_matrix, traffic_matrix_json, file, north).rows,
            "Oslo,Malmö,1.5 Malmö,Oslo,2");
  EXPECT_EQ(read_traffic_with(read_request_list, request_list_json, file, north).rows,
            "0.125,10,Oslo,Bergen,100");
  EXPECT_EQ(kind_of(file), FileKind::network);
}

TEST(Workbooks, CellsOfEveryTypeAreRead) {
  const std::string strings =
      "<si><r><t>New</t></r><r><t xml:space=\"preserve\"> </t></r><r><t>York "
      "</t></r><r><t>1</t></r>"
      "<rPh><t>how to say it</t></rPh></si><si><t>R_x0026_D &amp; co</t></si>";
  const std::string rows =
      R"(<x:row><x:c t="s"><x:v>0</x:v></x:c><x:c t="s"><x:v>1</x:v></x:c><x:c><x:f>1/10</x:f>)"
      R"(<x:v>0.10000000000000001</x:v></x:c></x:row><x:row r="9"/>)"
      R"(<x:row><x:c t="s"><x:v>1</x:v></x:c><x:c t="str"><x:f>"Z"</x:f><x:v>Z</x:v></x:c><x:c><x:v>1.234</x:v></x:c></x:row>)";
  EXPECT_EQ(imported_links(workbook({{"S", rows}}, strings)),
            "New York 1-R&D & co 0.1, R&D & co-Z 1.234");
}

TEST(Workbooks, ALongSheetIsReadWhole) {
  Grid grid = {{"from", "to", "km"}};
  for (int i = 0; i < 1'500; ++i) grid.push_back({std::to_string(i), std::to_string(i + 1), "5"});
  EXPECT_EQ(import_topology(workbook({{"S", rows_xml(grid)}})).topology.links.size(), 1'500U);
}

TEST(Workbooks, AHiddenSheetServesOnlyIfNoOtherDoes) {
  const TestSheet hidden{"Old", links_xml("5"), true};
  EXPECT_EQ(imported_links(workbook({hidden, {"Empty", ""}, {"New", links_xml("6")}})), "A-B 6");
  EXPECT_EQ(imported_links(workbook({{"Notes", rows_xml({{"Read me"}})}, hidden})), "A-B 5");
}

TEST(Workbooks, HiddenRowsAreReadAndNamed) {
  const std::string rows = rows_xml({{"from", "to", "weight"}, {"A", "B", "5"}, {"B", "C", "6"}});
  const std::string file = workbook({{"S", replaced(rows, "r=\"3\"", R"(r="3" hidden="1")")}});
  const auto names_it = HasSubstr("1 hidden part of the sheet like the rest: row 3.");
  EXPECT_EQ(imported_links(file), "A-B 5, B-C 6");
  EXPECT_THAT(imported_notes(file), names_it);
  EXPECT_THAT(as_matrix(file).notes, names_it);
}

TEST(Workbooks, RefusalsNameTheSheetAndRow) {
  const auto with_length = [](const char* cell) {
    return workbook({{"Links", replaced(links_xml("5"), "><v>5</v>", cell)}});
  };
  const std::string good = with_length("><v>5</v>");
  const std::string note = rows_xml({{"Read me"}});
  std::string huge = good;
  huge[huge.rfind("PK\1\2") + 27] = 0x7F;  // The top byte of a part's unpacked size.
  for (const auto& [file, message] : std::vector<std::pair<std::string, const char*>>{
           {with_length(" s=\"1\"><v>45415</v>"),
            R"(Sheet "Links", row 2: the length is "#date or time)"},
           {with_length("><f>D2*2</f><v/>"),
            "is \"=D2*2\", not a number. Save the file from a spreadsheet"},
           {with_length(" t=\"e\"><v>#REF!</v>"), "row 2: the length is \"#REF!\""},
           {with_length("><v>-5</v>"), "Sheet \"Links\", row 2: the link from"},
           {with_length(" t=\"s\"><v>7</v>"), "damaged"},
           {workbook({{"P", links_xml("5")}, {"Q", links_xml("6")}}),
            R"("P", "Q" could each be a network)"},
           {workbook({{"P", note}, {"Q", note}}), R"(None of the sheets "P", "Q")"},
           {workbook({{"P", ""}}), "The workbook is empty"},
           {replaced(good, "<v>5</v>", "<v>6</v>"), "damaged"},
           {huge, "limit of 64 MB"},
           {good.substr(0, good.size() / 2), "not a whole .xlsx file"},
           {stored_zip({{"links.csv", "A,B,5"}}), "unpack the archive"},
           {"\xD0\xCF\x11\xE0....", "old .xls format"},
       }) {
    EXPECT_THAT(import_refusal(file), HasSubstr(message));
  }
  EXPECT_THAT(
      as_matrix(workbook({{"T", rows_xml({{"from", "to", "demand"}, {}, {"A", "Q", "5"}})}})).rows,
      HasSubstr("Sheet \"T\", row 3: The network has no node"));
}

}  // namespace
}  // namespace eonlab
