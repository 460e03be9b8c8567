// GML, GraphML, node-link JSON and DOT: the same content gives the same network and notes.

#include <utility>
#include <vector>

#include "topology/helpers.h"

namespace eonlab {
namespace {

using testing::AllOf;
using testing::HasSubstr;
using testing::Not;

using Fields = std::vector<std::pair<std::string, std::string>>;

/// Two nodes, A and B, and an edge between them.
struct Content {
  Fields edge = {}, a = {}, b = {}, edge_defaults = {}, node_defaults = {}, graph = {};
};

/// `form` has K for the key and V for the value.
std::string written(const Fields& fields, const std::string& form) {
  std::string text;
  for (const auto& [key, value] : fields) {
    for (const char c : form) text += c == 'K' ? key : c == 'V' ? value : std::string(1, c);
  }
  return text;
}

std::vector<std::string> in_each_format(const Content& c) {
  const auto gml = [](const Fields& fields) { return written(fields, " K \"V\""); };
  const auto xml = [](const Fields& fields) { return written(fields, "<data key='K'>V</data>"); };
  const auto json = [](const Fields& fields) { return written(fields, R"(, "K": "V")"); };
  const auto dot = [](const Fields& fields) { return " [" + written(fields, "K=\"V\" ") + "] "; };
  return {
      "graph [" + gml(c.graph) + " node_default [" + gml(c.node_defaults) + "] edge_default [" +
          gml(c.edge_defaults) + "] node [ id \"A\"" + gml(c.a) + "] node [ id \"B\"" + gml(c.b) +
          R"(] edge [ source "A" target "B")" + gml(c.edge) + "] ]",
      "<graphml>" + written(c.node_defaults, "<key id='K' for='node'><default>V</default></key>") +
          written(c.edge_defaults, "<key id='K' for='edge'><default>V</default></key>") +
          "<graph edgedefault='undirected'>" + xml(c.graph) + "<node id='A'>" + xml(c.a) +
          "</node><node id='B'>" + xml(c.b) + "</node><edge source='A' target='B'>" + xml(c.edge) +
          "</edge></graph></graphml>",
      R"({"graph": {"node_default": {"": null)" + json(c.node_defaults) +
          R"(}, "edge_default": {"": null)" + json(c.edge_defaults) + "}" + json(c.graph) +
          R"(}, "nodes": [{"id": "A")" + json(c.a) + R"(}, {"id": "B")" + json(c.b) +
          R"(}], "links": [{"source": "A", "target": "B")" + json(c.edge) + "}]}",
      "graph { graph" + dot(c.graph) + "node" + dot(c.node_defaults) + "edge" +
          dot(c.edge_defaults) + "A" + dot(c.a) + "B" + dot(c.b) + "A -- B" + dot(c.edge) + "}",
  };
}

void expect_everywhere(const Content& content, const std::string& km,
                       const testing::Matcher<std::string>& notes) {
  const std::vector<std::string> files = in_each_format(content);
  for (const std::string& file : files) {
    SCOPED_TRACE(file);
    ASSERT_EQ(imported_links(file), "A-B " + km);
    EXPECT_THAT(imported_notes(file), notes);
    EXPECT_EQ(imported_notes(file), imported_notes(files.front()));
  }
}

/// A degree along the equator is 2π × 6,371.0088 km / 360.
const char* const one_degree = "111.195";
const Fields at_10_east = {{"lon", "10"}, {"lat", "0"}};
const Fields at_11_east = {{"lon", "11"}, {"lat", "0"}};

TEST(GraphAttributes, ALengthIsFoundByItsNameOrItsUnit) {
  expect_everywhere({{{"length_km", "120"}, {"capacity", "40"}}}, "120", "");
  expect_everywhere({{{"size", "700"}}}, "700", HasSubstr("Read \"size\""));
  expect_everywhere({{{"weight", "np.float64(350.0)"}}}, "350", HasSubstr("Read \"weight\""));
  expect_everywhere({{{"weight", "3"}, {"label", "120 km"}}}, "120", HasSubstr("Read \"label\""));
  expect_everywhere({{{"label", "800 m"}}}, "0.8", HasSubstr("in metres"));
  expect_everywhere({{{"length", "10 miles"}}}, "16.093", HasSubstr("in miles"));
  expect_everywhere({{{"length", "1200"}, {"length_units", "m"}}}, "1.2", HasSubstr("in metres"));
  expect_everywhere({.edge = {{"length", "1200"}}, .graph = {{"distance_unit", "metres"}}}, "1.2",
                    HasSubstr("in metres"));
}

TEST(GraphAttributes, WhatMightBeALengthAndIsNotUsedIsNamed) {
  for (const auto& [key, value] : Fields{{"label", "120"},
                                         {"label", "L1, 120 km, leased"},
                                         {"label", "155M"},
                                         {"value", "120"},
                                         {"length_ft", "120"},
                                         {"max_reach", "2000 km"},
                                         {"weight", "high"}}) {
    expect_everywhere({{{key, value}}}, "100",
                      HasSubstr("Took no length from 1 field of the links: \"" + key + "\"."));
  }
  expect_everywhere({{{"length", "120"}, {"distance", "90"}}}, "120", HasSubstr("\"distance\""));
  expect_everywhere({{{"length", "120"}, {"distance", "120"}}}, "120", Not(HasSubstr("distance")));
  expect_everywhere({{{"span_length", "80"}, {"spans", "4"}}}, "80", HasSubstr("\"spans\""));
  expect_everywhere({{{"size", "3"}}, at_10_east, at_11_east}, one_degree, HasSubstr("\"size\""));
  expect_everywhere({{{"label", "leased"}, {"weight", "1"}}}, "100", Not(HasSubstr("Took no")));
}

TEST(GraphAttributes, ALengthThatCannotBeReadIsRefused) {
  for (const Fields& edge : {Fields{{"km", "far"}}, {{"km", "1,234"}}, {{"length_m", "5 km"}}}) {
    for (const std::string& file : in_each_format({edge})) {
      EXPECT_THAT(import_refusal(file), HasSubstr("is \"" + edge[0].second + "\". It must be"));
    }
  }
}

TEST(GraphAttributes, DefaultsFillOnlyWhatIsMissing) {
  expect_everywhere({.edge_defaults = {{"km", "80"}}}, "80", "");
  expect_everywhere({.edge = {{"km", "5"}}, .edge_defaults = {{"km", "80"}}}, "5", "");
  expect_everywhere({.b = {{"lon", "11"}}, .node_defaults = at_10_east}, one_degree,
                    HasSubstr("great-circle"));
}

TEST(GraphAttributes, APositionMayBeOneFieldInAnyUsualSpelling) {
  for (const char* form : {"X,0.0", "X,0.0!", "(X, 0.0)", "[X 0. ]", "X,0,250", "POINT (X 0)",
                           "(np.float64(X), np.float64(0.0))", "array([X, 0.])"}) {
    for (const char* key : {"pos", "coordinates"}) {
      expect_everywhere(
          {{}, {{key, replaced(form, "X", "10.5")}}, {{key, replaced(form, "X", "11.5")}}},
          one_degree, HasSubstr("If they are places on a drawing"));
    }
  }
  expect_everywhere({{}, {{"pos", "10,20"}}, {{"pos", "30,40"}}}, "100", HasSubstr("for drawing"));
  expect_everywhere({{}, {{"pos", "40.7 N, 74 W"}}, {{"lon", "5°E"}, {"lat", "50°N"}}}, "100",
                    HasSubstr("Could not read the coordinates of 2 nodes: A, B."));
}

TEST(GraphAttributes, FieldsInsideFieldsAreFound) {
  EXPECT_EQ(imported_links(R"({"nodes": [{"id": 1, "location": {"lat": 0, "lng": 10}},
                                         {"id": 2, "data": {"id": 7, "lat": 0, "lon": 11}}],
                               "links": [{"source": 1, "target": 2},
                                         {"source": 1, "target": 2, "attributes": {"km": 5}}]})"),
            "1-2 111.195, 1-2 5");
  EXPECT_EQ(imported_links(R"(graph [ node [ id 1 ] node [ id 2 ]
    edge [ source 1 target 2 LabelGraphics [ text "120 km" distance 2.0 ] ] ])"),
            "1-2 120");
  EXPECT_EQ(imported_links(R"(<graphml><graph><node id="1"/><node id="2"/>
    <edge source="1" target="2" length="7"/>
    <edge source="1" target="2"><data key="d"><x:List><y:Label Text="9 km"/></x:List></data></edge>
    </graph></graphml>)"),
            "1-2 7, 1-2 9");
  EXPECT_THAT(imported_notes(R"({"links": [{"source": 1, "target": 2, "length": {"value": 5}}]})"),
              HasSubstr("Took no length from 1 field of the links: \"length\""));
}

