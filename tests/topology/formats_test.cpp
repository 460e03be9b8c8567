// Every fixture holds the same network, in one format each.

#include <array>

#include "base/strings.h"
#include "formats/topology/builtin.h"
#include "formats/topology/demands.h"
#include "topology/helpers.h"

namespace eonlab {
namespace {

using testing::HasSubstr;

constexpr const char* north_named =
    "Oslo-Malmö 560.5, Malmö-Århus 210, Århus-Oslo 1020.25, Oslo-Bergen 463";
constexpr const char* north_numbered = "0-1 560.5, 1-2 210, 2-0 1020.25, 0-3 463";
/// By the spherical law of cosines, in a separate calculation.
constexpr const char* north_measured =
    "Oslo-Malmö 497.42, Malmö-Århus 185.396, Århus-Oslo 418.233, Oslo-Bergen 305.135";

struct Fixture {
  const char* file;
  const char* format;
  const char* links;
  bool placed;
};

constexpr std::array<Fixture, 19> fixtures = {{
    {"eonlab/north.json", "eonlab JSON", north_named, true},
    {"node_link/north.json", "NetworkX node-link JSON", north_named, true},
    {"node_link/flex_net_sim.json", "Flex Net Sim JSON", north_numbered, false},
    {"gnpy/north.json", "GNPy JSON",
     "Oslo-Malmö 560.5, Oslo-Århus 1020.25, Oslo-Bergen 463, Malmö-Århus 210", true},
    {"graphml/north.graphml", "GraphML", north_named, true},
    {"gml/north.gml", "GML", north_named, true},
    {"dot/north.dot", "DOT", north_named, true},
    {"flexgridsim/north.xml", "FlexGridSim XML", north_numbered, false},
    {"net2plan/north.n2p", "Net2Plan", north_named, true},
    {"net2plan/first_layout.n2p", "Net2Plan", north_named, true},
    {"sndlib_native/north.txt", "SNDlib native", north_measured, true},
    {"sndlib_xml/north.xml", "SNDlib XML", north_measured, true},
    {"link_list/north.csv", "CSV link list", north_named, false},
    {"link_list/spreadsheet.csv", "CSV link list", north_named, true},
    {"link_list/rl_gym.txt", "Edge list", "1-2 560.5, 2-3 210, 3-1 1020.25, 1-4 463", false},
    {"link_list/fusion.txt", "Tab-separated link list", north_numbered, false},
    {"link_list/networkx.txt", "NetworkX edge list", north_numbered, false},
    {"matrix/north.net", "Wrocław matrix", "0-1 560.5, 0-2 1020.25, 0-3 463, 1-2 210", false},
    {"matrix/labelled.csv", "Length matrix",
     "Oslo-Malmö 560.5, Oslo-Århus 1020.25, Oslo-Bergen 463, Malmö-Århus 210", false},
}};

/// The fixtures hold nothing beyond Latin-1, so each character is one unit.
std::string in_units(std::string_view text, int zeros_before, int zeros_after) {
  std::string bytes;
  while (!text.empty()) {
    const auto code = static_cast<char>(take_utf8(text));
    bytes.append(zeros_before, '\0').append(1, code).append(zeros_after, '\0');
  }
  return bytes;
}

TEST(TopologyFormats, EachIsKnownByItsContent) {
  for (const Fixture& expected : fixtures) {
    SCOPED_TRACE(expected.file);
    const ImportedTopology imported = import_topology(fixture(expected.file));
    EXPECT_EQ(imported.format, expected.format);
    EXPECT_EQ(links_text(imported.topology), expected.links);
    ASSERT_EQ(imported.topology.nodes.size(), 4U);
    const std::optional<Position>& oslo = imported.topology.nodes[0].position;
    EXPECT_EQ(oslo && oslo->geographic && oslo->x == 10.75 && oslo->y == 59.91, expected.placed);
  }
}

TEST(TopologyFormats, EachReadsTheSameHoweverItWasSaved) {
  for (const Fixture& expected : fixtures) {
    const std::string clean = fixture(expected.file);
    const std::string windows = replaced(clean, "\n", "\r\n");
    const std::vector<std::pair<const char*, std::string>> forms = {
        {"UTF-8 with a mark", "\xEF\xBB\xBF" + clean},
        {"UTF-16 LE", "\xFF\xFE" + in_units(windows, 0, 1)},
        {"UTF-16 BE", "\xFE\xFF" + in_units(clean, 1, 0)},
        {"UTF-16 LE without a mark", in_units(clean, 0, 1)},
        {"UTF-32 LE", std::string("\xFF\xFE\0\0", 4) + in_units(clean, 0, 3)},
        {"Windows-1252", in_units(windows, 0, 0)},
        {"CRLF and Ctrl-Z", windows + "\x1A"},
        {"CR", replaced(clean, "\n", "\r")},
        {"empty lines", "\n \n" + replaced(clean, "\n", "\n\n")},
        {"stray spaces", replaced(clean, "\n", " \t\n  ")},
        {"no last line end", clean.substr(0, clean.size() - 1)},
    };
    for (const auto& [form, bytes] : forms) {
      EXPECT_EQ(imported_links(bytes), expected.links) << expected.file << ", " << form;
    }
  }
}

TEST(TopologyFormats, AStructuredFileCutShortIsRefusedWithItsLine) {
  for (const char* file :
       {"eonlab/north.json", "gnpy/north.json", "graphml/north.graphml", "gml/north.gml",
        "net2plan/north.n2p", "sndlib_xml/north.xml", "dot/north.dot", "flexgridsim/north.xml",
        "sndlib_native/north.txt", "matrix/north.net"}) {
    const std::string whole = fixture(file);
    EXPECT_THAT(import_refusal(whole.substr(0, whole.size() * 2 / 3)), testing::StartsWith("Line "))
        << file;
  }
}

TEST(TopologyFormats, DemandsAreReadFromBothForms) {
  for (const char* file : {"sndlib_native/north.txt", "sndlib_xml/north.xml"}) {
    std::string found;
    for (const auto& demand : read_sndlib_demands(fixture(file)).value_or(std::vector<Demand>())) {
      found += demand.source + ">" + demand.target + " " + number_text(demand.value) + ";";
    }
    EXPECT_EQ(found, "Oslo>Århus 12.5;Bergen>Oslo 3;") << file;
    EXPECT_THAT(
        refusal_of([&] { return read_sndlib_demands(replaced(fixture(file), "12.5", "-1")); }),
        HasSubstr("the demand is \"-1"));
  }
  EXPECT_FALSE(read_sndlib_demands(fixture("link_list/north.csv")));
  EXPECT_FALSE(read_sndlib_demands(fixture("graphml/north.graphml")));
}

/// The demands of `file` for the network of `links`, and then the notes.
std::string demands_text(const std::string& file, const char* links) {
  std::vector<std::string> notes;
  const auto demands = read_net2plan_demands(file, import_topology(links).topology, notes);
  std::string text;
  for (const Demand& demand : demands.value_or(std::vector<Demand>())) {
    text += demand.source + ">" + demand.target + " " + number_text(demand.value) + ";";
  }
  return demands ? text + join(notes) : "(another format)";
}

TEST(TopologyFormats, Net2PlanDemandsAreReadFromBothLayouts) {
  const char* network = "graph { B -- A -- C }";
  EXPECT_EQ(demands_text(fixture("net2plan/demands.n2p"), network), "A>B 5;");
  EXPECT_EQ(demands_text(fixture("sndlib_xml/north.xml"), network), "(another format)");
  const std::string layered = R"(<network><node id="7" name="A"/><node id="8" name="C"/>
    <node id="9" name="B"/>
    <layer name="IP"><demand ingressNodeId="7" egressNodeId="9" offeredTraffic="1"/></layer>
    <layer name="WDM"><demand ingressNodeId="8" egressNodeId="7" offeredTraffic="2.5"/>
      <multicastDemand/></layer></network>)";
  EXPECT_THAT(demands_text(layered, network),
              testing::AllOf(testing::StartsWith("C>A 2.5;Of 2 layers with demands, read only"),
                             HasSubstr("Left out 1 multicast demand.")));
  const auto refusal = [&](const std::string& file) {
    return refusal_of([&] { return demands_text(file, network); });
  };
  EXPECT_THAT(refusal(replaced(layered, "2.5", "-1")), HasSubstr("the demand is \"-1\""));
  EXPECT_THAT(refusal(replaced(layered, "NodeId=\"8", "NodeId=\"3")),
              HasSubstr("Line 4: the demand's \"ingressNodeId\" is \"3\""));
  EXPECT_THAT(refusal(fixture("net2plan/north.n2p")), HasSubstr("has no demands"));
}

TEST(TopologyFormats, Net2PlansLayerOfTheExactNameWins) {
  const std::string file = R"(<network><node id="1" name="A"/><node id="2" name="B"/>
    <layer name="IP over WDM"><link originNodeId="1" destinationNodeId="2" lengthInKm="900"/></layer>
    <layer name="WDM"><link originNodeId="1" destinationNodeId="2" lengthInKm="250"/></layer>
    </network>)";
  EXPECT_EQ(imported_links(file), "A-B 250");
  EXPECT_EQ(imported_links(replaced(file, "\"WDM", "\"Optical layer")), "A-B 250");
}

