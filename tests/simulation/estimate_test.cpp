#include "simulation/estimate.h"

#include "study_support.h"

namespace eonlab::testing_studies {
namespace {

TEST(Estimate, CountsOnlyTheRunsThatAreStillWanted) {
  const Experiment experiment = small_experiment(R"("sweep": "slots:64,4096")");
  const Estimate whole = estimate(experiment);
  // All that is left is the wide spectrum, which is the slower half.
  const Estimate left =
      estimate(experiment, [&](Job job) { return point_at(experiment, job.point).sweep == 1; });
  EXPECT_EQ(whole.runs, 24);
  EXPECT_EQ(left.runs, 12);
  EXPECT_DOUBLE_EQ(left.seconds, estimate(small_experiment(R"("slots": 4096)")).seconds);
  EXPECT_GT(left.seconds, whole.seconds / 2);
}

TEST(Estimate, CountsTheWarmUpsOfASearchForTheLoad) {
  const std::string search =
      R"("algorithms": "ksp", "loads": 1, "runs": 1, "requests": 400, "target_blocking": 0.1, )";
  const Experiment wide = small_experiment(search + R"("cores": 19)");
  const double load = summary(*run_experiment(wide, 1).capacity(), 0, "capacity").mean;
  EXPECT_GT(estimate(wide).requests, 2 * static_cast<double>(ample_warmup(load)));
}

}  // namespace
}  // namespace eonlab::testing_studies
