// Link lists and matrices as people type them and as spreadsheets save them.

#include "topology/helpers.h"

namespace eonlab {
namespace {

using testing::AllOf;
using testing::HasSubstr;

TEST(LinkLists, EveryWayOfWritingOneGivesTheSameLinks) {
  for (const char* text : {
           "from,to,km\nRiga,Tartu,245.5\nTartu,Oulu,1200\n",
           "from;to;km\nRiga;Tartu;245,5\nTartu;Oulu;1200\n",
           "from;to;km\nRiga;Tartu;245,5\nTartu;Oulu;1.200\n",
           "from;to;km\nRiga;Tartu;245.5\nTartu;Oulu;1 200\n",
           "from,to,km\nRiga,Tartu,245.5\nTartu,Oulu,\"1,200\"\n",
           "from,to,km\nRiga,Tartu,\"245,5\"\nTartu,Oulu,1.2E+03\n",
           "from\tto\tkm\nRiga\tTartu\t245,5\nTartu\tOulu\t1200\n",
           "from|to|km\nRiga|Tartu|245.5\nTartu|Oulu|1200\n",
           "sep=;\nfrom;to;km\nRiga;Tartu;245,5\nTartu;Oulu;1200\n",
           "\"from\",\"to\",\"km\"\n\"Riga\",\"Tartu\",\"245.5\"\n\"Tartu\",\"Oulu\",\"1200\"\n",
           " FROM , To , KM \n Riga , \"Tartu\" , 245.5 \nTartu\u00A0,Oulu,1200 km\n",
           "Distance (km),Target node,Source node\n245.5,Tartu,Riga\n1200,Oulu,Tartu\n",
           "id,src,dst,capacity,length_m\n1,Riga,Tartu,40,245500\n2,Tartu,Oulu,40,1200000\n",
           ",node_a,node_b,weight\n0,Riga,Tartu,245.5\n1,Tartu,Oulu,1200\n",
           "Baltic links\n\nfrom,to,km\n\nRiga,Tartu,245.5\n,,\nTartu,Oulu,1200\n,,\n",
           "Links, as built\nChecked, twice\nfrom;to;km\nRiga;Tartu;245,5\nTartu;Oulu;1200\n",
           "Links from north to south\nfrom to length (km)\nRiga Tartu 245.5\nTartu Oulu 1200\n",
           "# A remark, with commas, too\nfrom,to,km,,\nRiga,Tartu,245.5,,\nTartu,Oulu,1200,,\n",
           "Von;Nach;Entfernung\nRiga;Tartu;245,5\nTartu;Oulu;1200\n",
           "Origen,Destino,Kilometraje\nRiga,Tartu,245.5\nTartu,Oulu,1200\n",
           "km,here,there\n245.5,Riga,Tartu\n1200,Tartu,Oulu\n",
           "Riga,Tartu,245.5\nTartu,Oulu,1200\n",
           "```csv\nfrom,to,km\nRiga,Tartu,245.5\nTartu,Oulu,1200\n```\n",
           "from,to,length\n,,m\nRiga,Tartu,245500\nTartu,Oulu,1200000\n",
           "Riga Tartu 245,5\nTartu Oulu 1200\n",
           "Riga  Tartu 245.5 # the old road\nTartu \t Oulu 1200 km\n",
       }) {
    EXPECT_EQ(imported_links(text), "Riga-Tartu 245.5, Tartu-Oulu 1200") << text;
  }
}

TEST(LinkLists, NodesNamedLikeColumnsAreNotAHeader) {
  EXPECT_EQ(imported_links("A,B,5\nB,C,6\n"), "A-B 5, B-C 6");
  EXPECT_EQ(imported_links("A,B\nB,C\nC,A\n"), "A-B 100, B-C 100, C-A 100");
  EXPECT_EQ(imported_links("a,b,km\nx,y,5\n"), "x-y 5");
  EXPECT_EQ(imported_links("a,b,km\na,b,5\nb,c,6\n"), "a-b 5, b-c 6");
  EXPECT_EQ(imported_links("from,to\nA,B\nC,D\n"), "A-B 100, C-D 100");
  EXPECT_EQ(imported_links("from,to,km\nfrom,to,5\n"), "from-to 5");
}

TEST(LinkLists, CountsAboveTheLinksAreCheckedAndAddLoneNodes) {
  EXPECT_EQ(imported_links("3 2\n1 2 50\n2 3 60\n"), "1-2 50, 2-3 60");
  EXPECT_EQ(imported_links("Network of 2024\n1 2 50\n2 3 60\n"), "1-2 50, 2-3 60");
  EXPECT_EQ(import_topology("4\n2\n1 2 50\n2 3 60\n").topology.nodes.size(), 4U);
  EXPECT_THAT(imported_notes("3\n3\n1 2 50\n2 3 60\n"), HasSubstr("announces 3 links but holds 2"));
  EXPECT_EQ(imported_links("1 2\t50\n2\t3\t60\n3\t1 70\n"), "1-2 50, 2-3 60, 3-1 70");
}

TEST(LinkLists, NumberedNodesComeInTheirOrder) {
  const Topology topology = import_topology("10 2 5\n2 9 5\n").topology;
  EXPECT_EQ(topology.nodes[0].name + topology.nodes[1].name + topology.nodes[2].name, "2910");
  EXPECT_EQ(imported_links("1.0 2.0 5.0\n2 3.0e+00 6\n"), "1-2 5, 2-3 6");
}

TEST(LinkLists, WhatIsSkippedOrDoubtfulIsNoted) {
  EXPECT_EQ(imported_notes("from,to,km\nA,B,5\n"), "");
  EXPECT_THAT(
      imported_notes("My links\nfrom,to,km,owner\nRiga,riga,5,x\n"),
      AllOf(HasSubstr("Skipped 1 line above the data: \"My links\""),
            HasSubstr("Ignored 1 column: \"owner\""), HasSubstr("\"riga\" beside \"Riga\"")));
  EXPECT_THAT(imported_notes("Malmö,Lund,5\nLund.,Malmo\u0308,6\n"),
              HasSubstr("2 names much like"));
  EXPECT_EQ(imported_links("from,to,capacity\nA,B,400\n"), "A-B 100");
  EXPECT_EQ(imported_links("from,to,miles\nA,B,100\n"), "A-B 160.934");
}

TEST(LinkLists, WhatIsAmbiguousOrFaultyIsRefusedWithItsLine) {
  for (const auto& [text, message] : std::vector<std::pair<const char*, const char*>>{
           {"from,to,km\nA,B,5\nB,C,\"1,200\"\n",
            "Line 3: the length \"1,200\" could be 1.2 or 1200"},
           {"from;to;km\nA;B;1.200\n", "Line 2: the length \"1.200\" could be 1.2 or 1200"},
           {"from,to,km\nA,B,12,5\n", "Line 2: there are 4 cells"},
           {"from,to,km\nA,B,far\n", "Line 2: the length is \"far\", not a number"},
           {"from,to,km\nA,B,nan\n", "Line 2: the length is \"nan\", not a number"},
           {"from,to,km\nA,B,-4\n", "Line 2: the link from \"A\" to \"B\" is -4 km long"},
           {"from,to,length\nA,B,514000\n", "is it in metres?"},
           {"from,to,km\nA,B,5\nTotal,,5\n", "Line 3: a link needs two nodes"},
           {"from,to,km\n\"A,B,5\nB,C,6\n", "Line 2: a quote is opened and never closed"},
           {"from,to,length,distance\nA,B,5,6\n",
            "Line 1: the columns \"length\" and \"distance\""},
           {"A B 1OO\nB C 5\nC A 6\n", "Line 1: the length is \"1OO\""},
           {"A B 1OO\nB C 5\nC D 6\n", "Line 1: the length is \"1OO\""},
           {"New York Boston 300\nBoston Albany 270\nAlbany Troy 9\n", "Line 1: there are 4 cells"},
           {"1 1 2 50\n2 2 3 60\n3 3 1 70\n", "Line 1: the table has 4 columns and no header"},
           {"name,lon,lat\nRiga,24.1,56.9\nOulu,25.5,65\n", "lists places, not links"},
           {"from,to,km\n", "no links"},
           {",A,B,C,D\nA,,1,2,3\nC,2,4,,6\nB,1,,4,5\nD,3,5,6,\n",
            "Line 1: a matrix needs the same names"},
           {"Dear reader, this is\nnot a network at all.\n", "no known format"},
           {"hello world\n", "no known format"},
           {"*Vertices 2\n1 \"a\"\n", "Pajek"},
       }) {
    EXPECT_THAT(import_refusal(text), HasSubstr(message)) << text;
  }
}

TEST(LengthMatrices, AreToldFromListsOfTheSameShape) {
  EXPECT_EQ(imported_links("0 5 7\n5 0 6\n7 6 0\n"), "0-1 5, 0-2 7, 1-2 6");
  EXPECT_EQ(imported_links("0 1 5\n1 2 6\n2 0 7\n"), "0-1 5, 1-2 6, 2-0 7");
  EXPECT_EQ(imported_links("1 2 3\n2 3 9\n3 1 9\n"), "1-2 3, 2-3 9, 3-1 9");
  EXPECT_EQ(imported_links("2\n2\n0 80\n80 0\n"), "0-1 80");
  EXPECT_EQ(imported_links("0;5,5;0\n0;0;6\n0;0;0\n"), "0-1 5.5, 1-2 6");
  EXPECT_EQ(imported_links("0 1 0\n1 0 1\n0 1 0\n"), "0-1 100, 1-2 100");
}

// Otherwise an exported list could be read back as a matrix.
TEST(LengthMatrices, AHeaderMakesASquareOfNumbersAList) {
  EXPECT_EQ(imported_links("from,to,km\n0,1,5\nx,0,6\n2,1,0\n"), "0-1 5, x-0 6, 2-1 0");
  EXPECT_EQ(imported_links("from to km\n0 1 5\n2 0 6\n2 1 0\n"), "0-1 5, 2-0 6, 2-1 0");
  EXPECT_EQ(imported_links("Lengths from row to column\n0 5 7\n5 0 6\n7 6 0\n"),
            "0-1 5, 0-2 7, 1-2 6");
}

TEST(LengthMatrices, OneThatIsNotSquareIsRefused) {
  const std::string rows = "0 5 0 0 9\n5 0 6 0 0\n0 6 0 7 0\n0 0 7 0 8\n";
  EXPECT_THAT(import_refusal(rows), HasSubstr("Line 4: the matrix has 5 columns but 4 rows"));
  EXPECT_THAT(import_refusal(rows + "9 0 0 8\n"),
              HasSubstr("Line 5: this row of the matrix has 4"));
  EXPECT_THAT(import_refusal("4\n8\n0 5 0 9\n5 0 6 0\n0 6 0 7\n"), HasSubstr("must be square"));
}

}  // namespace
}  // namespace eonlab