TEST(TopologyFormats, Net2PlanDemandsWithoutNamesGoByTheOrderOfNodes) {
  for (const char* file : {
           R"(<network><node id="4" name="Node 0"/><node id="5" name="Node 1"/><layer>
              <demand ingressNodeId="5" egressNodeId="4" offeredTraffic="3"/></layer></network>)",
           R"(<network><demandSet><demandEntry ingressNodeId="1" egressNodeId="0"
              offeredTrafficInErlangs="3"/></demandSet></network>)",
       }) {
    EXPECT_THAT(demands_text(file, "graph { B -- A }"),
                testing::StartsWith("A>B 3;The file does not name its nodes"));
  }
}

TEST(TopologyFormats, NodeLinkEndsMayBeTuplesOrPlacesInTheList) {
  EXPECT_EQ(imported_links(R"({"nodes": [{"id": [0, 0]}, {"id": [0, 1]}],
                               "links": [{"source": [0, 0], "target": [0, 1], "km": 5}]})"),
            "[0,0]-[0,1] 5");
  const char* by_place = R"({"nodes": [{"id": "a"}, {"id": "b"}],
                             "links": [{"source": 1, "target": 0, "length": "7.5"}]})";
  EXPECT_EQ(imported_links(by_place), "b-a 7.5");
  EXPECT_THAT(imported_notes(by_place), HasSubstr("places in the node list"));
}

