#include "api/calls.h"
#include "formats/results/comparison.h"
#include "formats/results/results_table.h"
#include "formats/results/shards.h"
#include "formats/results/summary_text.h"
#include "formats/text/table.h"
#include "study_support.h"

namespace eonlab::testing_studies {
namespace {

using ::testing::HasSubstr;
using ::testing::Not;

TEST(ResultsFile, ReadsBackExactly) {
  for (const char* changes :
       {"", R"("runs": 1, "sweep": "gbps:10,400", "algorithms": "mixed, ksp")",
        R"("precision": 0.3, "max_runs": 6)"}) {
    const std::string file = write_results(run_experiment(small_experiment(changes), 1));
    EXPECT_EQ(write_results(read_results(file)), file);
    EXPECT_EQ(write_experiment(read_experiment(file)), write_experiment(small_experiment(changes)));
  }
}

TEST(ResultsFile, OrdersPointsAndLeavesOneRunWithoutAnInterval) {
  const Json file =
      repeatable(run_experiment(small_experiment(R"("runs": 1, "loads": [40, 20])"), 1));
  std::string order;
  for (const Json& point : file["points"])
    order += point["algorithm"].get<std::string>() + dump_json(point["load"]) + " ";
  EXPECT_EQ(order, "ksp40 ksp20 two-step40 two-step20 ");
  EXPECT_TRUE(file["points"][0]["rejected"]["ci95"].is_null());
  EXPECT_TRUE(file["points"][0]["backup_km"]["mean"].is_null());
  EXPECT_EQ(file["differences"][0]["rejected"]["verdict"], "unclear");
}

TEST(ResultsFile, WarnsOnceOfTheWarmupAndInBriefOfNothingElse) {
  const Results unfinished(small_experiment(R"("warmup": 0)"));
  const Json brief = results_to_json(unfinished, Detail::brief)["warnings"];
  const Json full = results_to_json(unfinished)["warnings"];
  ASSERT_EQ(brief.size(), 1U);
  ASSERT_EQ(full.size(), 2U);
  EXPECT_THAT(brief[0].get<std::string>(), HasSubstr("warm-up"));
  EXPECT_EQ(full[0], brief[0]);
  EXPECT_THAT(full[1].get<std::string>(), HasSubstr("unfinished"));
}

TEST(ResultsFile, RefusesDamageAndOutlivesAdditions) {
  const Json whole = results_to_json(run_experiment(small_experiment(), 1));
  const auto after = [&](const std::function<void(Json&)>& change) -> std::string {
    Json file = whole;
    change(file);
    return refusal_of([&] { return results_from_json(file); }).what();
  };
  EXPECT_THAT(after([](Json& file) { file["points"].erase(3); }), HasSubstr("3 points"));
  EXPECT_THAT(after([](Json& file) { file["points"][1]["load"] = 41; }), HasSubstr("Point 2"));
  EXPECT_THAT(after([](Json& file) { file["points"][0]["blocking"]["runs"].erase(0); }),
              HasSubstr("numbers of runs"));
  EXPECT_THAT(after([](Json& file) {
                file["points"][0]["run_numbers"] = {0, 1, 1};
              }),
              HasSubstr("repeated"));
  EXPECT_THAT(after([](Json& file) { file["points"][0]["rejected"]["runs"][0] = "x"; }),
              HasSubstr(R"("x")"));
  EXPECT_THAT(after([](Json& file) { file["version"] = 2; }), HasSubstr("version is 2"));
  EXPECT_EQ(after([](Json& file) { file["points"][0].erase("survival"); }), "(accepted)");
}

TEST(Comparison, GivesPlainVerdicts) {
  const auto verdict = [](std::vector<double> first, std::vector<double> second) {
    Results results(small_experiment(R"("loads": [1])"));
    const std::size_t columns = results.columns(0).size();
    for (int run = 0; run < 3; ++run) {
      results.add({0, run}, Outcome(columns, first[run]));
      results.add({1, run}, Outcome(columns, second[run]));
    }
    const Comparison comparison = compare(rivals_in(results).at(0), "rejected");
    return comparison.verdict + ": " + comparison.text;
  };
  EXPECT_EQ(verdict({10, 50, 90}, {20, 61, 99}),
            "lower: KSP rejects fewer requests than Two-step.");
  EXPECT_EQ(verdict({20, 61, 99}, {10, 50, 90}),
            "higher: Two-step rejects fewer requests than KSP.");
  EXPECT_THAT(verdict({10, 50, 90}, {12, 49, 95}), HasSubstr("unclear"));
  EXPECT_THAT(verdict({10, 50, 90}, {10, 50, 90}), HasSubstr("equal:"));
}

TEST(ResultsTable, CsvHasEveryNumberInFull) {
  const Results results = run_experiment(
      small_experiment(R"("algorithms": "ksp:k=2:fit=last, mixed", "loads": [40])"), 1);
  const Table table = read_table(results_csv(results));
  ASSERT_EQ(table.rows.size(), 3U);
  const auto cell = [&](int point, const std::string& name) {
    const std::vector<std::string>& header = table.rows[0].cells;
    const auto column = std::find(header.begin(), header.end(), name);
    EXPECT_NE(column, header.end()) << name;
    return std::string(table.rows[point + 1].cell(static_cast<int>(column - header.begin())));
  };
  EXPECT_EQ(cell(0, "label"), point_label(results, 0));
  EXPECT_EQ(std::stod(cell(1, "utilization")), summary(results, 1, "utilization").mean);
  EXPECT_EQ(std::stod(cell(1, "blocking_ci95")), summary(results, 1, "blocking").ci95);
  EXPECT_EQ(cell(1, "unproven"), "0");
  EXPECT_EQ(cell(0, "blocking_by_class:same_window"), "");
  EXPECT_NE(cell(1, "blocking_by_class:same_window"), "");
}

TEST(ResultsTable, MarksBoundsAndUnprovenPointsAndKeepsNamesAsText) {
  Experiment experiment =
      small_experiment(R"("algorithms": "bb-cost:budget=300", "topology": "japan48",
    "loads": [0.01, 80], "runs": 1, "modulations": "\u001b[2J:1")");
  experiment.topology.name = "\x1b]0;title\x07";
  const std::string table = results_table(run_experiment(experiment, 1), true);
  EXPECT_THAT(table, HasSubstr("not exact"));
  EXPECT_THAT(table, Not(HasSubstr("\x1b")));
  EXPECT_THAT(results_table(run_experiment(small_experiment(R"("loads": [0.01])"), 1)),
              HasSubstr("< 0.0029"));
}

TEST(ResultsTable, GivesNoIntervalForTimesThatACoarseClockTied) {
  EXPECT_EQ(metric_text("decision_us", {2, 0.1000005, 0.0000064, {}}), "0.1000");
  EXPECT_EQ(metric_text("decision_us", {2, 0.1, 0.025, {}}), "0.100 ± 0.025");
}

TEST(ResultsTable, PairsDowntimesAndWritesOnlyTheirSmallFiguresWithPowers) {
  const Summary tiny = {5, 1.33e-7, 4.7e-8, {}};
  EXPECT_EQ(metric_text("unavailability", tiny), "1.33e-7 ± 0.47e-7");
  EXPECT_EQ(metric_text("blocking", tiny), "0.000000133 ± 0.000000047");
  EXPECT_EQ(metric_text("downtime", {1, -2e-5, {}, {}}), "-2e-5");
  EXPECT_EQ(metric_text("unavailability", {5, 0, 0, {}}), "0");
  EXPECT_EQ(minutes_text(tiny), "0.070 ± 0.025");

  const std::string study = R"("algorithms": "ksp,bb-cost", "loads": [5], "runs": 3,
    "sweep": "restoration:false,true")";
  const std::string table =
      results_table(run_experiment(small_experiment(study + R"(, "failures": true)"), 1));
  EXPECT_THAT(table, ::testing::ContainsRegex("Minutes a year +Too low by at most +Nines"));
  EXPECT_THAT(table, HasSubstr("BB_Cost is down less than KSP."));
  EXPECT_THAT(table,
              ::testing::ContainsRegex("KSP .restoration = (on|true). is down less than KSP"));
  EXPECT_THAT(results_table(run_experiment(small_experiment(study), 1)),
              Not(HasSubstr("in downtime")));
}

TEST(Shards, MergeIntoWhatOneProcessGives) {
  for (const char* changes : {"", R"("precision": 0.3, "max_runs": 6)"}) {
    const Experiment experiment = small_experiment(changes);
    const Results whole = run_experiment(experiment, 1);
    for (const int count : {2, 5, 13}) {
      Merger merger;
      int runs = 0;
      for (int index = count - 1; index >= 0; --index) {
        Results shard(experiment, {index, count});
        run_missing(shard, 1);
        runs += shard.finished();
        merger.add("file", read_results(write_results(shard)));
      }
      EXPECT_EQ(runs, whole.finished());
      EXPECT_EQ(repeatable(merger.merged()), repeatable(whole));
    }
  }
}

/// Through text, as the page asks.
Json ask(const std::string& name, const Json& args = Json::object(), std::string bytes = {}) {
  return parse_json(reply(name, dump_json(args), std::move(bytes))).front();
}

TEST(StudyCalls, GiveTheNativeResults) {
  const Json settings = ask("read_study_file", Json::object(), dump_json(small_study()));
  EXPECT_EQ(ask("start_study", settings)["planned"], 12);
  EXPECT_TRUE(ask("study_results", {{"brief", true}})["points"][0]["metrics"]["rejected"]["mean"]
                  .is_null());
  ask("prepare_runs", settings);
  Json progress;
  for (Json job = ask("next_job"); !job.is_null(); job = ask("next_job")) {
    ask("start_run", {{"job", job}});
    Json outcome;
    while (outcome.is_null()) outcome = ask("step_run", {{"milliseconds", 0}})["outcome"];
    progress = ask("finish_job", {{"job", job}, {"outcome", outcome}});
  }
  EXPECT_EQ(progress["done"], true);
  const Json results = ask("study_results", {{"brief", false}});
  EXPECT_EQ(without_timings(results["file"]), repeatable(run_experiment(small_experiment(), 1)));

  const std::string file = ask("export_results", {{"file", results["file"]}, {"format", "json"}});
  const Json opened = ask("read_study_file", Json::object(), file);
  EXPECT_EQ(opened["results"], results);
  EXPECT_EQ(opened["settings"], settings["settings"]);
}

TEST(StudyCalls, FilesCarryThePageOnlyWhereThereIsOne) {
  const Results results = run_experiment(small_experiment(), 1);
  Json args = ask("read_study_file", Json::object(), write_results(results));
  EXPECT_EQ(args["page"], Json::object());
  args["file"] = results_to_json(results);
  args["format"] = "json";
  EXPECT_EQ(ask("export_results", args), write_results(results));
  EXPECT_EQ(ask("export_experiment", args), write_experiment(small_experiment()));

  args["page"] = {{"preset", "figure-4"}, {"compare.load", "40"}};
  for (const char* call : {"export_results", "export_experiment"}) {
    const std::string file = ask(call, args);
    EXPECT_EQ(ask("read_study_file", Json::object(), file)["page"], args["page"]);
    EXPECT_EQ(write_experiment(read_experiment(file)), write_experiment(small_experiment()));
  }
  const std::string file = ask("export_results", args);
  EXPECT_EQ(write_results(read_results(file)), write_results(results));
}

TEST(StudyCalls, OnlyTextIsTakenFromAPage) {
  const auto page_read = [](const char* page) {
    Json file = small_study();
    file["page"] = parse_json(page);
    return dump_json(ask("read_study_file", Json::object(), dump_json(file))["page"]);
  };
  EXPECT_EQ(page_read(R"({"charts": ["a"], "table": "results", "preset": 4, "text": null})"),
            R"({"table":"results"})");
  EXPECT_EQ(page_read(R"(["table"])"), "{}");
  EXPECT_EQ(page_read(R"("table")"), "{}");
}

TEST(StudyCalls, AttachAListAndNameTheFieldAtFault) {
  Json args = {
      {"settings",
       {{"topology", "euro28"}, {"algorithms", "ksp"}, {"loads", "80"}, {"warmup", "10"}}}};
  const Json attached = ask("attach_file", {{"key", "request_list"}, {"topology", "euro28"}},
                            "time,holding,from,to,gbps\n0,1,Paris,Rome,40");
  EXPECT_EQ(attached["notes"][0], "1 request.");
  args["settings"].update(attached["changes"]);
  EXPECT_EQ(ask("check_settings", args)["experiment"]["requests"], 1);

  args["settings"]["slots"] = "many";
  EXPECT_EQ(ask("check_settings", args)["field"], "slots");
  EXPECT_EQ(ask("read_settings", args)["texts"]["requests"], "1");
}

TEST(StudyCalls, TheCataloguesDefaultsAreTheDefaults) {
  const Json plain = {{"topology", "euro28"}, {"algorithms", "ksp"}, {"loads", "80"}};
  Json filled = plain;
  const Json catalogue = ask("catalogue");
  for (const Json& field : catalogue["fields"])
    filled.emplace(field["key"].get<std::string>(), Json(field["initial"]));
  EXPECT_EQ(filled["gbps"], "20-200");
  EXPECT_EQ(ask("check_settings", {{"settings", filled}})["settings"], plain);
}

}  // namespace
}  // namespace eonlab::testing_studies
