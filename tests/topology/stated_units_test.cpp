// A unit that a file states, in whatever place, is converted, refused or named.

#include <tuple>

#include "topology/table_traffic.h"
#include "topology/workbooks.h"

namespace eonlab {
namespace {

using testing::AllOf;
using testing::HasSubstr;
using testing::Not;

std::string node_link_with(const std::string& member) {
  return "{" + member + R"(, "nodes": [{"id": "A"}, {"id": "B"}],
      "links": [{"source": "A", "target": "B", "length": 1200}]})";
}

std::string shown_as(const std::string& format) {
  const std::string rows = rows_xml({{"from", "to", "length"}, {"A", "B", "1200"}});
  return workbook({{"S", replaced(rows, "><v>", " s=\"2\"><v>")}}, "", format);
}

TEST(StatedUnits, LengthsAreConvertedOrTheUnitIsNamed) {
  const char* miles = "A-B 1931.213";
  const char* kept = "A-B 1200";
  for (const auto& [file, links, note] :
       std::vector<std::tuple<std::string, const char*, const char*>>{
           {node_link_with(R"("metadata": {"length_unit": "m"})"), "A-B 1.2", "in metres"},
           {node_link_with(R"("units": {"rate": "Gb/s", "length": "m"})"), "A-B 1.2", "in metres"},
           {node_link_with(R"("unit": "furlong")"), kept, "other than km, m or miles: \"furlong\""},
           {node_link_with(R"("description": "Altitudes in metres")"), kept, "in kilometres"},
           {R"(graph { label="Lengths in miles"; A -- B [length=1200] })", miles, "from miles"},
           {R"(graph { label="Lengths in miles"; A -- B [km=1200] })", kept, ""},
           {"<graphml><key id='l' for='edge' attr.name='length'><desc>in miles</desc></key><graph>"
            "<node id='A'/><node id='B'/><edge source='A' target='B'><data key='l'>1200</data>"
            "</edge></graph></graphml>",
            miles, "from miles"},
           {shown_as("0&quot; mi&quot;"), miles, "\"length\" as the length in miles"},
           {shown_as(R"(0.0\ \m)"), "A-B 1.2", "in metres"},
           {shown_as("0&quot; ft&quot;"), kept, "format shows: \"ft\""},
           {"Delay (ms),A,B\nA,0,1200\nB,1200,0\n", kept, "another unit: \"Delay (ms)\""},
           {"100 km,A,B\nA,0,1200\nB,1200,0\n", kept, "another unit: \"100 km\""},
           {"Cost,A,B\nA,0,1200\nB,1200,0\n", kept, "the matrix \"Cost\" as lengths"},
           {"Distances in feet\nfrom,to,length\nA,B,1200\n", kept,
            "another unit: \"Distances in feet\""},
           {"A B 1200 mi\n", miles, "a length in miles."},
           {"A B 1200 m\nB C 5\n", "A-B 1.2, B-C 5", "a length in metres and kilometres."},
           {",A,B\nA,0,1200 mi\nB,1200 mi,0\n", miles, "as lengths in miles,"},
           {"from,to,\"Length\n(m)\"\nA,B,1200\n", "A-B 1.2", "\"Length (m)\""},
       }) {
    SCOPED_TRACE(file);
    ASSERT_EQ(imported_links(file), links);
    EXPECT_THAT(imported_notes(file), HasSubstr(note));
  }
  EXPECT_THAT(import_refusal("A B {'length': 120, 'unit': 'ft'}"),
              HasSubstr("Line 1: the unit is \"ft\""));
  EXPECT_THAT(import_refusal(node_link_with(R"("graph": {"length_unit": "nmi"})")),
              HasSubstr("the unit is \"nmi\""));
}

