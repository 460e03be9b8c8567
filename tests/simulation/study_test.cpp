#include <cmath>
#include <set>

#include "simulation/job_worker.h"
#include "simulation/schedule.h"
#include "study_support.h"

namespace eonlab::testing_studies {
namespace {

Results results_of(const std::string& changes) {
  return run_experiment(small_experiment(changes), 1);
}

double part_mean(const Results& results, std::string_view breakdown, const std::string& name) {
  for (int column = 0; const Column& part : results.columns(0)) {
    if (part.metric->key == breakdown && part.name == name) return results.summary(0, column).mean;
    ++column;
  }
  ADD_FAILURE() << "no part " << name;
  return no_value;
}

TEST(Statistics, MatchTablesOfStudentsT) {
  for (const auto& [degrees, t] : std::map<int, double>{
           {1, 12.7062}, {9, 2.2622}, {30, 2.0423}, {31, 2.0395}, {60, 2.0003}, {1000, 1.9623}}) {
    EXPECT_NEAR(student_t95(degrees), t, 5e-5);
  }
  Sample sample;
  EXPECT_TRUE(std::isnan(sample.summary().mean));
  sample.add(1e9 + 1);
  EXPECT_FALSE(sample.summary().ci95);
  for (const double value : {no_value, 1e9 + 2, 1e9 + 3}) sample.add(value);
  EXPECT_EQ(sample.summary().mean, 1e9 + 2);
  EXPECT_NEAR(sample.summary().ci95.value_or(0), 4.302653 / std::sqrt(3), 1e-6);
}

TEST(Metrics, OfAShortListAreAsWorkedOut) {
  // A triangle with 10 slots. The first request holds 3 slots on one fibre (16-QAM) and 4 on two
  // (8-QAM) until time 4, when the third arrives. The second needs 9, and the fourth fits.
  const Results results = results_of(R"("algorithms": "bb-cost", "slots": 10,
    "loads": null, "requests": null, "warmup": null, "runs": null,
    "topology": {"nodes": [{"name": "A"}, {"name": "B"}, {"name": "C"}], "links": [
      {"from": "A", "to": "B", "km": 400}, {"from": "B", "to": "C", "km": 400}, {"from": "C", "to": "A", "km": 400}]},
    "request_list": "time,holding,source,target,gbps\n0,4,A,B,100\n1,1,A,B,300\n4,1,A,B,300\n8,1,B,A,100")");
  const auto mean = [&](const char* key) { return summary(results, 0, key).mean; };
  EXPECT_EQ(mean("rejected"), 1);
  EXPECT_EQ(mean("blocking"), 0.25);
  EXPECT_EQ(mean("bandwidth_blocking"), 300.0 / 800);
  EXPECT_DOUBLE_EQ(mean("utilization"), (4 * (3 + 8) + 1 * (7 + 18)) / (8.0 * 60));
  EXPECT_DOUBLE_EQ(mean("backup_ratio"), (4 * 8 + 18) / (4 * 3 + 7.0));
  EXPECT_EQ(mean("working_km"), 400);
  EXPECT_EQ(mean("backup_km"), 800);
  EXPECT_EQ(mean("survival"), 1);
  EXPECT_EQ(mean("fragmentation"), 0);
  EXPECT_EQ(part_mean(results, "blocking_by_reason", "too_little_spectrum"), 0.25);
  EXPECT_EQ(part_mean(results, "blocking_by_gbps", "100"), 0);
  EXPECT_EQ(part_mean(results, "blocking_by_gbps", "300"), 0.5);
  EXPECT_EQ(part_mean(results, "modulation_mix", "8-QAM"), 0.5);
}

TEST(Metrics, FragmentationIsTheFreeSpectrumOutsideTheWidestGap) {
  // Slot 1 is taken throughout. Slot 0 is free again for the last fifth of the time.
  const Results results = results_of(R"("topology": {"nodes": [{"name": "A"}, {"name": "B"}],
    "links": [{"from": "A", "to": "B", "km": 1}]}, "algorithms": "ksp", "slots": 10, "guard": 0,
    "loads": null, "requests": 3, "warmup": 0,
    "request_list": "time,holding,source,target,gbps\n0,8,A,B,50\n0,99,A,B,50\n10,1,A,B,100")");
  EXPECT_NEAR(summary(results, 0, "fragmentation").mean, (1.0 / 9 + 0) / 2 / 5, 1e-15);
}

TEST(Metrics, OnlySoundProtectionSurvivesEveryCut) {
  const auto survival = [](const std::string& changes) {
    return summary(results_of(R"("topology": "euro28", "loads": [40], "runs": 1, )" + changes), 0,
                   "survival")
        .mean;
  };
  for (const std::string id :
       {"mcmf", "bb-cost", "bb-length", "two-step", "mixed", "pf-mbl", "swp"}) {
    EXPECT_EQ(survival(R"("algorithms": ")" + id + '"'), 1) << id;
  }
  EXPECT_EQ(survival(R"("algorithms": "ksp")"), 0);
  EXPECT_LT(survival(R"("algorithms": "pf-mbl:sharing=unrestricted")"), 0.9);
  EXPECT_LT(survival(R"("algorithms": "bb-cost", "disjoint": "fibre")"), 1);
}

TEST(Metrics, PartsAddUp) {
  const Results results =
      results_of(R"("algorithms": "mixed:share=0.3", "loads": [40], "runs": 1)");
  std::map<std::string_view, double> sums;
  for (int column = 0; const Column& part : results.columns(0))
    sums[part.metric->key] += results.summary(0, column++).mean;
  const double blocking = summary(results, 0, "blocking").mean;
  EXPECT_NEAR(sums["blocking_by_reason"], blocking, 1e-12);
  EXPECT_NEAR(sums["modulation_mix"], 1, 1e-12);
  EXPECT_GT(part_mean(results, "blocking_by_class", "same_window"), blocking);
  EXPECT_LT(part_mean(results, "blocking_by_class", "any_window"), blocking);
}

TEST(Metrics, ZeroBlockingHasAnUpperBound) {
  const Results results = results_of(R"("algorithms": "ksp", "loads": [0.01, 80])");
  EXPECT_EQ(summary(results, 0, "blocking").mean, 0);
  const double bound = summary(results, 0, "blocking").upper95.value_or(0);
  const double burst = 1 + 0.01;
  EXPECT_NEAR(std::pow(1 - bound / burst, 3 * 350), 0.05, 0.001);
  EXPECT_DOUBLE_EQ(summary(results, 0, "rejected").upper95.value_or(0), bound * 350);
  EXPECT_DOUBLE_EQ(summary(results, 0, "bandwidth_blocking").upper95.value_or(0),
                   bound * 200 / 110);
  EXPECT_FALSE(summary(results, 0, "unproven").upper95);
  EXPECT_FALSE(summary(results, 1, "blocking").upper95);
}

/// Requests of 10 Gb/s from A to B on a link with one slot, as pairs of time and holding time.
Results replay_on_one_slot(const std::vector<std::string>& times, int runs = 1) {
  std::string list = "time,holding,source,target,gbps\n";
  for (const std::string& row : times) list += row + ",A,B,10\n";
  Json study = parse_json("{" + erlang_link + "}");
  study.erase("gbps");
  study.merge_patch({{"slots", 1}, {"runs", runs}, {"request_list", list}});
  return run_experiment(experiment_from_json(study), 1);
}

TEST(Replay, AConnectionThatEndsAsARequestArrivesHasLeftInAnyUnit) {
  for (const std::string unit : {"", "e-1", "e-2", "e-3", "e-7", "e9"}) {
    std::vector<std::string> back_to_back;
    for (int i = 1, time = 1; i < 60; time += ++i)
      back_to_back.push_back(std::to_string(time) + unit + "," + std::to_string(i + 1) + unit);
    EXPECT_EQ(summary(replay_on_one_slot(back_to_back), 0, "rejected").mean, 0) << unit;
  }
  EXPECT_EQ(summary(replay_on_one_slot({"0.1,0.2", "0.29999999999999,1"}), 0, "rejected").mean, 1);
  EXPECT_EQ(
      summary(replay_on_one_slot({"999999999999990,2", "999999999999991,1"}), 0, "rejected").mean,
      1);
}

TEST(Replay, IdenticalRunsCountOnce) {
  for (const char* second : {"1,1", "9,1"}) {
    const Summary once = summary(replay_on_one_slot({"0,5", second}), 0, "blocking");
    const Summary often = summary(replay_on_one_slot({"0,5", second}, 100), 0, "blocking");
    EXPECT_EQ(often.mean, once.mean);
    EXPECT_FALSE(often.upper95);
    EXPECT_FALSE(often.ci95);
  }
}

TEST(AutoWarmUp, LastsTenHoldingTimesOnTopOfTheRequests) {
  const Experiment experiment =
      small_experiment(R"("warmup": "Auto", "loads": [0.5, 83, 90, 3000])");
  EXPECT_EQ(experiment_to_json(experiment).at("warmup"), "auto");
  for (int load = 0; load < 4; ++load) {
    const PointSetup setup = setup_of(experiment, {0, load, 0});
    EXPECT_EQ(setup.requests - setup.warmup, 400);
    for (int run = 0; run < 20; ++run) {
      Traffic traffic = setup.requests_of(run);
      for (int i = 0; i < setup.warmup; ++i) static_cast<void>(traffic.next());
      EXPECT_GE(traffic.next().time, 10) << setup.load;
    }
  }
  const Results results =
      results_of(R"("warmup": "auto", "loads": [100], "algorithms": "ksp", "runs": 1)");
  EXPECT_EQ(summary(results, 0, "blocking").mean, summary(results, 0, "rejected").mean / 400);
  EXPECT_THAT(
      refusal_of([] {
        return small_experiment(
            R"("warmup": "auto", "loads": null, "request_list": "time,holding,source,target,gbps\n0,1,WA,TX,10")");
      }).what(),
      ::testing::HasSubstr("beside request_list"));
}

TEST(Study, DoesNotDependOnThreadsStepsOrOrder) {
  const Experiment experiment =
      small_experiment(R"("algorithms": "bb-cost, pf-mbl, ksp:fit=random", "runs": 2)");
  const Json expected = repeatable(run_experiment(experiment, 1));
  EXPECT_EQ(repeatable(run_experiment(experiment, 3)), expected);

  Results results(experiment);
  JobWorker worker(experiment);
  for (int turn = 2 * results.points() - 1; turn >= 0; --turn) {
    const Job job = {turn % results.points(), turn / results.points()};
    worker.start(job);
    int steps = 1;
    while (!worker.step(0)) ++steps;
    EXPECT_GT(steps, 10);
    results.add(job, worker.outcome());
  }
  EXPECT_EQ(repeatable(results), expected);
}

TEST(Study, FirstRoundSketchesEveryCurve) {
  const Results results(small_experiment(R"("loads": "10-70 by 10")"));
  Schedule schedule(results);
  std::vector<int> first_round;
  std::set<std::pair<int, int>> all;
  while (const std::optional<Job> job = schedule.next()) {
    EXPECT_EQ(job->run, static_cast<int>(all.size()) / 14);
    EXPECT_TRUE(all.emplace(job->point, job->run).second);
    if (job->run == 0) first_round.push_back(job->point);
  }
  EXPECT_EQ(all.size(), 42U);
  EXPECT_THAT(first_round, ::testing::ElementsAre(0, 7, 6, 13, 4, 11, 2, 9, 1, 8, 3, 10, 5, 12));
}

TEST(Study, AnAnnexHasItsFirstRoundBeforeAnySecond) {
  const Results results(small_experiment(
      R"("algorithms": "ksp", "loads": [10, 20], "runs": 2, "target_blocking": 0.1)"));
  Schedule schedule(results);
  std::vector<int> jobs;
  while (const std::optional<Job> job = schedule.next()) jobs.push_back(10 * job->point + job->run);
  EXPECT_THAT(jobs, ::testing::ElementsAre(0, 10, 20, 1, 11, 21));
  EXPECT_FALSE(schedule.next());
}

TEST(Study, ASweptPointEqualsThePlainExperiment) {
  const std::string base = R"("algorithms": "ksp", "loads": [60], "runs": 1, )";
  for (const auto& [sweep, plain] :
       std::map<std::string, std::string>{{"slots:64,33", R"("slots": 33)"},
                                          {"guard:1,3", R"("guard": 3)"},
                                          {"slot_gbps:12.5,6.25", R"("slot_gbps": 6.25)"},
                                          {"gbps:10,150", R"("gbps": [150])"},
                                          {"holding_cap:9,1.5", R"("holding_cap": 1.5)"},
                                          {"requests:400,300", R"("requests": 300)"},
                                          {"warmup:50,0", R"("warmup": 0)"},
                                          {"seed:1,5", R"("seed": 5)"},
                                          {"k:5,1", R"("algorithms": "ksp:k=1")"}}) {
    const Results swept = results_of(base + R"("sweep": ")" + sweep + '"');
    const Results alone =
        results_of((sweep[0] == 'k' ? R"("loads": [60], "runs": 1, )" : base) + plain);
    EXPECT_EQ(summary(swept, 1, "utilization").mean, summary(alone, 0, "utilization").mean)
        << sweep;
    EXPECT_NE(summary(swept, 0, "utilization").mean, summary(alone, 0, "utilization").mean)
        << sweep;
  }
}

TEST(Study, PairsRunsOfTheSameNumber) {
  const Results results = results_of(R"("loads": [40])");
  Sample expected;
  for (int run = 0; run < 3; ++run)
    expected.add(results.runs(0).at(run)[0] - results.runs(1).at(run)[0]);
  const Summary difference = paired_difference(results, 0, 1, "rejected");
  EXPECT_LT(difference.mean, 0);
  EXPECT_EQ(difference.mean, expected.summary().mean);
  EXPECT_EQ(difference.ci95, expected.summary().ci95);
}

TEST(Precision, StopsAtTheFirstCountThatReachesIt) {
  const std::string study =
      erlang_link + R"(, "loads": [0.1, 16], "precision": 0.15, "max_runs": 40)";
  const Results results = results_of(study);
  EXPECT_TRUE(results.complete());
  EXPECT_EQ(results.runs(0).size(), 40U);
  EXPECT_FALSE(results.precision_met(0));
  ASSERT_TRUE(results.precision_met(1));
  const std::size_t count = results.runs(1).size();
  EXPECT_GT(count, 3U);
  Sample sample;
  for (const auto& [number, outcome] : results.runs(1)) {
    sample.add(outcome[results.column(1, "blocking")]);
    const Summary so_far = sample.summary();
    if (number >= 2) {
      EXPECT_EQ(so_far.ci95 <= 0.15 * so_far.mean, number + 1U == count);
    }
  }
  EXPECT_EQ(repeatable(run_experiment(small_experiment(study), 4)), repeatable(results));

  // As with very many workers: every run up to the cap comes in, the last first.
  const Results all = results_of(erlang_link + R"(, "loads": [0.1, 16], "runs": 40)");
  Results backwards(small_experiment(study));
  for (int run = 39; run >= 0; --run) {
    EXPECT_FALSE(backwards.complete());
    for (const int point : {0, 1}) backwards.add({point, run}, all.runs(point).at(run));
  }
  EXPECT_EQ(repeatable(backwards), repeatable(results));
}

}  // namespace
}  // namespace eonlab::testing_studies
