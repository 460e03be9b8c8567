#include <map>

#include "formats/results/hot_spots.h"
#include "simulation/trace_lines.h"
#include "study_support.h"

namespace eonlab::testing_studies {
namespace {

using ::testing::ElementsAre;
using ::testing::HasSubstr;

Experiment with_demands(const Json& list) {
  Json study = parse_json("{" + erlang_link + R"(, "by_place": "all"})");
  study.erase("gbps");
  study["request_list"] = list;
  return experiment_from_json(study);
}

/// They need 4, 4, 4, 2 and 1 of a fibre's 10 slots.
const std::string demand_rows = "A,B,200\nA,B,200\nA,B,200\nA,B,100\nB,A,50\n";

TEST(UntimedDemands, AreServedInOrderAndMeasuredAtTheEnd) {
  const Results results = run_experiment(with_demands("source,target,gbps\n" + demand_rows), 1);
  EXPECT_THAT(results.experiment().loads, ElementsAre(5));
  EXPECT_EQ(summary(results, 0, "rejected").mean, 1);
  EXPECT_EQ(summary(results, 0, "bandwidth_blocking").mean, 200.0 / 750);
  EXPECT_EQ(summary(results, 0, "utilization").mean, 11.0 / 20);
  EXPECT_EQ(fullest_links(results, 0).at(0).share.mean, 11.0 / 20);
  EXPECT_EQ(summary(results, 0, "fragmentation").mean, 0);
  EXPECT_FALSE(worst_pairs(results, 0).at(0).doubtful);
  EXPECT_EQ(results_to_json(results)["warnings"], Json::array());
}

TEST(UntimedDemands, SurviveFilesAndTraces) {
  const Experiment experiment = with_demands("source,target,gbps\n" + demand_rows);
  const Json rows = experiment_to_json(experiment)["request_list"];
  EXPECT_EQ(dump_json(rows[4]), R"({"source":"B","target":"A","gbps":50})");
  std::string trace;
  for (const Json& line : trace_lines(experiment)) trace += dump_json(line) + "\n";
  for (const Json& list : {rows, Json(dump_json(rows, 1)), Json(trace),
                           Json("Demands\nfrom,to,Demand (Gb/s)\n" + demand_rows)}) {
    EXPECT_EQ(write_experiment(with_demands(list)), write_experiment(experiment)) << list;
  }
}

TEST(UntimedDemands, TimesAreNeverDropped) {
  const std::string untimed = R"({"source": "A", "target": "B", "gbps": 1)";
  for (const auto& [list, message] : std::map<std::string, std::string>{
           {"t,d,source,target,gbps\n0,1,A,B,5\n", "no column named time"},
           {"time,source,target,gbps\n0,A,B,5\n", "no column named holding"},
           {"[" + untimed + R"(, "time": 1}])" + "\n", "holding"},
           {"[" + untimed + "},\n" + untimed + R"(, "time": 1, "holding": 1}])",
            "Request 2 has times, but the first has none"}}) {
    const std::string& text = list;
    EXPECT_THAT(refusal_of([&] { return with_demands(text); }).what(), HasSubstr(message));
  }
}

}  // namespace
}  // namespace eonlab::testing_studies