// The nodes are 11.1 km apart.
TEST(StatedUnits, LengthsThatLookLikeMetresAreCalledSo) {
  for (const std::string nodes :
       {"A [lon=10 lat=1] B [lon=10.1 lat=1]", "A [x=10 y=1] B [x=10.1 y=1]"}) {
    EXPECT_THAT(imported_notes("graph {" + nodes + " A -- B [length=12000] }"),
                HasSubstr("look like metres"));
    EXPECT_THAT(imported_notes("graph {" + nodes + " A -- B [length_m=12000] }"),
                Not(HasSubstr("look like metres")));
  }
}

TEST(StatedUnits, AGuessAtTheDecimalMarkIsNoted) {
  for (const char* file :
       {"A\tB\t1.200\nB\tC\t340\n", "A;B;1,200\nB;C;340\n", "A,B,1.200\nB,C,340\n",
        R"(graph { A -- B [label="1.200 km"] B -- C [label="340 km"] })"}) {
    EXPECT_EQ(imported_links(file), "A-B 1.2, B-C 340");
    EXPECT_THAT(imported_notes(file), HasSubstr("200\" as a decimal mark")) << file;
  }
  for (const char* file : {"A\tB\t1.200\nB\tC\t3.5\n", "from,to,km\nA,B,1.234\nB,C,340\n"}) {
    EXPECT_THAT(imported_notes(file), Not(HasSubstr("decimal mark"))) << file;
  }
  for (const TrafficRead& read :
       {as_matrix("from;to;demand\nA;B;1,200\nB;C;900\n"), as_matrix(";A;B\nA;0;1,200\nB;900;0\n"),
        as_requests("time;holding;from;to;gbps\n0;1,200;A;B;10\n")}) {
    EXPECT_THAT(read.notes, HasSubstr("\"1,200\" as a decimal mark"));
  }
}

TEST(StatedUnits, TrafficIsConvertedOrRefused) {
  const std::string matrix = "source,target,demand,unit\n";
  EXPECT_EQ(as_matrix(matrix + "A,B,10,Gbps\nB,C,500,Mbps\n").rows, "A,B,10 B,C,0.5");
  EXPECT_EQ(as_matrix(matrix + "A,B,10,Erlang\nB,C,5,Erlang\n").rows, "A,B,10 B,C,5");
  EXPECT_THAT(as_matrix(matrix + "A,B,10,Gbps\nB,C,5,Erlang\n").rows,
              HasSubstr("Line 3: the unit is \"Erlang\""));
  for (const auto& [title, rest, read] :
       std::vector<std::tuple<std::string, const char*, const char*>>{
           {"", "rate,unit\n1,5,A,B,10000,Mbps", "1,5,A,B,10"},
           {"", "gbps,units\n1,5,A,B,10,4", "1,5,A,B,10"},
           {"", "rate,unit\n1,5,A,B,50,GHz", "Line 2: the unit is \"GHz\""},
           {"", "gbps,unit\n1,5,A,B,10000,Mbps", "but the column is \"gbps\""},
           {"# rates in Mb/s\n", "rate\n1,5,A,B,100", "\"rates in Mb/s\" states a unit"},
           {"# rates in Mb/s\n", "rate (Mb/s)\n1,5,A,B,10000", "1,5,A,B,10"},
           {"# times in hours, rates in Gb/s\n", "rate\n1,5,A,B,10", "1,5,A,B,10"},
           {"# time in seconds, holding in minutes\n", "gbps\n1,5,A,B,10", "\"holding (min)\""},
       }) {
    EXPECT_THAT(as_requests(title + "time,holding,source,target," + rest).rows, HasSubstr(read));
  }
}

TEST(StatedUnits, LengthsGivenAsTrafficAreNoted) {
  const std::string sheet = rows_xml({{"", "A", "B"}, {"A", "0", "5"}, {"B", "5", "0"}});
  for (const std::string& file :
       {workbook({{"Distances", sheet}}), std::string("Distances in km\nA,B,5\nB,A,5\n")}) {
    EXPECT_THAT(as_matrix(file).notes,
                AllOf(HasSubstr("though \"Distances"), HasSubstr("speaks of lengths")));
  }
}

}  // namespace
}  // namespace eonlab
