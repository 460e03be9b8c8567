#include "formats/results/trace.h"

#include "routing/decider.h"
#include "simulation/simulator.h"
#include "simulation/trace_checker.h"
#include "simulation/trace_lines.h"
#include "study_support.h"

namespace eonlab::testing_studies {
namespace {

Json checker_input(Experiment experiment) {
  experiment.topology_id.clear();
  return experiment_to_json(experiment);
}

void expect_empty_once_drained(const Experiment& experiment) {
  const PointSetup setup = setup_of(experiment, {});
  const Network network(setup.topology, setup.network);
  Decider decider(network, setup.algorithm);
  Simulator simulator(network, setup.requests_of(0));
  for (int i = 0; i < setup.requests; ++i) simulator.serve(decider);
  Occupancy occupancy = simulator.occupancy();
  ASSERT_GT(occupancy.taken_slots(), 0);
  for (const ConnectionId id : simulator.live()) occupancy.remove(id);
  EXPECT_EQ(occupancy.taken_slots(), 0);
  for (FibreId fibre = 0; fibre < network.graph().fibres(); ++fibre)
    EXPECT_EQ(taken_count(occupancy.spectra(), fibre), 0);
}

/// The checker accepts the trace, and finds in it the metrics that a run reports.
void expect_lawful(const std::string& algorithm, const std::string& model) {
  SCOPED_TRACE(algorithm + " with " + model);
  Json study = small_study(
      R"("topology": "euro28", "slots": 40, "loads": [50], "runs": 1, "requests": 160)");
  study = changed(study, model);
  study["algorithms"] = algorithm;
  const Experiment experiment = experiment_from_json(study);
  TraceChecker checker(checker_input(experiment));
  for (const Json& line : trace_lines(experiment))
    ASSERT_NO_THROW(checker.check(line)) << dump_json(line);

  const Results results = run_experiment(experiment, 1);
  for (const auto& [key, value] : checker.metrics()) {
    EXPECT_NEAR(summary(results, 0, key).mean, value, 1e-9 * value) << key;
  }
  EXPECT_GT(summary(results, 0, "rejected").mean, 0);
  EXPECT_EQ(checker.finish(), 0);
  expect_empty_once_drained(experiment);
}

TEST(Trace, EveryAlgorithmKeepsEveryModel) {
  for (const AlgorithmInfo& info : algorithms()) {
    for (const char* model :
         {"", R"("disjoint": "fibre")", R"("disjoint": "node")", R"("two_way": true)",
          R"("disjoint": "node", "two_way": true, "slots": 70, "guard": 2)",
          R"("modulations": "near:4:700, far:2:1800", "guard": 0, "gbps": "40:3, 112.5:1")",
          R"("topology": {"nodes": [{"name": "A"}, {"name": "B"}, {"name": "C"}, {"name": "D"},
              {"name": "Alone"}], "links": [{"from": "A", "to": "B", "km": 0},
              {"from": "B", "to": "A", "km": 500}, {"from": "B", "to": "C", "km": 500.001},
              {"from": "C", "to": "A", "km": 900}, {"from": "C", "to": "D", "km": 10}]})"}) {
      expect_lawful(info.id, model);
    }
  }
}

TEST(Trace, EveryAlgorithmKeepsToNoiseBandsAndCores) {
  for (const AlgorithmInfo& info : algorithms()) {
    for (
        const std::string model :
        {R"("noise": {"span_km": 100, "dbm_per_slot": -4, "margin_db": 3}, "slots": 24)",
         R"("cores": 3, "slots": 12, "two_way": true, "noise": {"crosstalk_db": -50})",
         R"("cores": 2, "slots": null, "bands": [{"name": "wide", "slots": 14},
                {"name": "far", "slots": 7, "modulations": "QPSK:2:4000, 64-QAM:6:900"}])",
         R"("cores": 2, "slots": null, "bands": "C+L+S", "noise": {}, "gbps": "5000-9000", "requests": 90)"}) {
      expect_lawful(info.id, model);
    }
  }
}

