// What an import assumes and says, and what it refuses.

#include <nlohmann/json.hpp>

#include "formats/text/decode.h"
#include "formats/text/table.h"
#include "formats/topology/topology_json.h"
#include "topology/helpers.h"

namespace eonlab {
namespace {

using testing::AllOf;
using testing::HasSubstr;

std::string gml_with(const std::string& first, const std::string& second, const std::string& rest) {
  return "graph [ node [ id 1 " + first + " ] node [ id 2 " + second + " ] " + rest + " ]";
}

const char* const bare_edge = "edge [ source 1 target 2 ]";

TEST(ImportAssumptions, OppositeArcsPairAndParallelLinksStay) {
  const char* text = "from,to,km\nA,B,10\nA,B,90\nB,A,90\nB,A,12\nB,C,5\nC,C,1\n";
  EXPECT_EQ(imported_links(text), "A-B 12, A-B 90, B-C 5");
  EXPECT_EQ(imported_notes(text),
            "Paired 4 opposite arcs into 2 two-way links.\n"
            "Added the missing direction to 1 one-way arc: B → C.\n"
            "Used the longer length for 1 link with unequal directions: A – B (10 and 12 km).\n"
            "Kept 1 parallel link beside an earlier one: A – B.\n"
            "Left out 1 self-loop: C – C.\n");
}

TEST(ImportAssumptions, AnUndirectedGraphsOppositeEdgesAreParallelLinks) {
  const std::string edges = "edge [ source 1 target 2 km 5 ] edge [ source 2 target 1 km 5 ]";
  EXPECT_EQ(imported_links(gml_with("", "", edges)), "1-2 5, 2-1 5");
  EXPECT_EQ(imported_links(gml_with("", "", edges + " directed 1")), "1-2 5");
}

TEST(ImportAssumptions, DuplicateNamesAreNumberedWithoutTakingAnothersName) {
  const std::string text = gml_with("label \"X\"", "label \"X\"",
                                    std::string("node [ id 3 label \"X (2)\" ] ") + bare_edge);
  EXPECT_EQ(imported_links(text), "X-X (3) 100");
  EXPECT_THAT(imported_notes(text), HasSubstr("1 duplicate name: X (3)."));
}

TEST(ImportAssumptions, MissingLengthsComeFromTheGreatCircleOrTheDefault) {
  // A degree along the equator is 2π × 6,371.0088 km / 360.
  const std::string text = gml_with("lon 10 lat 0", "lon 11 lat 0",
                                    std::string(bare_edge) +
                                        " node [ id 3 ] edge [ source 2 target 3 ]"
                                        " edge [ source 2 target 3 km 40 ]");
  EXPECT_EQ(imported_links(text), "1-2 111.195, 2-3 100, 2-3 40");
  const ImportOptions options{"", 1.5, 70};
  const ImportedTopology imported = import_topology(text, options);
  EXPECT_EQ(links_text(imported.topology), "1-2 166.793, 2-3 70, 2-3 40");
  EXPECT_EQ(imported.great_circle_links, std::vector<LinkId>{0});
  EXPECT_EQ(imported.default_length_links, std::vector<LinkId>{1});
  EXPECT_THAT(imported_notes(text, options),
              AllOf(HasSubstr("great-circle distance × 1.5 for 1 link with no length: 1 – 2."),
                    HasSubstr("default of 70 km for 1 link with neither a length nor geographic "
                              "ends: 2 – 3.")));
  EXPECT_THAT(refusal_of([&] {
                return import_topology(text, {"", 0, 100});
              }),
              HasSubstr("length factor is 0"));
}

TEST(ImportAssumptions, OnlyRealDegreesGiveLengths) {
  EXPECT_EQ(imported_links(gml_with("x 10 y 20", "x 11 y 20", bare_edge)), "1-2 100");
  EXPECT_EQ(imported_links(gml_with("lon 900 lat 20", "lon 11 lat 700", bare_edge)), "1-2 100");
  EXPECT_EQ(imported_links(gml_with("lon 0 lat 0", "lon -70 lat 40", bare_edge)), "1-2 100");
  EXPECT_EQ(imported_links(gml_with("lon 5 lat 5", "lon 5 lat 5", bare_edge)), "1-2 100");
  EXPECT_EQ(imported_links(R"({"nodes": [{"id": 1, "pos": [0.1, -0.7]}, {"id": 2, "pos": [0.9, 1]}],
                               "links": [{"source": 1, "target": 2}]})"),
            "1-2 100");
  const std::string pixels = replaced(fixture("sndlib_xml/north.xml"), "geographical", "pixel");
  EXPECT_EQ(import_topology(pixels).default_length_links.size(), 4U);
}

TEST(ImportAssumptions, WeightsAndZerosAreLengthsOnlyWhereTheyCanBe) {
  EXPECT_EQ(imported_links(gml_with("", "", "edge [ source 1 target 2 weight 35 ]")), "1-2 35");
  EXPECT_EQ(imported_links(gml_with("", "", "edge [ source 1 target 2 weight 1 ]")), "1-2 100");
  EXPECT_EQ(imported_links(gml_with("", "", "edge [ source 1 target 2 length 0 ]")), "1-2 100");
  EXPECT_EQ(imported_links("A,B,0\nB,C,5\n"), "A-B 0, B-C 5");
}

TEST(ImportAssumptions, CodePagesAreGuessedAndSaidToBe) {
  EXPECT_EQ(imported_links("\xA3\xF3\x64\x9F,Pozna\xF1,5\n"), "Łódź-Poznań 5");
  EXPECT_EQ(imported_links("Coru\xF1\x61,K\xF6ln,5\n"), "Coruña-Köln 5");
  EXPECT_EQ(imported_links("\xCA\xE8\xBF\xE2,\xCE\xE4\xE5\xF1\xE0,5\n"), "Київ-Одеса 5");
  EXPECT_EQ(imported_links("Malmö,Århus,5\nÅrhus,K\xF6ln,6\n"), "Malmö-Århus 5, Århus-Köln 6");
  EXPECT_THAT(imported_notes("K\xF6ln,Bonn,5\n"), HasSubstr("read as Windows-1252"));
  EXPECT_EQ(decode_text("<?xml version='1.0' encoding='ISO-8859-2'?>\xB1").text,
            "<?xml version='1.0' encoding='ISO-8859-2'?>ą");
  EXPECT_EQ(decode_text(std::string("\xFF\xFE\x3D\xD8\x00\xDE\x3D\xD8", 8)).text, "😀\uFFFD");
}

TEST(OurFormat, IsStrictInAnExperimentAndCompletedInAnImport) {
  const std::string good = R"({"version": 1, "nodes": [{"name": "Ann"}, {"name": "Bob"}],
                               "links": [{"from": "Ann", "to": "Bob", "km": 5}]})";
  for (const auto& [from, to, message] : std::vector<std::array<const char*, 3>>{
           {"\"km\"", "\"kms\"",
            R"(Unknown key "kms" in link 1 of the topology. Did you mean "km"?)"},
           {R"("to": "Bob")", R"("to": "Bop")",
            R"("Bop", which is not among the nodes. Did you mean "Bob"?)"},
           {R"("to": "Bob")", R"("to": "Ann")", "must join two different nodes"},
           {R"("name": "Bob")", R"("name": " Ann")", "are both named \"Ann\""},
           {R"("name": "Bob")", R"("name": "Bob", "lon": 5)", "\"lat\" is missing"},
           {R"("name": "Bob")", R"("name": "Bob", "lon": 5, "lat": 91)", "\"lat\" is 91"},
           {", \"km\": 5", "", "\"km\" is missing"},
           {"5", "-5", "\"km\" is -5"},
           {"5", "5, \"km\": 6", "Line 2: the key \"km\" is given twice"},
           {"5}", "5},", "Remove the comma"},
           {"1", "2", "\"version\" is 2"},
       }) {
    const std::string text = replaced(good, from, to);
    EXPECT_THAT(refusal_of([&] { return topology_from_json(parse_json(text)); }),
                HasSubstr(message));
  }
  EXPECT_EQ(imported_links(replaced(good, ", \"km\": 5", "")), "Ann-Bob 100");
  EXPECT_EQ(imported_links("// Mine\n" + good), "Ann-Bob 5");
}

