// The DOT language, as Graphviz reads it.

#include <utility>
#include <vector>

#include "topology/helpers.h"

namespace eonlab {
namespace {

using testing::HasSubstr;
using DotCases = std::vector<std::pair<std::string, std::string>>;

void expect_links(const DotCases& cases) {
  for (const auto& [text, links] : cases) EXPECT_EQ(imported_links(text), links) << text;
}

TEST(Dot, IdsMayBeWordsNumbersStringsOrHtml) {
  expect_links({
      {"// a\n# b\n/* graph { */ STRICT Graph \"my net\"\n{a--b}", "a-b 100"},
      {"graph{1--2.5--.5---3}", "1-2.5 100, 2.5-.5 100, .5--3 100"},
      {R"(graph{"say \"x\"" -- "node" -- "a:b" -- "// no"})",
       "say \"x\"-node 100, node-a:b 100, a:b-// no 100"},
      {"graph{\"Le \\\nHavre\" -- \"Ly\" /* , */ + \"on\"; Lyon -- Łódź}",
       "Le Havre-Lyon 100, Lyon-Łódź 100"},
      {"graph{a[label=<<table><tr><td>R&amp;D</td></tr></table>>]; a -- <b>}", "R&D-b 100"},
      {R"(graph{a[label="New\nYork"]; b[label="\N 2"]; c[label=""] a:p:n -- b:e -- c})",
       "New York-b 2 100, b 2-c 100"},
      {"graph{a--b[weight=1.2e+02]}", "a-b 120"},
  });
}

TEST(Dot, OneStatementMayMakeManyEdges) {
  expect_links({
      {"graph{a--b--c[km=5][color=red;style=bold]}", "a-b 5, b-c 5"},
      {"graph{{a b}--{c;d}}", "a-c 100, a-d 100, b-c 100, b-d 100"},
      {"graph{a,b--c}", "a-c 100, b-c 100"},
      {"graph{a--subgraph s{b--c[km=1]}[km=2]}", "b-c 1, a-b 2, a-c 2"},
      {"graph{subgraph s{a} subgraph s{b} c--subgraph s{}}", "c-a 100, c-b 100"},
  });
}

TEST(Dot, DefaultsHoldFromWhereTheyStandToTheEndOfTheirBraces) {
  expect_links({
      {"graph{a--b edge[km=5] b--c {edge[km=7] c--d} d--e {e--f}}",
       "a-b 100, b-c 5, c-d 7, d-e 5, e-f 5"},
      {"graph{edge[km=5] a--b[km=\"\"] b--c[km=6,km=7]}", "a-b 100, b-c 7"},
      {"graph{subgraph s{edge[km=5]} a--b subgraph s{b--c}}", "a-b 100, b-c 5"},
      {"graph{a node[lat=0] a--b a[lon=10] b[lon=11]}", "a-b 100"},
      {"graph{node[lat=0] a--b a[lon=10] b[lon=11]}", "a-b 111.195"},
  });
}

TEST(Dot, RepeatedEdgesFollowTheKindOfGraph) {
  expect_links({
      {"graph{a--b[km=5] b--a[km=6]}", "a-b 5, b-a 6"},
      {"digraph{a->b[km=5] b->a[km=5]}", "a-b 5"},
      {"strict graph{a--b[km=5] b--a[km=6] a--b}", "a-b 6"},
  });
  EXPECT_THAT(imported_notes("strict graph{a--b b--a}"),
              HasSubstr("merged 1 repeated edge: a – b"));
}

TEST(Dot, WhatOnlyServesTheLayoutIsNotGeography) {
  const std::string placed = R"(graph{BOX a[pos="27.5,18"] b[pos="63.25,90"] a--b})";
  EXPECT_EQ(import_topology(replaced(placed, "BOX", "")).great_circle_links.size(), 1U);
  EXPECT_EQ(imported_links(replaced(placed, "BOX", "graph[bb=\"0,0,90,108\"]")), "a-b 100");
  EXPECT_EQ(imported_links("graph{a--b[len=1.5,label=\"120 km\"]}"), "a-b 120");
  const char* spaced = "graph{a--b a--c[style=invis]} digraph{}";
  EXPECT_EQ(imported_links(spaced), "a-b 100");
  EXPECT_THAT(imported_notes(spaced), HasSubstr("Left out 1 invisible edge: a – c."));
  EXPECT_THAT(imported_notes(spaced), HasSubstr("only the first of several graphs"));
}

TEST(Dot, FaultsAreRefusedWithTheirLine) {
  std::string many;
  for (int i = 0; i < 300; ++i) many += " n" + std::to_string(i);
  for (const auto& [text, message] : DotCases{
           {"graph {\na -- b", "Line 2: the file ends before a closing \"}\""},
           {"graph {\na -> b }", "Line 2: edges are \"--\" in a graph"},
           {"graph {\n\nNew-York -- b }", "Line 3: a node should come before \"-\""},
           {"graph {\na -- \"b }\n", "Line 2: a quote is opened and never closed"},
           {"graph {\na -- b /* }", "Line 2: a comment is opened and never closed"},
           {"graph my-net {\na -- b }", "needs double quotes"},
           {"graph { a -- b [km] }", "\"=\" should come before \"]\""},
           {"graph { a -- b }\nb -- c }", "Line 2: more follows"},
           {"graph " + repeated("{", 100'000), "limit of 64 levels"},
           {"graph {{" + many + "} -- {" + many + "}}", "limit of 20,000 links"},
       }) {
    EXPECT_THAT(import_refusal(text), HasSubstr(message));
  }
}

TEST(Dot, ANodeCalledGraphDoesNotMakeAListDot) {
  EXPECT_EQ(imported_links("graph digraph 5\ndigraph strict 6\n"),
            "graph-digraph 5, digraph-strict 6");
}

}  // namespace
}  // namespace eonlab