/// Euro28, in which each three links in a row are a group, so that most links are in two.
std::string grouped_euro28() {
  Json topology = checker_input(small_experiment(R"("topology": "euro28")"))["topology"];
  for (int link = 0; link + 2 < std::ssize(topology["links"]); link += 2) {
    topology["risks"].push_back(
        {{"name", "Duct " + std::to_string(link)}, {"links", {link, link + 1, link + 2}}});
  }
  return R"("topology": )" + dump_json(topology);
}

TEST(Trace, EveryAlgorithmKeepsClearOfRiskGroupsOrIsRefused) {
  const std::string network = grouped_euro28();
  const std::string model = network + R"(, "disjoint": "risk")";
  for (const AlgorithmInfo& info : algorithms()) {
    if (info.id != "mcmf" && info.id != "mixed") {
      expect_lawful(info.id, model);
      expect_lawful(info.id, model + R"(, "two_way": true)");
      continue;
    }
    const std::string flow = R"(, "algorithms": ["bb-cost", ")" + info.id + R"("])";
    for (const std::string& study :
         {model + flow, network + flow + R"(, "sweep": "disjoint:link,risk")",
          R"("kept": [{"name": "K", "experiment": )" + dump_json(small_study(model + flow)) +
              "}]"}) {
      EXPECT_THAT(refusal_of([&] { return small_experiment(study); }).what(),
                  testing::HasSubstr('"' + info.id + R"(" cannot honour risk groups)"));
    }
  }
}

TEST(Trace, TheRiskRuleWithoutGroupsIsTheLinkRuleWithAWarning) {
  const std::string study = R"("algorithms": "bb-cost", "runs": 1, "loads": [40])";
  const Experiment by_risk = small_experiment(study + R"(, "disjoint": "risk")");
  EXPECT_EQ(trace_lines(by_risk), trace_lines(small_experiment(study)));
  EXPECT_THAT(write_results(run_experiment(by_risk, 1)), testing::HasSubstr("has no risk groups"));
}

TEST(Trace, EveryChoiceOfEveryOptionKeepsTheModel) {
  for (const AlgorithmInfo& info : algorithms()) {
    for (const OptionInfo& option : info.options) {
      for (const std::string& choice : option.choices) {
        if (option.initial != OptionValue(choice))
          expect_lawful(info.id + ":" + option.key + "=" + choice, "");
      }
    }
  }
}

TEST(Trace, TrafficFromFilesKeepsTheModel) {
  std::string list = "time,holding,source,target,gbps\\n";
  for (int i = 0; i < 160; ++i)
    list += std::to_string(i / 2) + ",9,Paris,Berlin," + std::to_string(20 + i) + "\\n";
  for (const AlgorithmInfo& info : algorithms()) {
    expect_lawful(info.id, R"("traffic_matrix": "from,to,weight\nParis,Berlin,3\nRome,Paris,1")");
    expect_lawful(info.id, R"("loads": null, "request_list": ")" + list + '"');
  }
}

TEST(Trace, ShowsUnprovenDecisions) {
  const std::string model = R"("topology": "japan48", "loads": [80])";
  expect_lawful("bb-cost:budget=300", model);
  const Experiment experiment = small_experiment(model + R"(, "algorithms": "bb-cost:budget=300")");
  const std::vector<Json> lines = trace_lines(experiment);
  EXPECT_TRUE(std::any_of(lines.begin(), lines.end(),
                          [](const Json& line) { return line.contains("unproven"); }));
}

/// The first rule that a trace breaks, by the checker of another experiment.
std::string first_fault(const std::vector<Json>& lines, const Experiment& rules) {
  TraceChecker checker(checker_input(rules));
  try {
    for (const Json& line : lines) checker.check(line);
  } catch (const std::runtime_error& fault) {
    return fault.what();
  }
  return "none";
}

TEST(TraceChecker, CatchesTracesOfLaxerModels) {
  const auto fault = [](const std::string& traced, const std::string& checked) {
    const std::string common = R"("topology": "euro28", "loads": [40], )";
    return first_fault(trace_lines(small_experiment(common + traced)),
                       small_experiment(common + checked));
  };
  const std::string exact = R"("algorithms": "bb-cost")";
  EXPECT_EQ(fault(exact, exact), "none");
  EXPECT_EQ(fault(exact, exact + R"(, "disjoint": "node")"), "disjointness");
  EXPECT_EQ(fault(exact + R"(, "disjoint": "fibre")", exact), "disjointness");
  EXPECT_EQ(fault(exact, exact + R"(, "two_way": true)"), "overlap");
  EXPECT_EQ(fault(exact, exact + R"(, "guard": 2)"), "width");
  EXPECT_EQ(fault(exact, exact + R"(, "slots": 50)"), "window");
  EXPECT_EQ(fault(exact, exact + R"(, "modulations": "BPSK:1:5,QPSK:2:4,8-QAM:3:3,16-QAM:4:2")"),
            "reach");
  EXPECT_EQ(fault(exact, R"("algorithms": "mcmf")"), "same window");
  EXPECT_EQ(fault(R"("algorithms": "ksp")", exact), "protection");
  EXPECT_EQ(fault(R"("algorithms": "pf-mbl:sharing=unrestricted")", R"("algorithms": "pf-mbl")"),
            "unsafe sharing");
}

TEST(TraceChecker, CatchesOtherNoiseBandsAndCores) {
  const auto fault = [](const std::string& traced, const std::string& checked) {
    const std::string common = R"("algorithms": "bb-cost", "loads": [60], "slots": null, )";
    return first_fault(trace_lines(small_experiment(common + traced)),
                       small_experiment(common + checked));
  };
  EXPECT_EQ(fault(R"("noise": {})", R"("noise": {"dbm_per_slot": -6})"), "noise");
  EXPECT_EQ(fault(R"("noise": {})", R"("noise": {"margin_db": 5})"), "reach");
  EXPECT_EQ(fault(R"("noise": {})", R"("noise": {"margin_db": 0})"), "highest modulation");
  EXPECT_EQ(fault(R"("bands": "C:20", "cores": 3)", R"("bands": "C:20", "cores": 2)"), "core");
  EXPECT_EQ(fault(R"("bands": "C:30+L:30")", R"("bands": "C:20+L:40")"), "window");
  EXPECT_EQ(fault(R"("bands": "C:30+L:30")", R"("bands": "C:30+S:30")"), "band");
}

TEST(TraceChecker, CatchesSharedRiskGroups) {
  const auto fault = [](const std::string& study) {
    return first_fault(trace_lines(small_experiment(study)),
                       small_experiment(study + R"(, "disjoint": "risk")"));
  };
  EXPECT_EQ(fault(grouped_euro28() + R"(, "algorithms": "bb-cost")"), "disjointness");
  // The backups of A to B and of C to D overlap between X and Y.
  EXPECT_EQ(fault(R"("algorithms": "pf-mbl", "traffic_matrix": "from,to,weight\nA,B,1\nC,D,1",
    "topology": {"nodes": [{"name": "A"}, {"name": "B"}, {"name": "C"}, {"name": "D"},
      {"name": "X"}, {"name": "Y"}],
      "links": [{"from": "A", "to": "B", "km": 1}, {"from": "C", "to": "D", "km": 1},
        {"from": "A", "to": "X", "km": 9}, {"from": "C", "to": "X", "km": 9},
        {"from": "X", "to": "Y", "km": 1}, {"from": "Y", "to": "B", "km": 9},
        {"from": "Y", "to": "D", "km": 9}],
      "risks": [{"name": "Duct", "links": [0, 1]}]})"),
            "unsafe sharing");
}

TEST(TraceChecker, CatchesABrokenPath) {
  const Experiment experiment = small_experiment();
  std::vector<Json> lines = trace_lines(experiment);
  Json& link = lines[0]["working"]["links"][0];
  link = link == 0 ? 1 : 0;
  EXPECT_EQ(first_fault(lines, experiment), "continuity");
}

}  // namespace
}  // namespace eonlab::testing_studies
