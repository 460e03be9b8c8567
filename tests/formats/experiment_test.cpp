#include "formats/experiment/fields.h"
#include "formats/experiment/number_list.h"
#include "formats/experiment/request_list.h"
#include "formats/experiment/settings.h"
#include "formats/experiment/traffic_matrix.h"
#include "study_support.h"

namespace eonlab::testing_studies {
namespace {

using ::testing::ElementsAre;
using ::testing::HasSubstr;

const std::string triangle =
    R"("topology": {"nodes": [{"name": "Łódź"}, {"name": "=B, \"x\""}, {"name": "#C"}],
  "links": [{"from": "Łódź", "to": "#C", "km": 1.5}]})";

TEST(ExperimentFile, FillsInThePapersDefaults) {
  const Experiment experiment =
      read_experiment(R"({"topology": "euro28", "algorithms": ["pf-mbl"], "loads": [80]})");
  EXPECT_EQ(experiment_to_json(experiment), parse_json(R"({"version": 1, "topology": "euro28",
    "algorithms": [{"id": "pf-mbl", "k": 5, "sharing": "safe"}], "loads": [80], "sweep": null,
    "slots": 320, "guard": 1, "slot_gbps": 12.5, "modulations": [
      {"name": "BPSK", "level": 1, "reach_km": null}, {"name": "QPSK", "level": 2, "reach_km": 2000},
      {"name": "8-QAM", "level": 3, "reach_km": 1000}, {"name": "16-QAM", "level": 4, "reach_km": 500}],
    "gbps": {"min": 20, "max": 200}, "holding_cap": null, "disjoint": "link", "two_way": false,
    "traffic_matrix": null, "request_list": null, "requests": 50000, "warmup": 1000, "runs": 10, "seed": 1,
    "precision": null, "precision_metric": "blocking", "max_runs": 200})"));
  EXPECT_EQ(dump_json(settings_of(experiment)),
            R"({"topology":"euro28","algorithms":"pf-mbl","loads":"80"})");
}

TEST(ExperimentFile, ReadsAsPeopleSaveIt) {
  const std::string expected =
      write_experiment(small_experiment(R"("slot_gbps": 6.25, "requests": 20000)"));
  const std::string typed =
      "{ // A comment\r\n\r\n"
      R"( "Runs": 3.0, " Loads ": "20; 40", "ALGORITHMS": [" KSP", {"Id": "Two_Step", "FIT": "First"}],
          "Topology": "NSFNet ", "slots": "64", "Slot-Gbps": "6,25", "requests": "20,000", "warm_up": 5e1})";
  EXPECT_EQ(write_experiment(read_experiment(typed)), expected);
  EXPECT_EQ(write_experiment(read_experiment("\xEF\xBB\xBF" + typed)), expected);
  std::string utf16 = "\xFF\xFE";
  for (const char c : typed) utf16 += std::string{c, '\0'};
  EXPECT_EQ(write_experiment(read_experiment(utf16)), expected);
}

TEST(ExperimentFile, SurvivesFilesAndSettingsExactly) {
  for (
      const std::string& changes : std::vector<std::string>{
          R"("algorithms": "pf-mbl:k=2:sharing=unrestricted, mixed:share=0.1", "seed": 9007199254740991)",
          R"("gbps": {"values": [2.5, 40], "weights": [0.1, 3]}, "holding_cap": 2, "two_way": true)",
          R"("gbps": [100], "loads": [0.000001, 0.1, 1000000], "precision": "5%", "max_runs": 7, "disjoint": "node")",
          R"("modulations": [{"name": "a:b, c", "level": 2, "reach_km": 0.5}], "sweep": "k:1-3")",
          R"("modulations": "DP QPSK:2:2000.5", "sweep": {"setting": "slots", "values": [8, 4096]})",
          triangle +
              R"(, "traffic_matrix": [{"source": "#C", "target": "=B, \"x\"", "weight": 1.234}])",
          triangle + R"(, "loads": null, "requests": null, "warmup": null, "request_list": [
             {"time": 0.1, "holding": 1e-7, "source": "Łódź", "target": "#C", "gbps": 1.125}])"}) {
    const Experiment experiment = small_experiment(changes);
    const std::string file = write_experiment(experiment);
    EXPECT_EQ(write_experiment(read_experiment(file)), file);
    const Json settings = settings_of(experiment);
    for (const Json& text : settings) EXPECT_TRUE(text.is_string());
    EXPECT_EQ(write_experiment(experiment_from_settings(settings)), file);
  }
}

