// Sets our results beside published ones. docs/validation.md gives the sources.

#include <cmath>

#include "formats/results/warnings.h"
#include "study_support.h"

namespace eonlab::testing_studies {
namespace {

/// The results of a file in examples/experiments/, run once however many tests read them.
const Results& results_of_file(const std::string& name) {
  static std::map<std::string, Results> done;
  if (!done.contains(name)) {
    done.emplace(name, run_experiment(
                           read_experiment(source_file("examples/experiments/" + name + ".json"))));
  }
  return done.at(name);
}

Summary measured(const std::string& name, const std::string& label, double load,
                 const char* metric) {
  const Results& results = results_of_file(name);
  const Experiment& experiment = results.experiment();
  for (int number = 0; number < results.points(); ++number) {
    const Point point = point_at(experiment, number);
    if (label_of(experiment.algorithms[point.algorithm]) == label &&
        experiment.loads[point.load] == load) {
      EXPECT_EQ(summary(results, number, "unproven").mean, 0);
      return summary(results, number, metric);
    }
  }
  ADD_FAILURE() << name << " has no point for " << label << " at " << load;
  return {};
}

struct Published {
  const char* file;
  const char* label;
  double load;
  double value;
  double margin;
};

TEST(Paper, IntervalsOfRejectedRequestsOverlap) {
  for (const Published& row :
       std::vector<Published>{{"paper-euro28", "BB_Cost", 100, 991.9, 24.0},
                              {"paper-euro28", "BB_Length", 100, 1026.6, 57.0},
                              {"paper-euro28", "MCMF", 100, 5159.4, 101.0},
                              {"paper-us26", "BB_Cost", 100, 480.2, 55.7},
                              {"paper-us26", "BB_Length", 100, 520.5, 59.3},
                              {"paper-us26", "MCMF", 100, 3670.5, 71.4}}) {
    const Summary ours = measured(row.file, row.label, row.load, "rejected");
    EXPECT_EQ(ours.count, 10);
    EXPECT_NEAR(ours.mean, row.value, row.margin + ours.ci95.value_or(0))
        << row.file << " " << row.label;
  }
}

void expect_within_share(const char* metric, const std::vector<Published>& rows) {
  for (const Published& row : rows) {
    EXPECT_NEAR(measured(row.file, row.label, row.load, metric).mean, row.value,
                row.margin * row.value)
        << row.file << " " << row.label << " at " << row.load;
  }
}

TEST(Paper, RejectedRequestsAtHighLoad) {
  expect_within_share("rejected", {{"paper-euro28", "BB_Cost", 140, 4864, 0.06},
                                   {"paper-euro28", "BB_Length", 140, 4915, 0.06}});
}

TEST(Paper, BandwidthBlocking) {
  expect_within_share("bandwidth_blocking", {{"paper-euro28", "BB_Cost", 80, 0.0039, 0.20},
                                             {"paper-euro28", "BB_Length", 80, 0.0041, 0.20},
                                             {"paper-euro28", "MCMF", 80, 0.078, 0.08},
                                             {"paper-euro28", "MCMF", 100, 0.15, 0.08},
                                             {"paper-us26", "MCMF", 80, 0.040, 0.08}});
}

TEST(Paper, ItsSettingEarnsNoWarningFrom100To200Erlang) {
  for (const std::string topology : {"euro28", "us26"}) {
    const Experiment experiment = read_experiment(
        R"({"algorithms": "bb-cost", "loads": [100, 200], "topology": ")" + topology + "\"}");
    EXPECT_THAT(warnings_of(run_experiment(experiment)), ::testing::IsEmpty()) << topology;
  }
}

TEST(Paper, Utilisation) {
  for (const char* label : {"BB_Cost", "BB_Length", "MCMF"}) {
    EXPECT_NEAR(measured("paper-euro28", label, 80, "utilization").mean, 0.25, 0.015) << label;
  }
}

TEST(Paper, OnlyUnrestrictedSharingComesNearItsPfMbl) {
  const char* const unrestricted = "PF-MBL (unrestricted sharing)";
  for (const auto& [file, label, load, published, margin] :
       std::vector<Published>{{"sharing-euro28", unrestricted, 100, 1, 0.1},
                              {"sharing-us26", unrestricted, 100, 8.5, 1.1}}) {
    const Summary ours = measured(file, label, load, "rejected");
    EXPECT_NEAR(ours.mean, published, margin + ours.ci95.value_or(0)) << file;
    EXPECT_GT(ours.mean, published / 3) << file;
    EXPECT_LT(ours.mean, published * 3) << file;
    EXPECT_GT(measured(file, "PF-MBL", 100, "rejected").mean, 10 * published);
    EXPECT_EQ(measured(file, "PF-MBL", 100, "survival").mean, 1);
    EXPECT_LT(measured(file, unrestricted, 100, "survival").mean, 1);
  }
}

TEST(Peers, Xlron) {
  expect_within_share("blocking",
                      {{"xlron", "KSP", 168, 0.0111, 0.15}, {"xlron", "KSP", 250, 0.0513, 0.15}});
}

TEST(Peers, FlexNetSim) {
  expect_within_share("blocking", {{"flex-net-sim", "KSP (k = 3)", 100, 0.01976, 0.06},
                                   {"flex-net-sim-cores", "KSP (k = 3)", 1500, 0.03008, 0.06},
                                   {"flex-net-sim-bands", "KSP (k = 3)", 2000, 0.01779, 0.06}});
}

TEST(ErlangB, IsWithinTheInterval) {
  const Summary ours = measured("erlang-b", "KSP", 14, "blocking");
  EXPECT_NEAR(ours.mean, erlang_b(7, 10), ours.ci95.value_or(0));
}

TEST(ErlangB, IntervalsCoverItAsOftenAsTheyClaim) {
  Experiment experiment = read_experiment(source_file("examples/experiments/erlang-b.json"));
  int covered = 0;
  Sample means;
  for (experiment.seed = 1; experiment.seed <= 200; ++experiment.seed) {
    const Summary ours = summary(run_experiment(experiment), 0, "blocking");
    covered += std::abs(ours.mean - erlang_b(7, 10)) <= ours.ci95 ? 1 : 0;
    means.add(ours.mean);
  }
  std::printf("%d of 200 intervals cover %.6f; their means average %.6f\n", covered,
              erlang_b(7, 10), means.summary().mean);
  EXPECT_GE(covered, 182);
  EXPECT_LE(covered, 198);
}

}  // namespace
}  // namespace eonlab::testing_studies