TEST(GraphAttributes, AGroupIsNoNodeAndNoEndOfALink) {
  for (const char* file : {
           R"(graph [ node [ id "cluster" isGroup 1 ] node [ id "A" gid "cluster" ] node [ id "B" ]
                      edge [ source "B" target "END" ] ])",
           R"(graph [ node [ id "cluster" graph [ node [ id "A" ] ] ] node [ id "B" ]
                      edge [ source "B" target "END" ] ])",
           R"(<graphml><graph><node id="cluster"><graph><node id="A"/></graph></node><node id="B"/>
              <edge source="B" target="END"/></graph></graphml>)",
           R"({"nodes": [{"id": "cluster", "isGroup": true}, {"id": "A"}, {"id": "B"}],
               "links": [{"source": "B", "target": "END"}]})",
           "graph { subgraph cluster { A } B -- END }",
       }) {
    SCOPED_TRACE(file);
    const Topology topology = import_topology(replaced(file, "END", "A")).topology;
    EXPECT_EQ(topology.nodes.size(), 2U);
    EXPECT_EQ(links_text(topology), "B-A 100");
    EXPECT_THAT(import_refusal(replaced(file, "END", "cluster")),
                HasSubstr("the group \"cluster\", which could mean one site or a node inside"));
  }
}

