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

}  // namespace
}  // namespace eonlab::testing_studies
