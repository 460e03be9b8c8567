// Tables that could be misread: each gives its right value and a note, or a refusal.

#include <array>
#include <tuple>

#include "formats/file_kind.h"
#include "topology/table_traffic.h"

namespace eonlab {
namespace {

using testing::HasSubstr;
using Guess = std::array<const char*, 3>;
using Refusal = std::pair<const char*, const char*>;

/// Each case is a file, its links, and a part of its notes.
void expect_networks(const std::vector<Guess>& cases) {
  for (const auto& [text, links, note] : cases) {
    SCOPED_TRACE(text);
    EXPECT_EQ(import_refusal(text), "(accepted)");
    if (import_refusal(text) != "(accepted)") continue;
    EXPECT_EQ(imported_links(text), links);
    EXPECT_THAT(imported_notes(text), HasSubstr(note));
  }
}

TEST(TableGuesses, CountsAreToldFromLinks) {
  const char* square = "0-1 100, 1-2 100, 2-3 100, 3-0 100, 0-2 100";
  expect_networks({
      {"4 5\n0 1\n1 2\n2 3\n3 0\n0 2\n", square, "Read \"4 5\" as the counts"},
      {"4\n5\n0 1\n1 2\n2 3\n3 0\n0 2\n", square, "two nodes"},
      {"4,9\n0,1\n1,2\n2,3\n3,0\n0,2\n", square, "announces 9 links but holds 5"},
      {"3 3\n1 2\n2 3\n3 1\n", "1-2 100, 2-3 100, 3-1 100", "counts"},
      {"3 2\nA B\nB C\n", "A-B 100, B-C 100", "counts"},
      {"A B\nA D\nB C\n", "A-B 100, A-D 100, B-C 100", "two nodes"},
      {"Nodes: 3\nLinks: 2\n1 2 50 // old\n2 3 60\n", "1-2 50, 2-3 60", "Skipped 2 lines"},
      {"3 7\n1 2 50\n2 3 60\n", "1-2 50, 2-3 60", "announces 7 links"},
      {"1 2\n2 3\n3 1\n", "1-2 100, 2-3 100, 3-1 100", "two nodes"},
      {"0 1\n1 2\n0 3\n3 0\n", "0-1 100, 1-2 100, 0-3 100", "Paired"},
  });
}

TEST(TableGuesses, TheLengthIsFoundWithItsUnit) {
  const char* metres = "A-B 1.2, B-C 3.4";
  const char* plain = "A-B 120, B-C 340";
  expect_networks({
      {"# source,target,length_m\nA,B,1200\nB,C,3400\n", metres, "from metres"},
      {"# length_m target source\n1200 B A\n3400 C B\n", metres, "from metres"},
      {"% Lengths in metres\nA B 1200\nB C 3400\n", metres, "from metres"},
      {"Our links (m)\nfrom,to,length\nA,B,1200\nB,C,3400\n", metres, "from metres"},
      {"from,to,length,unit\nA,B,1200,m\nB,C,3.4,km\n", metres, ""},
      {"A B 1200 m\nB C 3.4km\n", metres, ""},
      {"Début;Fin;Tracé (m)\nA;B;1200\nB;C;3400\n", metres, "in metres"},
      {"m,A,B,C\nA,0,1200,0\nB,1200,0,3400\nC,0,3400,0\n", metres, "from metres"},
      {"The last mile\nA,B,120\nB,C,340\n", plain, "Skipped 1 line"},
      {"// source target km\nA B 120\nB C 340\n", plain, ""},
      {"A B 120\n# B D 7\nB C 340\n", plain, "Skipped 1 comment: \"B D 7\""},
      {"from,to,span_length_km,spans,length\nA,B,60,2,120\nB,C,85,4,340\n", plain,
       "named like a length: \"span_length_km\""},
      {"from,to,Cable length (km),cost\nA,B,120,9\nB,C,340,15\n", plain,
       "Ignored 1 column: \"cost\""},
      {"Edge_ID,Source,Destination,Computed Length (km)\n1,A,B,120\n2,B,C,340\n", plain,
       "Read \"Computed"},
      {"A B {'weight': np.float64(120.0)}\nB C {'a': 'x, y: z', 'weight': np.int64(340)}\n", plain,
       "weight"},
      {"A,B,{'Length (km)': 120}\nB,C,{'Length (km)': 340, 'pos': (1, 2)}\n", plain, ""},
      {"from,to,km,notes\nA,B,120,\"leased\nends 2030\nsee "
       "contract\"\nB,C,340,\"own\naerial\nnew\"\n",
       plain, "notes"},
      {",,east,,west,\nNode A,Node Z,Distance (km),Fiber type,Distance (km),Fiber type\n"
       "A,B,110,SSMF,120,SSMF\nB,C,340,SSMF,,\n",
       plain, "unequal directions: A – B"},
      {"| from | to | km |\n|---|---|---|\n| A | B | 120 |\n| B | C | 340 |\n", plain, ""},
  });
}

TEST(TableGuesses, OtherNumbersAreNoLengths) {
  const char* none = "A-B 100, B-C 100";
  expect_networks({
      {"Source,Target,Type,Id,Label,Weight\nA,B,Undirected,0,,1\nB,C,Undirected,1,,1.0\n", none,
       "is 1 for every link"},
      {"from,to,wavelengths\nA,B,80\nB,C,96\n", none, "No column was read as the length"},
      {"head,tail,channels\nA,B,80\nB,C,96\n", none, "Ignored 1 column: \"channels\""},
      {"from,to,Loss (dB/km)\nA,B,0.2\nB,C,0.3\n", none, "Ignored 1 column"},
      {"from,to,length (ft)\nA,B,8000\nB,C,9600\n", none, "named like a length"},
      {"from,to,queue_length\nA,B,80\nB,C,96\n", none, "Ignored 1 column"},
      {"from,to,capacity\nA,B,80\nB,C,96\n", none, "Ignored 1 column"},
      {"A B 1\nB C 1\n", none, "the third column, which is 1 for every link"},
      {"from,to,value\nA,B,1\nB,C,1\n", none, "\"value\", which is 1 for every link"},
      {"from,to,km\nA,B,1\nB,C,1\n", "A-B 1, B-C 1", ""},
  });
}

TEST(TableGuesses, AThirdColumnMayNameTheLengthLoosely) {
  for (const std::string name :
       {"Length (approx.)", "Length (est)", "Length (one way)", "distance (air)", "Length_1",
        "Haversine", "d_ij", "w_ij", "Longitud"}) {
    const std::string file = "from,to," + name + "\nA,B,120\nB,C,340\n";
    const std::string note = "Read \"" + name + "\" as the length in kilometres.";
    expect_networks({{file.c_str(), "A-B 120, B-C 340", note.c_str()}});
  }
}

TEST(TableGuesses, HeadersAndTotalsAreNoLinksInSilence) {
  expect_networks({
      {"0,1,2\nA,B,120\nB,C,340\n", "A-B 120, B-C 340", "Skipped 1 line above the data: \"0 1 2\""},
      {"0,1\nA,B\nB,C\n", "A-B 100, B-C 100", "Skipped 1 line above the data: \"0 1\""},
      {"0,1,2\n1,2,120\n2,3,340\n3,1,50\n", "0-1 2, 1-2 120, 2-3 340, 3-1 50", "as pandas does"},
      {"0,1\n1,2\n2,3\n3,1\n", "0-1 100, 1-2 100, 2-3 100, 3-1 100", "as pandas does"},
      {"from,to\nA,B\nFrom,To\nB,C\n", "A-B 100, B-C 100", "Skipped 1 repeat of the header"},
      {"from,to,km\nA,B,5\nfrom,to,km\nB,C,6\n", "A-B 5, B-C 6", "Skipped 1 repeat of the header"},
      {"from,to,km\nA,B,5\nTotal,1 link,5\n", "A-B 5, Total-1 link 5", "row of totals: \"Total\""},
  });
  EXPECT_EQ(as_matrix("0,1,2\nA,B,5\nB,C,7\n").rows, "A,B,5 B,C,7");
  EXPECT_THAT(as_matrix("0,1,2\n1,2,5\n", {"0", "1", "2", "3"}).notes, HasSubstr("as pandas does"));
}

TEST(TableGuesses, FaultyCellsAreRefusedWhereTheyStand) {
  for (const auto& [text, message] : std::vector<Refusal>{
           {",A,B,C\nA,0,120,#N/A\nB,120,0,340\nC,#N/A,340,0\n", "Line 2: a length is \"#N/A\""},
           {",A,B,C\nA,0,120,?\nB,120,0,tbd\nC,??,340,0\n", "Line 2: a length is \"?\""},
           {"A,B,C\n0,120,?\n120,0,340\n?,340,0\n", "Line 2: a length is \"?\""},
           {",A,B,C,D\nA,0,1,?,7\nB,1,0,3,?\nC,?,3,0,5\nD,7,?,5,0\n", "Line 2: a length is \"?\""},
           {"A B {'km': 5}\nB C {km: 6}\nC A {'km': 7}\n", "Line 2: \"km\" is not a key"},
           {"A B {'km': 5\nB C {'km': 6}\n",
            "Line 1: a line must hold two nodes and then a dictionary"},
           {"A B {'km': 5} 7\nB C {'km': 6}\n", "Line 1: a line must hold two nodes"},
           {"A {'km': 5}\nB C {'km': 6}\n", "Line 1: a line must hold two nodes"},
       }) {
    EXPECT_THAT(import_refusal(text), HasSubstr(message)) << text;
  }
}

TEST(TableGuesses, MatricesAreReadHoweverTheyMarkNoLink) {
  const char* five = "0-1 100, 0-3 400, 1-2 200, 2-3 300, 3-4 50";
  const char* named = "A-B 5, A-C 7, B-C 6";
  expect_networks({
      {"0 100 inf 400 inf\n100 0 200 inf inf\ninf 200 0 300 inf\n400 inf 300 0 50\ninf inf inf 50 "
       "0\n",
       five, "Read inf as no link"},
      {"0,100,,400,\n100,0,200,,\n,200,0,300,\n400,,300,0,50\n,,,50,0\n", five, "Numbered"},
      {"0\n100 0\n0 200 0\n400 0 300 0\n0 0 0 50 0\n", "1-0 100, 2-1 200, 3-0 400, 3-2 300, 4-3 50",
       "Numbered"},
      {"0 100 9999\n100 0 200\n9999 200 0\n", "0-1 100, 0-2 9999, 1-2 200",
       "often stands for no link"},
      {"A,B,C\n0,5,7\n5,0,6\n7,6,0\n", named, ""},
      {"# A,B,C\n0,5,7\n5,0,6\n7,6,0\n", named, ""},
      {"A,0,5,7\nB,5,0,6\nC,7,6,0\n", named, ""},
      {"0,1,2\n0,5,7\n5,0,6\n7,6,0\n", "0-1 5, 0-2 7, 1-2 6", ""},
      {"node,1,2,3\n1,0,5,7\n2,5,0,6\n3,7,6,0\n", "1-2 5, 1-3 7, 2-3 6", ""},
  });
}

TEST(TableGuesses, TwoReadingsAreBothNamed) {
  for (const auto& [text, message] : std::vector<Refusal>{
           {"0,1,2,3\n1,0,100,0\n2,100,0,200\n3,0,200,0\n",
            "the names of the nodes, in a matrix of 3 nodes, or values, in one of 4"},
           {"4 3\n1 2\n2 3\n1 4\n", "could be the counts of nodes and links, or a link"},
           {",A,B,Sum\nA,0,5,5\nB,5,0,5\nSum,5,5,\n", "\"Sum\" could be totals, or a node"},
           {",A,B,All\nA,0,5,5\nB,5,0,5\nAll,5,5,10\n",
            "Line 4: this row, which does not end in 0, could be totals"},
           {"0 1\n2 0\n", "a matrix of 2 nodes, or a list of 2 links"},
           {"0 1 2\n1 2 3\n2 3 1\n3 1 3\n", "could be a node, or an index"},
           {"a 1 2 120\na 2 3 340\na 3 1 560\n", "could be a node, or an index"},
           {"A,B,12,5\nB,C,13\nB,D,14,5\n", "4 columns and no header"},
           {"from,to,span_length,spans\nA,B,80,2\n", "of the link, or of each of its spans"},
           {"In miles\nAll in km\nA,B,5\nB,C,6\n", "two units"},
           {"c ring\np sp 3 3\na 1 2 120\na 2 3 340\na 3 1 560\n",
            "Line 2: the file is in the DIMACS"},
           {"0 5 1e9\n5 0 6\n1e9 6 0\n", "often stands for no link"},
           {"0 5 0 9\n5 0 6 0\n0 6 0 7\n9 0 7 0\n1 1 1 1\n", "4 columns but 5 rows"},
           {"0 5 0 9\n5 0 6 0\n0 G 0 7\n9 0 7 0\n", "Line 3: a length is \"G\""},
       }) {
    EXPECT_THAT(import_refusal(text), HasSubstr(message)) << text;
  }
}

TEST(TrafficGuesses, EveryFormGivesItsRows) {
  for (const char* text :
       {"source,target,Demand (Gbps)\nA,B,5\nB,C,7\n", "# dst src traffic_erlang\nB A 5\nC B 7\n",
        "To\\From,A,B\nB,5,0\nC,0,7\n", "from/to,B,C\nA,5,0\nB,0,7\n",
        "```csv\nsource,target,weight\nA,B,5\nB,C,7\n```\n",
        "source,target,weight,demand\nA,B,5,5\nB,C,7,7\n",
        "From node,To node,Demand\n,,Gb/s\nA,B,5\nB,C,7\n",
        "D,C,B,A\n0,0,0,0\n0,0,0,0\n0,7,0,0\n0,0,5,0\n",
        "# D C B A\n0 0 0 0\n0 0 0 0\n0 7 0 0\n0 0 5 0\n", "Gbps,B,C\nA,5,NaN\nB,,7\n",
        R"([{"source":"A","target":"B","weight":5},{"source":"B","target":"C","weight":7}])"}) {
    EXPECT_EQ(as_matrix(text).rows, "A,B,5 B,C,7") << text;
  }
  EXPECT_EQ(as_matrix("1,2,3,4\n2,1,5,6\n3,5,1,7\n4,6,7,1\n", {"1", "2", "3", "4"}).rows,
            "1,2,2 1,3,3 1,4,4 2,1,2 2,3,5 2,4,6 3,1,3 3,2,5 3,4,7 4,1,4 4,2,6 4,3,7");
  EXPECT_EQ(as_matrix("0,1,2,3\n0,2,1,3\n2,0,3,1\n1,3,0,2\n3,1,2,0\n", {"0", "1", "2", "3"}).rows,
            "0,1,2 0,2,1 0,3,3 1,0,2 1,2,3 1,3,1 2,0,1 2,1,3 2,3,2 3,0,3 3,1,1 3,2,2");
  for (
      const char* text :
      {"Arrival time (s),Holding time (s),Source,Destination,Bit rate (Gbps)\n0.5,90,A,B,100\n",
       "```\ntime,holding,source,target,gbps\n0.5,90,A,B,100\n```",
       "start_s,end,duration_min,src,dst,rate_mbps\n0.5,90.5,1.5,A,B,100000\n",
       "time;holding;from;to;rate\ns;ms;;;Tb/s\n0,5;90000;A;B;0,1\n",
       R"([{"time":0.5,"holding":90,"source":"A","target":"B","gbps":100}])",
       R"({"request":0,"time":0.5,"holding":90,"source":"A","target":"B","gbps":100,"working":{"km":5}})"}) {
    EXPECT_EQ(as_requests(text).rows, "0.5,90,A,B,100") << text;
  }
}

TEST(TrafficGuesses, NoCellIsDroppedInSilence) {
  EXPECT_THAT(as_matrix("Plan\n# old\nfrom,to,demand,year\nA,B,5,2030\n").notes,
              testing::AllOf(HasSubstr("\"Plan\""), HasSubstr("\"old\""), HasSubstr("\"year\"")));
  for (const auto& [text, message] : std::vector<Refusal>{
           {"source,target,weight\nA,B,0,5\n", "Line 2: there are 4 cells"},
           {",A,B,Total\nA,0,5,5\nB,6,0,6\nTotal,6,5,11\n", "\"Total\" could be totals"},
           {"target,A,B\nA,0,5\nB,6,0\n", "the rows could be targets or sources"},
           {"target/source,A,B\nA,0,5\nB,6,0\n", "the rows could be targets or sources"},
           {"source,target,weight,demand\nA,B,1,10\n",
            "\"weight\" and \"demand\" could mean the same"},
           {"source,target,weight\n1,B,5\n", R"(no node "1". The nodes are "A", "B", "C", "D".)"},
           {"A,B,1\nB,C,1,5\n", "Line 2: there are 4 cells"},
           {",A,B\nA,0,0,5\nB,1,0\n", "Line 2: this row of the matrix has 4 cells"},
           {"A,B,X,D\n0,1,1,1\n1,0,1,1\n1,1,0,1\n1,1,1,0\n", "no node \"X\""},
           {"0 1 1 1 1\n1 0 1 1 1\n1 1 0 1 1\n1 1 1 0 1\n1 1 1 1 0\n", "the network has 4 nodes"},
           {"from,to,km\nA,B,5\n",
            "no column named weight or demand. It must hold each pair's amount of traffic."},
       }) {
    EXPECT_THAT(as_matrix(text).rows, HasSubstr(message)) << text;
  }
  EXPECT_EQ(as_matrix("target,A,B\nA,0,5\nB,5,0\n").rows, "A,B,5 B,A,5");
  EXPECT_THAT(as_matrix("from,to,demand\nBon,Ulm,5\n", {"Bonn", "Ulm"}).rows,
              HasSubstr("Did you mean \"Bonn\"?"));
  EXPECT_THAT(as_matrix("1,2,3\n2,3,4\n3,1,5\n", {"1", "2", "3"}).rows,
              HasSubstr("square table of 3 nodes, or 3 rows"));
  for (const auto& [text, message] : std::vector<Refusal>{
           {"time,holding,source,target,gbps\n0,1,A,B,12,5\n", "Line 2: there are 6 cells"},
           {"time,holding,source,target,Bandwidth (GHz)\n0,1,A,B,50\n",
            "\"Bandwidth (GHz)\" is not a bit rate"},
           {"time (slots),holding (s),source,target,gbps\n0,1,A,B,50\n",
            "cannot convert \"holding (s)\""},
           {"arrival,departure,source,target,gbps\n0,1,A,B,50\n",
            "no column named holding. It must hold how long each request lasts"},
           {"{\"time\":0,\"holding\":1,\"source\":\"A\",\"target\":\"B\",\"gbps\":10}\n{\"time\":",
            "Line 2: "},
       }) {
    EXPECT_THAT(as_requests(text).rows, HasSubstr(message)) << text;
  }
}

TEST(FileKinds, WhatWeWriteOpensOnlyAsWhatItIs) {
  const std::string results = "algorithm,label,load,runs,rejected,blocking\nksp,KSP,1,10,3,0.1\n";
  const std::string requests = file_bytes(EONLAB_SOURCE_DIR "/tests/fixtures/v1/requests.csv");
  const std::string matrix = file_bytes(EONLAB_SOURCE_DIR "/tests/fixtures/v1/matrix.csv");
  const std::string trace =
      repeated(R"({"request":0,"time":1,"holding":2,"source":"A","target":"B","gbps":10})"
               "\n",
               2);
  const std::string listed = R"([{"source": "A", "target": "B}", "weight": 5}])";
  for (const auto& [file, kind, name] : std::vector<std::tuple<std::string, FileKind, const char*>>{
           {results, FileKind::results_table, "This is a table of results"},
           {requests, FileKind::request_list, "This is a request list"},
           {trace, FileKind::request_list, "This is a request list or a trace"},
           {matrix, FileKind::traffic_matrix, "This is a traffic matrix"},
           {listed, FileKind::traffic_matrix, "This is a traffic matrix"},
           {"from,to,demand\nA,B,5\n", FileKind::traffic_matrix, "This is a traffic matrix"},
           {"Traffic in 2030\n,A,B\nA,0,5\nB,6,0\n", FileKind::traffic_matrix,
            "This is a traffic matrix"},
       }) {
    SCOPED_TRACE(file);
    EXPECT_EQ(kind_of(file), kind);
    EXPECT_THAT(import_refusal(file), HasSubstr(name));
    if (kind != FileKind::traffic_matrix) {
      EXPECT_THAT(as_matrix(file).rows, HasSubstr(name));
    }
    if (kind != FileKind::request_list) {
      EXPECT_THAT(as_requests(file).rows, HasSubstr(name));
    }
  }
}

TEST(FileKinds, OnlyWhatTheContentShowsIsClaimed) {
  for (const char* file :
       {"eonlab/north.json", "gml/north.gml", "graphml/north.graphml", "gnpy/north.json",
        "link_list/north.csv", "link_list/rl_gym.txt", "link_list/networkx.txt", "matrix/north.net",
        "sndlib_native/north.txt"}) {
    EXPECT_EQ(kind_of(fixture(file)), FileKind::network) << file;
  }
  for (const char* text :
       {"source,target,weight\nA,B,5\nB,A,5\n", "A,B,5\nB,C,6\n", "0 5 7\n5 0 6\n7 6 0\n"}) {
    EXPECT_EQ(kind_of(text), FileKind::network_or_traffic_matrix) << text;
  }
  EXPECT_EQ(kind_of(R"({"topology": "us26", "algorithms": []})"), FileKind::study);
  EXPECT_EQ(kind_of(R"({"topology": "us26" "Loads" : [1,]})"), FileKind::study);
  EXPECT_EQ(
      kind_of(
          R"({"nodes": [{"id": 1, "loads": 2}, {"id": 2}], "links": [{"source": 1, "target": 2}]})"),
      FileKind::network);
  EXPECT_EQ(kind_of("graph { a -- b [km=5]; b -- c [km=7] }"), FileKind::network);
  for (const char* text : {"", "hello world", "%PDF-1.4", "{\"a\":"})
    EXPECT_EQ(kind_of(text), FileKind::unknown) << text;
}

}  // namespace
}  // namespace eonlab