TEST(GraphAttributes, FilesOfOtherToolsGiveTheirOwnLengths) {
  // Great circles by the spherical law of cosines, in a separate calculation.
  for (const auto& [file, links] : Fields{
           {"node_link/snets.json", "1-2 700, 2-3 1200, 1-3 1500"},
           {"node_link/other_version.json", "P-Q 250"},
           {"graphml/yed_edge_labels.graphml", "A-B 120, B-C 340, C-A 560"},
           {"graphml/node_default.graphml", "A-B 555.975, B-C 469.51, C-A 414.442"},
           {"gml/networkx_pos.gml",
            "New York-Boston 306.503, New York-Albany 217.744, Boston-Albany 223.659"},
           {"gml/group.gml", "A-B 120, B-C 340, C-A 560"},
           {"gml/junction.gml", "P-None 916.819, Q-None 999.957, R-None 815.431, P-Q 1689.134"},
           {"dot/boost.dot", "a-b 120, b-c 340, c-a 560"},
       }) {
    EXPECT_EQ(imported_links(fixture(file)), links) << file;
  }
  EXPECT_THAT(imported_notes(fixture("gml/group.gml")), HasSubstr("Replaced 1 group"));
}

TEST(GraphAttributes, AnotherToolsVersionIsNotOurs) {
  const std::string file = R"({HEAD, "nodes": [{"name": "P"}, {"name": "Q"}], "links": [LINK]})";
  for (const auto& [head, link] : Fields{
           {R"("version": 2)", R"({"from": "P", "to": "Q", "length": 250})"},
           {R"("version": 3)", R"({"node1": "P", "node2": "Q", "km": 250})"},
           {R"("version": "0.4.1")", R"({"from": "P", "to": "Q", "km": 250})"},
           {R"("version": 2, "format": "x")", R"({"from": "P", "to": "Q", "km": 250})"},
       }) {
    EXPECT_EQ(imported_links(replaced(replaced(file, "HEAD", head), "LINK", link)), "P-Q 250");
  }
  EXPECT_THAT(import_refusal(replaced(replaced(file, "HEAD", R"("version": 2)"), "LINK",
                                      R"({"from": "P", "to": "Q", "km": 250})")),
              AllOf(HasSubstr("a later release"), HasSubstr("another program")));
  EXPECT_THAT(import_refusal(R"({"name": "a package", "version": "2.0.0"})"),
              HasSubstr("JSON, but not a network"));
}

}  // namespace
}  // namespace eonlab
