#include <gtest/gtest.h>

#include "routing/cases.h"
#include "routing/rules.h"

namespace eonlab {
namespace {

auto paths_and_windows(const Decision& decision) {
  const Connection connection = decision.accepted ? decision.connection : Connection{};
  return std::tuple(connection.working.fibres, connection.working.first_slot,
                    connection.backup.fibres, connection.backup.first_slot);
}

TEST(Budget, ADecisionIsTheUnlimitedOneOrElseLegalAndUnproven) {
  const Options printed = {{"search", "printed"}, {"fit", "last"}};
  for (const AlgorithmSpec& spec : std::vector<AlgorithmSpec>{
           {"swp"}, {"mcmf"}, {"mcmf", printed}, {"bb-cost", printed}, {"bb-length", printed}}) {
    SCOPED_TRACE(label_of(spec));
    int unproven = 0;
    for (std::uint64_t seed = 0; seed < 150; ++seed) {
      const Case at = random_case(seed);
      const Decision unlimited = at.decide(spec);
      ASSERT_TRUE(unlimited.proven);
      for (const double budget : {1, 6, 30, 200}) {
        SCOPED_TRACE(testing::Message() << "seed " << seed << ", budget " << budget);
        AlgorithmSpec limited = spec;
        limited.options["budget"] = budget;
        const auto algorithm = make_algorithm(limited, *at.network);
        const Decision first = at.decide(*algorithm);
        const Decision with_caches = at.decide(*algorithm);
        ASSERT_EQ(first.proven, with_caches.proven);
        ASSERT_EQ(paths_and_windows(first), paths_and_windows(with_caches));
        unproven += first.proven ? 0 : 1;
        if (first.proven) {
          ASSERT_EQ(paths_and_windows(first), paths_and_windows(unlimited));
        } else if (first.accepted) {
          ASSERT_FALSE(Rules(*at.network)
                           .breach(NetworkState(at.occupancy), at.request, first.connection, true));
        }
      }
    }
    EXPECT_GT(unproven, 10);
  }
}

TEST(Budget, ThePrintedSearchStopsWhenItsTreeFillsItsMemory) {
  const Case at(grid_of(8, 8, 10), {}, {0, 63, 100});
  const Decision decision = at.decide({"bb-length", {{"search", "printed"}, {"budget", 1e9}}});
  EXPECT_FALSE(decision.proven);
  EXPECT_FALSE(decision.accepted);
}

TEST(Budget, ThePrintedSearchesHonourTheFit) {
  const Case at(trap(), {});
  for (const char* id : {"mcmf", "bb-cost"}) {
    const Decision decision = at.decide({id, {{"search", "printed"}, {"fit", "last"}}});
    EXPECT_EQ(decision.connection.backup.first_slot + decision.connection.backup.slots, 320);
  }
}

}  // namespace
}  // namespace eonlab