TEST(ImportRefusals, NameTheirCause) {
  for (const auto& [text, message] : std::vector<std::pair<std::string, const char*>>{
           {" \n", "The file is empty."},
           {"PK\x03\x04....", "Save the sheet as CSV"},
           {std::string("\x89PNG\r\n\x1A\n\0\0\0\rIHDR", 16), "not text"},
           {R"({"topology": "us26", "algorithms": []})", "holds an experiment"},
           {"[1, 2]", "JSON, but not a network"},
           {"<html/>", "starts with the element \"html\""},
           {"<graphml>\n<graph>\n</graphml>", "Line 3: this is not valid XML"},
           {gml_with("", "", ""), "has 2 nodes but no links"},
           {gml_with("", "", "\nedge [ source 1 target 3 ]"),
            "Line 2: the link from \"1\" to \"3\" ends at"},
           {gml_with("", "", "\nnode [ id 2 ]"), "Line 2: two nodes have the id \"2\""},
       }) {
    EXPECT_THAT(import_refusal(text), HasSubstr(message));
  }
}

std::string ring_list(int nodes, int links) {
  std::string text;
  for (int i = 0; i < links; ++i) {
    text += std::to_string(i % nodes) + " " + std::to_string((i + 1) % nodes) + " 9\n";
  }
  return text;
}

