#include <cmath>

#include "formats/experiment/settings.h"
#include "formats/results/hot_spots.h"
#include "formats/results/results_table.h"
#include "formats/results/warnings.h"
#include "study_support.h"

namespace eonlab::testing_studies {
namespace {

using ::testing::Contains;
using ::testing::HasSubstr;
using ::testing::Not;

TEST(Downtime, IsTheSameInEveryUnitAndNamesTheWorstPair) {
  const Results results = run_experiment(small_experiment(R"("topology": {
    "nodes": [{"name": "A"}, {"name": "B"}, {"name": "C"}],
    "links": [{"from": "A", "to": "B", "km": 1000}, {"from": "B", "to": "C", "km": 3000}]},
    "algorithms": "ksp", "loads": [60], "slots": 320, "gbps": 10, "by_place": "all",
    "failures": {"cuts_per_1000km_year": 1, "repair_hours": 8.76})"),
                                         1);
  const auto of = [&](const char* metric) { return summary(results, 0, metric); };
  const double both_links = 1 - 1 / 1.001 / 1.003;
  EXPECT_NEAR(of("worst_unavailability").mean, both_links, 1e-12);
  EXPECT_NEAR(of("worst_downtime").mean, both_links * 525'600, 1e-6);
  EXPECT_NEAR(of("worst_nines").mean, -std::log10(both_links), 1e-9);

  const Summary chance = of("unavailability");
  EXPECT_NEAR(chance.mean, (0.001 / 1.001 + 0.003 / 1.003 + both_links) / 3, 2e-4);
  EXPECT_EQ(of("unavailability_bound").mean, 0);
  EXPECT_NEAR(of("downtime").mean, chance.mean * 525'600, 1e-9);
  EXPECT_NEAR(of("nines").mean, -std::log10(chance.mean), 1e-13);
  const double half_width = chance.ci95.value_or(0);
  EXPECT_NEAR(of("nines").ci95.value_or(-1),
              std::log10((chance.mean + half_width) / (chance.mean - half_width)) / 2, 1e-3);

  const std::vector<HotSpot> pairs = least_available_pairs(results, 0);
  ASSERT_EQ(pairs.size(), 6U);
  EXPECT_THAT(pairs.front().name, ::testing::AnyOf("A → C", "C → A"));
  EXPECT_NEAR(pairs.back().share.mean, 0.001 / 1.001, 1e-12);
  EXPECT_THAT(results_table(results, true), ::testing::ContainsRegex("A → C +0.003987 +2096"));
  EXPECT_THAT(results_csv(results), HasSubstr(",downtime,downtime_ci95,nines,nines_ci95,"));
  EXPECT_EQ(repeatable(read_results(write_results(results))), repeatable(results));
}

TEST(Downtime, MovesNoOtherNumberAndHasNoNinesAtZero) {
  const std::string study = R"("algorithms": "pf-mbl", "loads": [20], "runs": 2)";
  const Json plain = repeatable(run_experiment(small_experiment(study), 1));
  EXPECT_THAT(dump_json(plain), Not(::testing::ContainsRegex("unavailab|failures|restoration")));
  const Json never = repeatable(
      run_experiment(small_experiment(study + R"(, "failures": {"repair_hours": 0})"), 1));
  const Json& point = never["points"][0];
  for (const auto& item : plain["points"][0].items()) EXPECT_EQ(point[item.key()], item.value());
  EXPECT_EQ(point["unavailability"]["mean"], 0);
  EXPECT_TRUE(point["nines"]["mean"].is_null());
}

TEST(Downtime, RestorationRaisesSurvivalAndAWideBoundIsWarnedOf) {
  const std::string study = R"("algorithms": "ksp", "loads": [5], "runs": 1)";
  const Results swept =
      run_experiment(small_experiment(study + R"(, "sweep": "restoration:0,1")"), 1);
  EXPECT_EQ(summary(swept, 0, "survival").mean, 0);
  EXPECT_GT(summary(swept, 1, "survival").mean, 0.5);

  const auto warnings = [&](const std::string& changes) {
    return warnings_of(run_experiment(
        small_experiment(study + R"(, "topology": "euro28", "requests": 52, )" + changes), 1));
  };
  const auto of_bound = Contains(HasSubstr("downtime figures may be too low"));
  EXPECT_THAT(warnings(R"("failures": {"repair_hours": 500}, "restoration": true)"), of_bound);
  EXPECT_THAT(warnings(R"("failures": {"repair_hours": 500})"), Not(of_bound));
}

TEST(Downtime, SettingsPassBetweenFilesLinksAndSweeps) {
  const Experiment experiment =
      small_experiment(R"("failures": {"repair_hours": 4}, "restoration": true,
                          "sweep": {"setting": "cuts_per_1000km_year", "values": [1, 5]})");
  EXPECT_EQ(setup_of(experiment, {0, 0, 1}).failures.cuts_per_1000km_year, 5);
  const Json link = settings_of(experiment);
  EXPECT_EQ(link["failures"], "1");
  EXPECT_EQ(link["repair_hours"], "4");
  const Json file = experiment_to_json(experiment_from_settings(link));
  EXPECT_EQ(file, experiment_to_json(experiment));
  EXPECT_EQ(dump_json(file["failures"]), R"({"cuts_per_1000km_year":2.7,"repair_hours":4})");
  EXPECT_FALSE(file.contains("repair_hours"));

  for (const auto& [changes, words] : std::vector<std::pair<std::string, std::string>>{
           {R"("failures": {"repair_hours": -1})", "repair_hours must be a number from 0 to 8760"},
           {R"("failures": {"repair_hour": 1})", R"(Did you mean "repair_hours"?)"},
           {R"("failures": 2.7)", "unless it is an object"},
           {R"("failures": [])", "object in braces"},
           {R"("restoration": "fast")", "true or false"},
           {R"("sweep": "repair_hours:1,2")", "no effect without failures"}}) {
    const Json study = small_study(changes);
    EXPECT_THAT(refusal_of([&] { return experiment_from_json(study); }).what(), HasSubstr(words));
  }
}

}  // namespace
}  // namespace eonlab::testing_studies
