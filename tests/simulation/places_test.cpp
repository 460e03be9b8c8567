#include <map>

#include "formats/results/hot_spots.h"
#include "formats/results/results_table.h"
#include "simulation/trace_lines.h"
#include "study_support.h"

namespace eonlab::testing_studies {
namespace {

using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::Not;

const std::string one_run = R"("by_place": "all", "loads": [60], "runs": 1, "requests": 1500)";

TEST(ByPlace, TheLinksMeanIsTheUtilisation) {
  for (const std::string model :
       {R"("algorithms": "ksp, bb-cost, pf-mbl, pf-mbl:sharing=unrestricted")",
        R"("algorithms": "mcmf, pf-mbl", "two_way": true, "warmup": 0)"}) {
    const Results results = run_experiment(small_experiment(one_run + "," + model), 1);
    for (int point = 0; point < results.points(); ++point) {
      const std::vector<HotSpot> links = fullest_links(results, point);
      ASSERT_EQ(links.size(), results.experiment().topology.links.size());
      double sum = 0;
      for (const HotSpot& link : links) sum += link.share.mean;
      EXPECT_NEAR(sum / links.size(), summary(results, point, "utilization").mean, 1e-12);
      EXPECT_GT(links.front().share.mean, links.back().share.mean);
    }
  }
}

TEST(ByPlace, EachLinkAndPairAgreesWithTheTrace) {
  const Experiment experiment = small_experiment(one_run + R"(, "algorithms": "two-step")");
  const std::vector<Json> lines = trace_lines(experiment);
  const double start = lines[experiment.warmup]["time"];
  const double end = lines.back()["time"];
  std::map<int, double> held;
  std::map<std::string, std::pair<double, double>> counts;
  for (const Json& line : lines) {
    const double time = line["time"];
    const double span = std::min(end, time + line["holding"].get<double>()) - std::max(start, time);
    for (const Json& path : {line["working"], line["backup"]}) {
      if (path.is_null() || span < 0) continue;
      for (const int link : path["links"]) held[link] += span * path["slots"].get<int>();
    }
    if (line["request"] < experiment.warmup) continue;
    auto& [asked, blocked] =
        counts[line["source"].get<std::string>() + " → " + line["target"].get<std::string>()];
    ++asked;
    blocked += line.contains("reason") ? 1 : 0;
  }
  const Results results = run_experiment(experiment, 1);
  for (const HotSpot& link : fullest_links(results, 0))
    EXPECT_NEAR(link.share.mean, held[link.part] / (end - start) / (2 * 64), 1e-12) << link.name;
  const std::vector<HotSpot> pairs = worst_pairs(results, 0);
  ASSERT_EQ(pairs.size(), counts.size());
  EXPECT_GT(pairs.front().blocked, 0);
  for (const HotSpot& pair : pairs) {
    EXPECT_EQ(std::pair(pair.asked, pair.blocked), counts.at(pair.name)) << pair.name;
    EXPECT_EQ(pair.share.mean, pair.blocked / pair.asked);
  }
}

TEST(ByPlace, APairThatSeldomAsksIsNotRankedFirst) {
  const Results results = run_experiment(small_experiment(R"("by_place": "all", "slots": 10,
    "guard": 0, "gbps": [10], "algorithms": "ksp", "loads": [10], "requests": 1000,
    "topology": {"nodes": [{"name": "A"}, {"name": "B"}, {"name": "C"}],
                 "links": [{"from": "A", "to": "B", "km": 1}]},
    "traffic_matrix": "source,target,weight\nA,B,700\nA,C,1\n")"),
                                         1);
  const std::vector<HotSpot> pairs = worst_pairs(results, 0);
  ASSERT_EQ(pairs.size(), 2U);
  EXPECT_FALSE(pairs[0].doubtful);
  EXPECT_EQ(pairs[1].name, "A → C");
  EXPECT_EQ(pairs[1].share.mean, 1);
  EXPECT_TRUE(pairs[1].doubtful);
  EXPECT_THAT(results_table(results, true), HasSubstr("too few to rank"));
}

TEST(ByPlace, OnlyAddsToAStudy) {
  const Results plain = run_experiment(small_experiment(), 1);
  EXPECT_THAT(write_results(plain) + results_csv(plain),
              Not(::testing::AnyOf(HasSubstr("_by_link"), HasSubstr("_by_pair"))));
  const Results asked = run_experiment(small_experiment(R"("by_place": "all")"), 2);
  EXPECT_EQ(write_results(read_results(write_results(asked))), write_results(asked));
  Json points = repeatable(asked)["points"];
  for (Json& point : points) {
    for (const char* key : {"utilization_by_link", "blocking_by_pair", "requests_by_pair"})
      EXPECT_EQ(point.erase(key), 1U);
  }
  EXPECT_EQ(points, repeatable(plain)["points"]);
}

TEST(ByPlace, PartsHaveNamesOfTheirOwn) {
  const PointSetup setup = setup_of(small_experiment(R"x("by_place": "links", "topology": {
    "nodes": [{"name": "A"}, {"name": "B"}, {"name": "B (2)"}, {"name": "B_ci95"}],
    "links": [{"from": "A", "to": "B", "km": 1}, {"from": "A", "to": "B", "km": 2},
              {"from": "A", "to": "B (2)", "km": 1}, {"from": "A", "to": "B_ci95", "km": 1}]})x"),
                                    {});
  EXPECT_THAT(link_part_names(setup),
              ElementsAre("A – B", "A – B (2)", "A – B (2) (2)", "A – B_ci95 (2)"));
  EXPECT_TRUE(pair_part_names(setup).empty());
}

TEST(ByPlace, TooLargeAStudyIsRefused) {
  const std::string large = R"("topology": "coronet75", "runs": 50, "by_place": )";
  const InputError error = refusal_of([&] { return small_experiment(large + R"("all")"); });
  EXPECT_EQ(error.field(), "by_place");
  EXPECT_THAT(error.what(), HasSubstr("the limit is 2,000,000 values"));
  EXPECT_NO_THROW((void)small_experiment(large + R"("links")"));
}

}  // namespace
}  // namespace eonlab::testing_studies
