#include "study_support.h"

namespace eonlab::testing_studies {
namespace {

TEST(QuietOptions, AreWrittenOnlyWhereTheyAreSet) {
  const Experiment experiment =
      small_experiment(R"("algorithms": "mcmf, swp, mcmf:search=printed:budget=50")");
  EXPECT_EQ(parse_json(write_experiment(experiment))["algorithms"], parse_json(R"([
      {"id": "mcmf", "flow": "max", "fit": "first"},
      {"id": "swp", "sharing": "safe", "fit": "first"},
      {"id": "mcmf", "flow": "max", "fit": "first", "budget": 50, "search": "printed"}])"));
  EXPECT_EQ(label_of({"bb-cost", {{"search", "printed"}}}), "BB_Cost (printed search)");
}

TEST(QuietOptions, AreSweptOnlyWhereNoOrdinaryOptionHasTheKey) {
  const auto budget_of_first = [](const std::string& algorithms) {
    const Experiment experiment =
        small_experiment(R"("sweep": "budget:7,8", "algorithms": ")" + algorithms + "\"");
    return std::get<double>(setup_of(experiment, {0, 0, 0}).algorithm.options.at("budget"));
  };
  EXPECT_EQ(budget_of_first("bb-cost, mcmf"), 7);
  EXPECT_EQ(budget_of_first("mcmf, bb-cost"), 10'000'000);
  EXPECT_EQ(budget_of_first("mcmf, swp"), 7);
}

}  // namespace
}  // namespace eonlab::testing_studies