TEST(ImportLimits, TheLargestNetworkIsReadAndALargerOneRefused) {
  const Topology largest = import_topology(ring_list(max_nodes, max_links)).topology;
  EXPECT_EQ(largest.nodes.size(), 2'000U);
  EXPECT_EQ(largest.links.size(), 20'000U);
  EXPECT_THAT(import_refusal(ring_list(2'001, 2'001)), HasSubstr("limit of 2,000 nodes"));
  EXPECT_THAT(import_refusal(ring_list(9, 20'001)), HasSubstr("limit is 20,000 links"));
  EXPECT_THAT(import_refusal(ring_list(9, 50'000)), HasSubstr("limit of 40,030 rows"));
}

TEST(ImportLimits, ATableIsRefusedAtTheLineThatPassesItsLimit) {
  EXPECT_EQ(read_table("aa,bb\ncc,dd\n", 4).rows.size(), 2U);
  EXPECT_THAT(refusal_of([] { return read_table("aa,bb\ncc,dd\n", 3); }),
              HasSubstr("Line 2: the table has more than the limit of 3 cells"));
}

TEST(ImportLimits, SizeNestingAndEntitiesAreBounded) {
  for (const auto& [text, message] : std::vector<std::pair<std::string, const char*>>{
           {std::string(max_file_bytes + 1, ' '), "limit of 32 MB"},
           {repeated("[", 100'000), "limit of 64 levels"},
           {repeated("<a>", 100'000), "limit of 64 levels"},
           {repeated("<a b='/>'><!-- </a> -->", 100), "limit of 64 levels"},
           {repeated("<a\">\"/>", 100), "not valid XML"},
           {repeated("graph [ ", 100'000), "limit of 64 levels"},
           {"[" + repeated("0,", 2'000'000) + "0]", "limit of 2,000,000 JSON values"},
           {"<a>" + repeated("<a/>", 1'000'000), "limit of 1,000,000 XML elements"},
           {"{\"nodes\": [" + repeated("{},", 100'001), "limit of 2,000 nodes"},
           {repeated("0 ", 2'002), "limit of 2,001 columns"},
           {"<!DOCTYPE a [<!ENTITY b 'c'>]><graphml>&b;</graphml>", "declares XML entities"},
       }) {
    EXPECT_THAT(import_refusal(text), HasSubstr(message));
  }
}

}  // namespace
}  // namespace eonlab