TEST(ExperimentFile, RefusalsNameTheFieldAndTheValue) {
  const std::string list = R"("request_list": "time,holding,source,target,gbps\n0,1,A,B,1",
      "topology": {"nodes": [{"name": "A"}, {"name": "B"}],
      "links": [{"from": "A", "to": "B", "km": 1}]})";
  const std::vector<std::array<std::string, 3>> cases = {
      {R"("laods": [1])", "", R"("laods" in the experiment. Did you mean "loads")"},
      {R"("Slots": 1)", "", "twice"},
      {R"("version": 2, "novelty": 1)", "version", "version is 2"},
      {R"("topology": null)", "topology", "missing"},
      {R"("topology": "euro29")", "topology", R"(Did you mean "euro28")"},
      {R"("topology": 5)", "topology", "topology"},
      {R"("algorithms": [])", "algorithms", "from 1 to 32"},
      {R"("algorithms": ["bb-cots"])", "algorithms", "bb-cost"},
      {R"("algorithms": [7])", "algorithms", "not 7"},
      {R"("algorithms": "ksp, ksp:k=5")", "algorithms", "twice"},
      {R"("algorithms": "ksp:k")", "algorithms", "with a value"},
      {R"("algorithms": [{"id": "ksp", "k": 0}])", "algorithms", "not 0"},
      {R"("algorithms": [{"id": "bb-cost", "k": 3}])", "algorithms", R"(no option "k")"},
      {R"("algorithms": "bb-cast")", "algorithms", R"(Did you mean "bb-cost")"},
      {R"("algorithms": "ksp:k=2.5")", "algorithms",
       "k of ksp must be a whole number from 1 to 100"},
      {R"("algorithms": "ksp:k=five")", "algorithms", R"(not "five")"},
      {R"("algorithms": [{"id": "swp", "sharing": 1}])", "algorithms", "one of safe, unrestricted"},
      {R"("algorithms": "pf-mbl:fit=last")", "algorithms", R"(no option "fit")"},
      {R"("loads": [80, -1])", "loads", "not -1"},
      {R"("loads": [80, 80])", "loads", "80 twice"},
      {R"("loads": "80, lots")", "loads", R"("lots")"},
      {R"("loads": "1,000")", "loads", R"("000")"},
      {R"("loads": "200-80")", "loads", "lower end"},
      {R"("loads": "1-1000000 by 0.000000000001")", "loads", "500 values"},
      {R"("slots": 4097)", "slots", "from 1 to 4096, not 4097"},
      {R"("slots": 1.5)", "slots", "whole"},
      {R"("slots": true)", "slots", "not true"},
      {R"("guard": 64)", "guard", "no slot"},
      {R"("slot_gbps": "1,250")", "slot_gbps", "thousands or decimals"},
      {R"("requests": "50.000")", "requests", "thousands or decimals"},
      {R"("requests": 50)", "warmup", "no request to count"},
      {R"("seed": 9007199254740993)", "seed", "whole number"},
      {R"("runs": 100000)", "runs", "200,000 runs"},
      {R"("runs": 1000, "requests": 1e10)", "requests", "in all"},
      {R"("loads": "1-500 by 1", "sweep": "slots:10-20 by 1")", "sweep", "5,000 points"},
      {R"("gbps": {"min": 9, "max": 3})", "gbps", "9 down to 3"},
      {R"("gbps": {"values": [1, 2], "weights": [1]})", "gbps", "2 numbers"},
      {R"("gbps": "1:0, 2:0")", "gbps", "all 0"},
      {R"("gbps": {"min": 1, "values": [2]})", "gbps", "either"},
      {R"("modulations": "A:1, B:1")", "modulations", "same name or level"},
      {R"("modulations": [{"name": "A", "level": 1, "reach": 5}])", "modulations", "reach_km"},
      {R"("disjoint": "edge")", "disjoint", "link, fibre, node"},
      {R"("disjoint": "fibre", "two_way": true)", "two_way", "cannot"},
      {R"("sweep": "share:0,1")", "sweep", R"(not "share")"},
      {R"("sweep": "guard:0,64")", "sweep", "no slot"},
      {R"("sweep": "k:0,1")", "sweep", "not 0"},
      {R"("sweep": "k:1,2", "algorithms": "ksp:k=3")", "sweep", "Remove one"},
      {R"("precision": 0.1, "max_runs": 2)", "max_runs", "below runs"},
      {R"("traffic_matrix": "demands.csv")", "traffic_matrix", "cannot be reached"},
      {list, "loads", "no effect"},
      {list + R"(, "loads": null)", "requests", "1 request"},
  };
  for (const auto& [changes, field, words] : cases) {
    const Json study = small_study(changes);
    const InputError error = refusal_of([&] { return experiment_from_json(study); });
    EXPECT_THAT(error.what(), HasSubstr(words)) << changes;
    EXPECT_THAT(error.what(), HasSubstr(field)) << changes;
    EXPECT_EQ(error.field(), field) << changes;
  }
}

