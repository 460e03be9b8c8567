#include <algorithm>
#include <cmath>
#include <numbers>
#include <random>
#include <set>

#include "formats/topology/builtin.h"
#include "formats/topology/export.h"
#include "formats/topology/suggest_risks.h"
#include "formats/topology/topology_json.h"
#include "topology/helpers.h"
#include "topology/workbooks.h"

namespace eonlab {
namespace {

using testing::HasSubstr;
using testing::Not;

/// "Duct: 0 2 (500 m) | Bridge: 1".
std::string groups_text(const std::vector<RiskGroup>& risks) {
  std::string text;
  for (const RiskGroup& risk : risks) {
    text += (text.empty() ? "" : " | ") + risk.name + ":";
    for (const LinkId link : risk.links) text += " " + std::to_string(link);
    if (risk.length_m > 0) text += " (" + std::to_string(risk.length_m) + " m)";
  }
  return text;
}

std::string imported_groups(std::string_view bytes) {
  return groups_text(import_topology(bytes).topology.risks);
}

std::string with_groups(const std::string& risks, int links = 2) {
  const std::string link = R"({"from": "A", "to": "B", "km": 1})";
  return R"({"nodes": [{"name": "A"}, {"name": "B"}], "links": [)" + link +
         repeated("," + link, links - 1) + R"(], "risks": )" + risks + "}";
}

TEST(RiskGroups, BadOnesAreNamedWithTheCause) {
  const std::vector<std::pair<const char*, const char*>> faults = {
      {R"("links": [2])", "has 2, which is no link's number. The topology has 2 links"},
      {R"("links": [-1])", "has -1, which is no link's number"},
      {R"("links": [0.5])", "has 0.5, which is no link's number"},
      {R"("links": ["A-B"])", R"(has "A-B", which is no link's number)"},
      {R"("links": [1, 0, 1])", "has 1 twice"},
      {R"("links": [])", "there are no links"},
      {R"("km": 1)", R"("links" is missing)"},
      {R"("links": [0], "km": -2)", R"("km" is -2. It must be a number from 0 to)"},
      {R"("links": [0], "km": NaN)", "It must be a number from 0 to"},
      {R"("links": [0], "nodes": [0])", R"(Unknown key "nodes")"},
      {R"("links": [0]}, {"name": " Duct", "links": [1])", "Two risk groups are named"},
  };
  for (const auto& [members, cause] : faults) {
    const std::string message =
        import_refusal(with_groups(std::string(R"([{"name": "Duct", )") + members + "}]"));
    EXPECT_THAT(message, HasSubstr(cause));
    EXPECT_THAT(message, HasSubstr("\"Duct\""));
  }
  EXPECT_THAT(import_refusal(with_groups(R"([{"links": [0]}])")),
              HasSubstr(R"(In risk group 1, "name" is missing)"));
  for (const std::string km : {"-2", "nan", "1e9"}) {
    EXPECT_THAT(import_refusal("from,to,km,risk\nA,B,1,Duct (" + km + " km)\n"),
                HasSubstr(R"(Line 2: the length of the risk group "Duct" must be)"));
  }
}

TEST(RiskGroups, HaveLimits) {
  const auto refusal = [](int groups, int size) {
    std::string links = "0";
    for (int link = 1; link < size; ++link) links += "," + std::to_string(link);
    std::string list;
    for (int group = 1; group <= groups; ++group) {
      list += (group > 1 ? ",{\"name\":" : "[{\"name\":") + std::to_string(group) + ",\"links\":[" +
              links + "]}";
    }
    return import_refusal(with_groups(list + "]", size));
  };
  EXPECT_EQ(refusal(50, 1'000), "(accepted)");
  EXPECT_THAT(refusal(5'001, 1), HasSubstr(R"("5001" there are 5,001 groups)"));
  EXPECT_THAT(refusal(1, 1'001), HasSubstr(R"("1" there are 1,001 links in one group)"));
  EXPECT_THAT(refusal(51, 1'000), HasSubstr(R"("51" there are 51,000 links in groups)"));
  EXPECT_THAT(import_refusal("from,to,km,srlg\n" + repeated("A,B,1,Duct\n", 1'001)),
              HasSubstr(R"("Duct" there are 1,001 links in one group)"));
}

TEST(RiskGroups, FollowTheirLinks) {
  EXPECT_EQ(imported_groups(fixture("eonlab/risks.json")), "Sound bridge: 0 1 (7800 m)");
  EXPECT_THAT(imported_notes(fixture("eonlab/risks.json")), HasSubstr(R"(two nodes: "Yard")"));

  // Equal parallel links, whose ways back come in the other order, after a loop.
  const std::string both_ways =
      "from,to,km,srlg\nA,A,1,x\nA,B,5,x\nA,B,5,y\nB,A,5,y\nB,A,5,x\nB,C,7,\nC,B,7,y\n";
  EXPECT_EQ(imported_groups(both_ways), "x: 0 | y: 1 2");
  EXPECT_THAT(imported_notes(both_ways), HasSubstr("1 link in the risk groups of either: B – C."));

  const Grid spans = {{"from", "to", "km", "SRLG"},
                      {"A", "amp", "40", "7"},
                      {"amp", "B", "60", "8"},
                      {"B", "C", "90", "8"}};
  const Grid sites = {{"City", "Latitude", "Longitude", "Type"},
                      {"A", "50", "1", ""},
                      {"amp", "50", "1.5", "ILA"},
                      {"B", "50", "2", ""},
                      {"C", "50", "3", ""}};
  EXPECT_EQ(imported_groups(workbook({{"Links", rows_xml(spans)}, {"Nodes", rows_xml(sites)}})),
            "7: 0 | 8: 0 1");
}

TEST(RiskGroups, SurviveEveryExport) {
  Topology topology = builtin_topology("nsfnet").value_or(Topology{});
  EXPECT_THAT(write_topology_json(topology), Not(HasSubstr("risks")));
  const std::vector<std::string> names = {
      "=1+1",  "-",       "@a;b",   "'=x",   "a, b|c", "say \"hi\"", "'s-Hertogenbosch",
      "1 2",   "none",    "high",   "3.0",   "0.5",    "x (5 km)",   "[a]",
      "(open", "<b>&amp", "#1 Nõo", "\"q\"", "Duct 2", "a)",         "a  b"};
  for (const std::string& name : names) {
    const auto link = static_cast<LinkId>(topology.risks.size());
    topology.risks.push_back({name, {link, link + 1}, link % 2 == 0 ? 0 : 1'234 * Metres{link}});
  }
  for (const char* format : {"json", "csv", "graphml"}) {
    EXPECT_EQ(imported_groups(export_topology(topology, format)), groups_text(topology.risks));
  }
  EXPECT_THAT(export_topology(topology, "csv"), HasSubstr(",'=1+1\n"));
  std::reverse(topology.risks.begin(), topology.risks.end());
  EXPECT_EQ(write_topology_json(import_topology(export_topology(topology, "graphml")).topology),
            write_topology_json(topology));
}

TEST(RiskGroups, AreReadFromColumns) {
  EXPECT_EQ(imported_groups(fixture("link_list/risks.csv")),
            "Sound bridge: 0 1 (7800 m) | Duct 2, south: 0 2 (12000 m)");
  for (const std::string name : {"risk", "Risks", "SRLG", "SRLGs", "srlg_id", "SRLG IDs", "SRG",
                                 "shared risk group", "Shared Risk Link Groups (SRLG)"}) {
    const std::string text = "from,to," + name + "\nA,B,11\nB,C,11\nC,A,\n";
    EXPECT_EQ(imported_groups(text), "11: 0 1") << name;
    EXPECT_EQ(imported_links(text), "A-B 100, B-C 100, C-A 100") << name;
  }
  for (const std::string cell : {"1;2", "1|2", "1 2", "\"1,2\"", "\"[1, 2]\"", "['1' '2']",
                                 "\"1\n2\"", "1.0; 2; 1; n/a", "\"(1, 2)\""}) {
    EXPECT_EQ(imported_groups("from,to,km,srlg\n" + repeated("A,B,5," + cell + "\n", 3)),
              "1: 0 1 2 | 2: 0 1 2")
        << cell;
  }
  EXPECT_EQ(imported_groups("from to km srlg\nA B 5 1,2\nB C 5 2,3\n"), "1: 0 | 2: 0 1 | 3: 1");
  EXPECT_EQ(imported_groups("from;to;km;SRLG 1;SRLG 2\nA;B;5;Duct 2 (2,5 km);G1 G2\nB;C;5;G2\n"),
            "Duct 2: 0 (2500 m) | G1: 0 | G2: 0 1");

  EXPECT_EQ(imported_groups("from,to,risk\nA,B,Old  duct\nB,C,Old\u00A0duct\n"), "Old duct: 0 1");

  const std::string unequal = "from,to,km,risk\nA,B,5,x (800 m)\nB,C,5,x (2 km)\n";
  EXPECT_EQ(imported_groups(unequal), "x: 0 1 (2000 m)");
  EXPECT_THAT(imported_notes(unequal), HasSubstr("longer length for 1 risk group"));
  const std::string rated = "from,to,km,risk\nA,B,5,High\nB,C,5,0.02\nC,A,5,High\n";
  EXPECT_EQ(imported_groups(rated), "");
  EXPECT_THAT(imported_notes(rated), HasSubstr("no risk group of 2 ratings: High, 0.02."));
}

TEST(RiskGroups, AreReadFromFieldsOfGraphs) {
  for (const char* text : {
           R"(graph { edge [srlg=7]; A -- B [srlg="7,x"]; B -- C })",
           R"(graph [ node [ id 0 ] node [ id 1 ] node [ id 2 ]
              edge [ source 0 target 1 srlg 7 srlg "x" ] edge [ source 1 target 2 srlg 7 ] ])",
           R"({"edges": [{"source": 0, "target": 1, "srlgs": [7, "x"]},
                         {"source": 1, "target": 2, "data": {"risk": 7}}]})",
           R"({"edges": [{"source": 0, "target": 1}, {"source": 1, "target": 2}],
               "risks": [{"name": 7, "links": [0, 1]}, {"name": "x", "links": [0]}]})",
           "A B {'srlg': [7, 'x']}\nB C {'srlg': {7}}\n",
       }) {
    EXPECT_EQ(imported_groups(text), "7: 0 1 | x: 0") << text;
  }
}

TEST(RiskGroups, AreReadFromEachLayoutOfNet2Plan) {
  const std::string latest = fixture("net2plan/risks.n2p");
  EXPECT_EQ(imported_groups(latest), "Bridge: 0 1 | SRG 12: 1");
  const std::string notes = imported_notes(latest);
  EXPECT_THAT(notes, HasSubstr(R"(out of 2 risk groups: "SRG 12", "Site".)"));
  EXPECT_THAT(notes, HasSubstr("times to fail and to repair"));
  EXPECT_THAT(notes, HasSubstr(R"(with no link between two nodes: "Site".)"));
  EXPECT_THAT(import_refusal(replaced(latest, "5 10", "99")),
              HasSubstr(R"(the risk group "SRG 12" holds the link "99")"));

  // Here each layer numbers its own links.
  EXPECT_EQ(imported_groups(R"(<network version="3"><node id="0"/><node id="1"/><node id="2"/>
      <layer id="0" name="WDM"><link id="0" originNodeId="0" destinationNodeId="1"/>
        <link id="1" originNodeId="1" destinationNodeId="2"/></layer>
      <layer id="1" name="IP"><link id="0" originNodeId="0" destinationNodeId="2"/></layer>
      <srg id="4"><link layerId="1" linkId="0"/><link layerId="0" linkId="1"/></srg></network>)"),
            "SRG 4: 1");
  EXPECT_EQ(imported_groups(R"(<network><physicalTopology><node/><node/><node/>
      <link originNodeId="0" destinationNodeId="1"/><link originNodeId="1" destinationNodeId="0"/>
      <link originNodeId="1" destinationNodeId="2"/></physicalTopology><srgInfo>
      <srg mttf="9" mttr="1"><linkEntry id="1"/><linkEntry id="2"/></srg></srgInfo></network>)"),
            "SRG 0: 0 1");
}

/// Links of 100 km, 200 km and so on from the first place to each other one.
Topology star_of(const std::vector<Position>& places) {
  Topology star;
  for (const Position& place : places) {
    const auto id = static_cast<NodeId>(star.nodes.size());
    star.nodes.push_back({"N" + std::to_string(id), place});
    if (id > 0) star.links.push_back({0, id, 100'000 * Metres{id}});
  }
  return star;
}

TEST(SuggestRisks, GivesTheLargestSetsWithinTheAngle) {
  std::mt19937 random(1);
  for (int round = 0; round < 200; ++round) {
    std::vector<int> angles;
    std::vector<Position> places = {{0, 0, false}};
    for (int link = 0; link < 7; ++link) {
      const double radians =
          angles.emplace_back(15 * static_cast<int>(random() % 24)) * std::numbers::pi / 180;
      places.push_back({9 * std::cos(radians), 9 * std::sin(radians), false});
    }
    const int degrees = 15 * (round % 7);
    const auto fits = [&](const std::vector<LinkId>& links, LinkId other) {
      return std::all_of(links.begin(), links.end(), [&](LinkId link) {
        const int apart = std::abs(angles[link] - angles[other]);
        return std::min(apart, 360 - apart) <= degrees;
      });
    };
    std::multiset<std::vector<LinkId>> expected;
    for (unsigned subset = 0; subset < 128; ++subset) {
      std::vector<LinkId> links;
      std::vector<LinkId> fitting;
      for (LinkId link = 0; link < 7; ++link) {
        if ((subset >> link & 1U) != 0) links.push_back(link);
      }
      for (LinkId link = 0; link < 7; ++link) {
        if (fits(links, link)) fitting.push_back(link);
      }
      if (links.size() > 1 && links == fitting) expected.insert(links);
    }
    std::multiset<std::vector<LinkId>> found;
    for (const RiskGroup& risk : suggest_risks(star_of(places), degrees)) found.insert(risk.links);
    ASSERT_EQ(found, expected) << round;
  }
}

TEST(SuggestRisks, FollowsGreatCirclesAndAddsOnlyWhatIsNew) {
  // From 80° north, the way to the far side of the pole is north, and 181° east is beside 179°.
  Topology star = star_of({{179, 80}, {179, 85}, {-1, 80}, {-179, 80}, {185, 80}});
  EXPECT_EQ(groups_text(suggest_risks(star, 5)),
            "Duct at N0: 0 1 (10000 m) | Duct at N0 (2): 2 3 (30000 m)");
  star.risks = {{"Duct at N0", {2, 3}, 0}};
  star.links.push_back(star.links[0]);
  EXPECT_EQ(groups_text(suggest_risks(star, 5)),
            "Duct at N0 (2): 0 1 4 (10000 m) | Duct at N1: 0 4 (10000 m)");
  star.nodes[0].position.reset();
  EXPECT_EQ(groups_text(suggest_risks(star, 90)), "");
  EXPECT_THAT(refusal_of([&] { return suggest_risks(star, 91); }), HasSubstr("from 0 to 90"));
}

}  // namespace
}  // namespace eonlab