TEST(TopologyFormats, GraphmlFromYedKeepsLabelsAndGroupedNodes) {
  const ImportedTopology imported = import_topology(R"(<graphml xmlns:y="y"><graph>
    <node id="g"><graph><node id="a"><data key="d6"><y:ShapeNode><y:Geometry x="30" y="40"/>
      <y:NodeLabel>R&amp;D</y:NodeLabel></y:ShapeNode></data></node></graph></node>
    <node id="b"/><edge source="a" target="b"/></graph></graphml>)");
  EXPECT_EQ(links_text(imported.topology), "R&D-b 100");
  const Position at = imported.topology.nodes[0].position.value_or(Position{});
  EXPECT_TRUE(at.x == 30 && at.y == 40 && !at.geographic);
}

TEST(TopologyFormats, GnpyWithoutRoadmsJoinsItsTransceivers) {
  const std::string line = R"({"gnpy-network-topology:topology": {
    "elements": [{"uid": "a", "type": "Transceiver"}, {"uid": "b", "type": "Transceiver"},
                 {"uid": "f", "type": "Fiber", "params": {"length": "80.0"}},
                 {"uid": "spare", "type": "Fiber"}],
    "connections": [{"from_node": "a", "to_node": "f"}, {"from_node": "f", "to_node": "b"}]}})";
  EXPECT_EQ(imported_links(line), "a-b 80");
  EXPECT_THAT(imported_notes(line),
              HasSubstr("Left out 1 fibre not running between two nodes: spare."));
  EXPECT_THAT(import_refusal(replaced(line, R"("to_node": "b")", R"("to_node": "f")")),
              HasSubstr("Lines meet or part at \"f\""));
}

TEST(TopologyFormats, Net2PlanVirtualNodesAreLeftOut) {
  const std::string text = replaced(fixture("net2plan/north.n2p"), "Bergen", "ANYCASTORIGIN,");
  EXPECT_EQ(imported_links(text), "Oslo-Malmö 560.5, Malmö-Århus 210, Århus-Oslo 1020.25");
  EXPECT_THAT(imported_notes(text), HasSubstr("Left out 1 virtual node"));
}

TEST(BuiltinTopologies, HaveThePublishedSizesAndASource) {
  std::string sizes;
  for (const std::string& id : builtin_topology_ids()) {
    const Topology topology = builtin_topology(id).value_or(Topology{});
    Metres total_m = 0;
    for (const Link& link : topology.links) total_m += link.length_m;
    sizes += id + " " + std::to_string(topology.nodes.size()) + " " +
             std::to_string(topology.links.size()) + " " + std::to_string((total_m + 500) / 1000) +
             ", ";
    const Topology file =
        import_topology(file_bytes(EONLAB_SOURCE_DIR "/topologies/" + id + ".json")).topology;
    EXPECT_NE(file.source, "");
    EXPECT_EQ(topology.source, file.source);
    EXPECT_EQ(links_text(topology), links_text(file));
  }
  EXPECT_EQ(sizes,
            "coronet75 75 99 39186, cost239 11 26 15045, euro28 28 41 25640, germany17 17 26 4427, "
            "germany50 50 88 8863, japan48 48 82 12576, nsfnet 14 22 21300, poland12 12 18 3590, "
            "us26 26 42 31691, usnet24 24 43 43000, ");
  EXPECT_FALSE(builtin_topology("atlantis"));
}

}  // namespace
}  // namespace eonlab
