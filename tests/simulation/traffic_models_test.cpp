#include <cmath>
#include <map>

#include "formats/experiment/settings.h"
#include "study_support.h"

namespace eonlab::testing_studies {
namespace {

/// A line of four nodes, at these distances from the first.
constexpr double line_km[] = {0, 100, 400, 400};

Experiment on_a_line(const std::string& model) {
  return small_experiment(R"("traffic_matrix": {)" + model + R"(}, "topology": {
    "nodes": [{"name": "A"}, {"name": "B"}, {"name": "C"}, {"name": "D"}],
    "links": [{"from": "A", "to": "B", "km": 100}, {"from": "B", "to": "C", "km": 300},
              {"from": "C", "to": "D", "km": 0}]})");
}

TEST(TrafficModels, GravityFollowsItsFormula) {
  struct Case {
    std::string members;
    std::vector<double> masses;
    double exponent;
  };
  for (const Case& one :
       std::vector<Case>{{"", {1, 2, 2, 1}, 1},
                         {R"(, "masses": "equal", "exponent": 0)", {1, 1, 1, 1}, 0},
                         {R"(, "masses": {"d": 7, "A": 0.5, "B": 3, "C": 2}, "exponent": 2.3)",
                          {0.5, 3, 2, 7},
                          2.3}}) {
    const auto pull = [&](NodeId a, NodeId b) {
      const double km = std::max(1.0, std::abs(line_km[a] - line_km[b]));
      return one.masses[a] * one.masses[b] / std::pow(km, one.exponent);
    };
    const Experiment experiment = on_a_line(R"("model": "gravity")" + one.members);
    ASSERT_EQ(experiment.traffic.matrix->size(), 12U);
    for (const PairWeight& pair : *experiment.traffic.matrix) {
      const double expected = 100 * pull(pair.source, pair.target) / pull(2, 3);
      EXPECT_NEAR(pair.weight, expected, 5e-4 * expected) << one.members;
    }
  }
}

TEST(TrafficModels, AHotSpotGetsItsShare) {
  const Experiment experiment = on_a_line(R"("model": "hot_spot", "nodes": ["B"], "share": 0.7)");
  double hot = 0;
  double all = 0;
  for (const PairWeight& pair : *experiment.traffic.matrix) {
    all += pair.weight;
    hot += pair.source == 1 || pair.target == 1 ? pair.weight : 0;
  }
  EXPECT_NEAR(hot / all, 0.7, 1e-4);
}

TEST(TrafficModels, AreWrittenAsModelsInFilesAndLinks) {
  const Experiment experiment = on_a_line(R"("Model": "Hot spot", "nodes": "b")");
  EXPECT_EQ(dump_json(experiment_to_json(experiment)["traffic_matrix"]),
            R"({"model":"hot_spot","nodes":["B"],"share":0.5})");
  const Json results = repeatable(run_experiment(experiment, 1));
  for (const Experiment& again : {read_experiment(write_experiment(experiment)),
                                  experiment_from_settings(settings_of(experiment))}) {
    EXPECT_EQ(repeatable(run_experiment(again, 1)), results);
  }
}

TEST(TrafficModels, AreWorkedOutForEachSweptNetwork) {
  const std::string sweep = R"("sweep": "topology:nsfnet,euro28", "by_place": "links", )";
  const std::string gravity = R"("traffic_matrix": {"model": "gravity"})";
  const Json swept = repeatable(run_experiment(small_experiment(sweep + gravity), 1))["points"][1];
  const Json alone = repeatable(run_experiment(
      small_experiment(R"("topology": "euro28", "by_place": "links", )" + gravity), 1));
  EXPECT_EQ(swept["utilization_by_link"], alone["points"][0]["utilization_by_link"]);
  const std::string hot = R"("traffic_matrix": {"model": "hot_spot", "nodes": "WA"})";
  EXPECT_THAT(refusal_of([&] { return small_experiment(sweep + hot); }).what(),
              ::testing::HasSubstr(R"(does not fit "Euro28")"));
}

TEST(TrafficModels, RefusalsNameTheCause) {
  for (const auto& refused : std::map<std::string, std::string>{
           {R"("model": "gravty")", "gravity"},
           {R"("model": "gravity", "share": 1)", R"("share" in a gravity model)"},
           {R"("model": "gravity", "exponent": -1)", "from 0 to 4"},
           {R"("model": "gravity", "masses": {"A": 1, "B": 1})", R"("C" has no mass)"},
           {R"("model": "gravity", "masses": {"A": 1, "B": 0, "C": 0, "D": 0})", "no two nodes"},
           {R"("model": "hot_spot", "nodes": ["E"])", R"(no node "E")"},
           {R"("model": "hot_spot", "nodes": [])", "at least one node"}}) {
    const InputError error = refusal_of([&] { return on_a_line(refused.first); });
    EXPECT_EQ(error.field(), "traffic_matrix");
    EXPECT_THAT(error.what(), ::testing::HasSubstr(refused.second));
  }
}

}  // namespace
}  // namespace eonlab::testing_studies
