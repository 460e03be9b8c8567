// Which coordinates are degrees, and where nodes that have none are put.

#include "topology/helpers.h"

namespace eonlab {
namespace {

using testing::HasSubstr;

/// Along the equator, where a degree is 111.195 km.
std::string equator(const std::string& edges, int west = 10, int east = 13) {
  return "graph { W [lat=0 lon=" + std::to_string(west) + "] E [lat=0 lon=" + std::to_string(east) +
         "] " + edges + " }";
}

TEST(Junctions, AChainIsEvenlySpacedBetweenItsEnds) {
  const std::string chain = equator("W -- a -- b -- E");
  EXPECT_EQ(imported_links(chain), "W-a 111.195, a-b 111.195, b-E 111.195");
  EXPECT_THAT(imported_notes(chain), HasSubstr("Placed 2 nodes with no coordinates"));
  EXPECT_EQ(imported_links(equator("W -- a -- b -- E", 179, -178)), imported_links(chain));
  EXPECT_EQ(imported_links(equator("a [x=3 y=4] W -- a -- b -- E")), imported_links(chain));
  EXPECT_EQ(imported_links(equator("W -- a W -- a -- E", 10, 12)),
            "W-a 111.195, W-a 111.195, a-E 111.195");
}

TEST(Junctions, TheLongestChainIsEvenToo) {
  std::string edges = "W";
  for (int i = 0; i < max_nodes - 2; ++i) edges += " -- " + std::to_string(i);
  const Topology topology = import_topology(equator(edges + " -- E", 10, 110)).topology;
  ASSERT_EQ(topology.links.size(), 1'999U);
  for (const Link& link : topology.links) {
    ASSERT_NEAR(static_cast<double>(link.length_m), 100 * 111'195.08 / 1'999, 1);
  }
}

TEST(Junctions, ADeadEndKeepsTheDefaultLength) {
  EXPECT_EQ(imported_links(equator("W -- a -- E a -- b -- c -- a W -- d  e -- f", 10, 12)),
            "W-a 111.195, a-E 111.195, a-b 100, b-c 100, c-a 100, W-d 100, e-f 100");
}

TEST(Junctions, NoneIsPlacedWhereNoLengthNeedsIt) {
  EXPECT_FALSE(import_topology(equator("W -- a -- E [km=5] W -- E")).topology.nodes[2].position);
}

TEST(Junctions, ArePlacedInOurOwnFormatToo) {
  EXPECT_EQ(imported_links(R"({"nodes": [{"name": "W", "lon": 10, "lat": 0}, {"name": "a"},
                                         {"name": "E", "lon": 12, "lat": 0}],
                               "links": [{"from": "W", "to": "a"}, {"from": "a", "to": "E"}]})"),
            "W-a 111.195, a-E 111.195");
}

TEST(SndlibCoordinates, AGridIsADrawingUnlessTheFileSaysDegrees) {
  const std::string native = fixture("sndlib_native/grid.txt");
  EXPECT_EQ(imported_links(native), "0-1 100, 1-2 100, 2-0 100");
  EXPECT_THAT(imported_notes(native), HasSubstr("only serve for drawing"));
  EXPECT_THAT(imported_notes(replaced(native, "30.00", "30.50")),
              HasSubstr("If they are places on a drawing"));
  const std::string xml = R"(<network><networkStructure><nodes TYPE>
    <node id="a"><coordinates><x>10</x><y>0</y></coordinates></node>
    <node id="b"><coordinates><x>11</x><y>0</y></coordinates></node></nodes>
    <links><link id="L"><source>a</source><target>b</target></link></links>
    </networkStructure></network>)";
  EXPECT_EQ(imported_links(replaced(xml, "TYPE", "")), "a-b 100");
  const std::string stated = replaced(xml, "TYPE", "coordinatesType='geographical'");
  EXPECT_EQ(imported_links(stated), "a-b 111.195");
  EXPECT_THAT(imported_notes(stated), HasSubstr("If they are places on a grid"));
  EXPECT_EQ(imported_links(replaced(stated, "</link>", "<length>130</length></link>")), "a-b 130");
}

}  // namespace
}  // namespace eonlab
