#include <cmath>

#include "formats/results/run_store.h"
#include "formats/results/warnings.h"
#include "routing/decider.h"
#include "simulation/simulator.h"
#include "study_support.h"

namespace eonlab::testing_studies {
namespace {

// Whatever is called 95% is shown here to hold the true value that often.

Experiment on_one_link(const std::string& changes) {
  const Json study = parse_json("{" + erlang_link + R"(, "warmup": "auto"})");
  return experiment_from_json(changed(study, changes));
}

/// Counts how often something holds.
struct Coverage {
  void add(bool holds) {
    ++tried;
    held += holds ? 1 : 0;
  }
  void add(const Summary& summary, double truth) {
    add(std::abs(summary.mean - truth) <= summary.ci95);
  }

  void expect_95(const char* what) const { EXPECT_GE(held, least_by_chance(what)) << what; }
  void expect_less(const char* what) const { EXPECT_LT(held, least_by_chance(what)) << what; }

  /// Three standard errors below 95%. It also prints the count.
  double least_by_chance(const char* what) const {
    std::printf("%s: %d of %d\n", what, held, tried);
    EXPECT_GE(tried, 200) << what;
    return 0.95 * tried - 3 * std::sqrt(0.95 * 0.05 * tried);
  }

  int tried = 0;
  int held = 0;
};

TEST(Coverage, OfUtilisationAndPairedDifferences) {
  Experiment experiment = on_one_link(R"("loads": 14, "requests": 4000, "sweep": "slots:10,11")");
  Coverage utilisation;
  Coverage difference;
  for (experiment.seed = 1; experiment.seed <= 1000; ++experiment.seed) {
    const Results results = run_experiment(experiment);
    utilisation.add(summary(results, 0, "utilization"), 7 * (1 - erlang_b(7, 10)) / 10);
    difference.add(paired_difference(results, 0, 1, "blocking"), erlang_b(7, 10) - erlang_b(7, 11));
  }
  utilisation.expect_95("Utilisation");
  difference.expect_95("Paired difference");
}

TEST(Coverage, OfIntervalsThatStopAtAPrecisionIsSoundUnlessThereIsAWarning) {
  Coverage unwarned;
  Coverage warned;
  std::vector<Experiment> plans;
  for (const char* plan : {R"("runs": 3, "precision": 0.12)", R"("runs": 10, "precision": 0.08)",
                           R"("runs": 30, "precision": 0.05)"}) {
    plans.push_back(on_one_link(R"("loads": 14, "requests": 1000, )" + std::string(plan)));
  }
  for (std::uint64_t seed = 1; seed <= 600; ++seed) {
    RunStore store;  // The plans differ only in where they stop.
    for (Experiment& plan : plans) {
      plan.seed = seed;
      Results results(plan);
      store.fill(results);
      run_missing(results, 1);
      store.remember(results);
      (warnings_of(results).empty() ? unwarned : warned)
          .add(summary(results, 0, "blocking"), erlang_b(7, 10));
    }
  }
  unwarned.expect_95("Run until precise, with no warning");
  warned.expect_less("Run until precise, with a warning");
}

TEST(Coverage, OfRareBlockingIsSoundUnlessThereIsAWarning) {
  Coverage unwarned;
  Coverage warned;
  for (const int requests : {300, 1000, 3000, 7000, 12'000, 20'000}) {
    Experiment experiment = on_one_link(R"("loads": 84, "slots": 60)");
    experiment.requests = requests;
    for (experiment.seed = 1; experiment.seed <= 200; ++experiment.seed) {
      const Results results = run_experiment(experiment);
      (warnings_of(results).empty() ? unwarned : warned)
          .add(summary(results, 0, "blocking"), erlang_b(42, 60));
    }
  }
  unwarned.expect_95("Rare blocking, with no warning");
  warned.expect_less("Rare blocking, with a warning");
}

/// Whether a study of one point would see blocking. It stops at the first request that shows it.
bool sees_blocking(const Experiment& experiment) {
  const PointSetup setup = setup_of(experiment, {});
  const Network network(setup.topology, setup.network);
  Decider decider(network, setup.algorithm);
  for (int run = 0; run < experiment.runs; ++run) {
    Simulator simulator(network, setup.requests_of(run));
    for (std::int64_t request = 0; request < setup.requests; ++request) {
      if (!simulator.serve(decider).accepted && request >= setup.warmup) return true;
    }
  }
  return false;
}

/// The bound fails where a study is long enough for it to lie under the truth, and yet sees no
/// blocking. That is likeliest for the shortest such study, which is what this tries.
void expect_bound_holds(const char* what, Experiment experiment, double truth) {
  experiment.runs = 2;
  const auto bound = [&] {
    Results unblocked(experiment);
    for (const int run : {0, 1}) unblocked.add({0, run}, Outcome(unblocked.columns(0).size(), 0));
    return summary(unblocked, 0, "blocking").upper95.value_or(0);
  };
  experiment.requests = 10'000'000;
  experiment.requests = std::llround(1e7 * bound() / truth) + 1;
  ASSERT_LT(bound(), truth);
  Coverage coverage;
  for (experiment.seed = 1; experiment.seed <= 200; ++experiment.seed) {
    const bool seen = sees_blocking(experiment);
    coverage.add(seen);
    // The study itself agrees.
    if (seen && experiment.seed > 5) continue;
    EXPECT_EQ(summary(run_experiment(experiment), 0, "blocking").mean > 0, seen) << what;
  }
  coverage.expect_95(what);
}

TEST(Coverage, OfTheBoundWhereNothingIsBlocked) {
  expect_bound_holds("Bound, 1 slot", on_one_link(R"("loads": 0.02, "slots": 1)"),
                     erlang_b(0.01, 1));
  expect_bound_holds("Bound, 10 slots", on_one_link(R"("loads": 6)"), erlang_b(3, 10));
  expect_bound_holds("Bound, 320 slots", on_one_link(R"("loads": 560, "slots": 320)"),
                     erlang_b(280, 320));
  // No formula gives these two, so the truth is measured by a far longer study.
  for (const auto& [what, changes] : std::map<std::string, std::string>{
           {"Bound, a rare giant", R"("loads": 120, "slots": 320, "gbps": "10:5000,13000:1")"},
           {"Bound, a network",
            R"("topology": "nsfnet", "loads": 170, "slots": 320, "guard": 1, "gbps": "20-200")"}}) {
    Experiment experiment = on_one_link(changes);
    experiment.requests = 300'000;
    const double truth = summary(run_experiment(experiment), 0, "blocking").mean;
    ASSERT_GT(truth, 0) << what;
    expect_bound_holds(what.c_str(), experiment, truth);
  }
}

TEST(Coverage, TheBoundHoldsErlangBForEverySeedThatSeesNoBlocking) {
  Experiment experiment = on_one_link(R"("loads": 510, "slots": 320, "warmup": 1000)");
  int bounds = 0;
  for (experiment.seed = 1; experiment.seed <= 60; ++experiment.seed) {
    const Summary blocking = summary(run_experiment(experiment), 0, "blocking");
    bounds += blocking.upper95 ? 1 : 0;
    EXPECT_GT(blocking.upper95.value_or(1), erlang_b(255, 320));
  }
  EXPECT_GT(bounds, 10);
}

TEST(WarmUp, AutoReachesErlangBWhereTheDefaultFallsFarShort) {
  const std::string heavy = R"("loads": 8000, "slots": 4000, )";
  const Results hasty = run_experiment(on_one_link(heavy + R"("warmup": 1000)"));
  EXPECT_LT(summary(hasty, 0, "blocking").mean, erlang_b(4000, 4000) / 2);
  EXPECT_THAT(warnings_of(hasty), ::testing::Contains(::testing::HasSubstr("warm-up")));
  const Summary settled =
      summary(run_experiment(on_one_link(heavy + R"("runs": 40)")), 0, "blocking");
  EXPECT_NEAR(settled.mean, erlang_b(4000, 4000), settled.ci95.value_or(0));
}

TEST(Fragmentation, IsTheAverageOverTime) {
  // 0.2110 comes from the stationary distribution of this system's Markov chain.
  const Results results = run_experiment(
      on_one_link(R"("algorithms": "ksp:fit=random", "loads": 4, "slots": 12, "guard": 1,
    "slot_gbps": 10, "modulations": "M:1", "gbps": "10,20,40", "requests": 2000, "runs": 1000)"));
  const Summary fragmentation = summary(results, 0, "fragmentation");
  EXPECT_NEAR(fragmentation.mean, 0.2110, fragmentation.ci95.value_or(0));
}

}  // namespace
}  // namespace eonlab::testing_studies