TEST(ExperimentFile, AnyValueInAnyFieldIsReadOrRefused) {
  for (const Field& field : fields()) {
    for (const char* value :
         {"[]", "{}", "[[]]", "[{}]", "[null]", "-1", "1e300", "true", R"(":")", R"(",")", R"("[")",
          R"("{")", R"("1-")", R"("\n")", R"("a\nb")", R"("1:")", R"(": :")"}) {
      Json study = small_study();
      study[field.key] = parse_json(value);
      EXPECT_NO_THROW(refusal_of([&] { return experiment_from_json(study); }))
          << field.key << value;
    }
  }
}

TEST(NumberList, TakesListsAndRanges) {
  for (const char* text :
       {"80,100,120", "80, 100, 120", " 80 100\t120 ", "80;100;120;", "[80, 100, 120]",
        "80-120 by 20", "80 – 120 step 20", "80..120/20", "80 TO 120 BY 20", "80-120:20",
        "80:120:20", "80:20:120", "80, 100-125 by 20", "8e1 1e+2 120.0"}) {
    EXPECT_THAT(parse_number_list(text, "loads", false), ElementsAre(80, 100, 120)) << text;
  }
  EXPECT_THAT(parse_number_list("80-200", "loads", false),
              ElementsAre(80, 100, 120, 140, 160, 180, 200));
  EXPECT_THAT(parse_number_list("1-4", "k", true), ElementsAre(1, 2, 3, 4));
  EXPECT_THAT(parse_number_list("0-0.3 by 0.1", "share", false), ElementsAre(0, 0.1, 0.2, 0.3));
  EXPECT_THAT(parse_number_list("0,5; 25%", "share", false), ElementsAre(0.5, 0.25));
}

const Topology three_cities = {.name = "",
                               .source = "",
                               .nodes = {{"Bonn", {}}, {"Köln", {}}, {"New York", {}}},
                               .links = {{0, 1, 1}}};

std::string matrix_text(const std::string& file, Notes& notes) {
  return traffic_csv(
      traffic_matrix_json(read_traffic_matrix(file, three_cities, notes), three_cities));
}

TEST(TrafficMatrix, ReadsEveryLayoutAlike) {
  for (const char* file :
       {"source,target,weight\nBonn,Köln,1.5\nKöln,Bonn,2\nNew York,Bonn,3\n",
        ("Demands 2030\r\n\r\nDemand;To;From\r\n3; bonn "
         ";NEW_YORK\r\n2;Bonn;K\xF6ln\r\n1,5;K\xF6ln;Bonn\r\n"),
        "Bonn,Köln,1\nKöln,Bonn,2\nNew York,Bonn,3\nBonn,Köln,0.5\nBonn,Bonn,7\n",
        "0 1.5 0\n2 0 0\n3 0 0\n",
        "Title\n,Bonn,Köln,New York\nBonn,-,1.5,0\nKöln,2,,0\nNew York,3,0,0\n"}) {
    Notes notes;
    EXPECT_EQ(matrix_text(file, notes),
              "source,target,weight\nBonn,Köln,1.5\nKöln,Bonn,2\nNew York,Bonn,3\n")
        << file;
  }
}

TEST(TrafficMatrix, UsesDemandsBothWaysAndSaysSo) {
  Notes notes;
  EXPECT_EQ(matrix_text("?SNDlib native format; type: network; version: 1.0\nNODES (\n Bonn ( 7 50 "
                        ")\n Köln ( 7 51 )\n)\n"
                        "LINKS (\n L ( Bonn Köln ) 0 0 0 0 ( )\n)\nDEMANDS (\n D ( Köln Bonn ) 1 "
                        "6.00 UNLIMITED\n)\n",
                        notes),
            "source,target,weight\nBonn,Köln,6\nKöln,Bonn,6\n");
  EXPECT_THAT(notes, ElementsAre(HasSubstr("both ways")));
}

TEST(TrafficFiles, RefusalsNameTheLine) {
  Notes notes;
  const auto matrix = [&](const char* file) -> std::string {
    return refusal_of([&] { return read_traffic_matrix(file, three_cities, notes); }).what();
  };
  EXPECT_THAT(matrix("from,to,weight\nBonn,Köln,1\nBon,Köln,1"),
              HasSubstr(R"(Line 3: The network has no node "Bon")"));
  EXPECT_THAT(matrix("from,to,weight\nBonn,Köln,-1"), HasSubstr("Line 2: the weight"));
  EXPECT_THAT(matrix("from,to,weight\nBonn,Köln,0"), HasSubstr("above 0"));
  EXPECT_THAT(matrix("a,b\n1,2"), HasSubstr("header"));
  const auto list = [&](const std::string& rows) -> std::string {
    return refusal_of([&] {
             return read_request_list("time,holding,source,target,gbps\n" + rows, three_cities,
                                      notes);
           })
        .what();
  };
  EXPECT_THAT(list("0,0,Bonn,Köln,10"), HasSubstr("Line 2: the holding time"));
  EXPECT_THAT(list("0,1,Bonn,Bonn,10"), HasSubstr("same source and target"));
  EXPECT_THAT(list(""), HasSubstr("no requests"));
}

TEST(RequestList, IsSortedByTimeAndThenByRow) {
  Notes notes;
  const std::vector<Arrival> list = read_request_list(
      "Bit "
      "rate;From;To;Duration;Arrival\n1;Bonn;Köln;1;2,5\n2;Bonn;Köln;1;0,5\n3;Köln;Bonn;4;0,5\n",
      three_cities, notes);
  EXPECT_EQ(
      traffic_csv(request_list_json(list, three_cities)),
      "time,holding,source,target,gbps\n0.5,1,Bonn,Köln,2\n0.5,4,Köln,Bonn,3\n2.5,1,Bonn,Köln,1\n");
  EXPECT_THAT(notes, ElementsAre(HasSubstr("sorted")));
  EXPECT_EQ(offered_load(list), 2);
}

TEST(TrafficMatrix, ComesFromNet2PlansDemands) {
  const char* const file = R"(<network version="6"><node id="1" name="WA"/><node id="2" name="TX"/>
    <layer id="3"><demand id="4" ingressNodeId="1" egressNodeId="2" offeredTraffic="2.5"/></layer></network>)";
  const Experiment experiment =
      experiment_from_json(small_study(R"("traffic_matrix": "tm.n2p")"),
                           {.open = [&](const std::string&) { return file; }});
  EXPECT_EQ(dump_json(experiment_to_json(experiment).at("traffic_matrix")),
            R"([{"source":"WA","target":"TX","weight":2.5}])");
}

TEST(Settings, WhatCanBeReadIsReadBesideWhatCannot) {
  const Json read =
      read_settings(parse_json(R"({"topology": "NSFNET", "loads": "many", "colour": "red",
    "algorithms": "BB_Cost; PF_MBL:K=3", "Two way": "yes", "sweep": "Slots=100,200", "runs": "0"})"))
          .texts;
  EXPECT_EQ(read.at("topology"), "nsfnet");
  EXPECT_EQ(read.at("algorithms"), "bb-cost,pf-mbl:k=3");
  EXPECT_EQ(read.at("two_way"), "1");
  EXPECT_EQ(read.at("sweep"), "slots:100,200");
  EXPECT_EQ(read.at("guard"), "1");
  for (const char* key : {"loads", "runs", "colour"}) EXPECT_FALSE(read.contains(key)) << key;
}

}  // namespace
}  // namespace eonlab::testing_studies
