#include <gtest/gtest.h>

#include "routing/brute_force.h"

namespace eonlab {
namespace {

auto answer_of(const Decision& decision) {
  const Connection connection = decision.accepted ? decision.connection : Connection{};
  const auto& [working, backup, sharing] = connection;
  return std::tuple(working.fibres, backup.fibres, working.first_slot, backup.first_slot,
                    working.slots, backup.slots, working.modulation, backup.modulation);
}

AlgorithmSpec printed_mcmf(const char* flow) {
  return {"mcmf", {{"flow", flow}, {"search", "printed"}}};
}

TEST(Mcmf, TunedGivesTheReferencesVeryAnswer) {
  int accepted = 0;
  for (std::uint64_t seed = 0; seed < 5000; ++seed) {
    SCOPED_TRACE(seed);
    const Case at = random_case(seed);
    const Decision tuned = at.decide({"mcmf"});
    ASSERT_EQ(answer_of(tuned), answer_of(at.decide(printed_mcmf("max"))));
    ASSERT_EQ(answer_of(at.decide({"mcmf", {{"flow", "two"}}})),
              answer_of(at.decide(printed_mcmf("two"))));
    accepted += tuned.accepted ? 1 : 0;
  }
  EXPECT_GT(accepted, 1000);
}

TEST(Mcmf, TunedFollowsTheReferenceAsAGridFills) {
  for (const Disjoint disjoint : {Disjoint::link, Disjoint::node}) {
    Case at(grid_of(5, 4, 200), {.slots = 70, .disjoint = disjoint});
    const auto tuned = make_algorithm({"mcmf"}, *at.network);
    const auto printed = make_algorithm(printed_mcmf("max"), *at.network);
    std::mt19937_64 random(1);
    std::vector<ConnectionId> live;
    for (int i = 0; i < 1000; ++i) {
      const auto source = static_cast<NodeId>(random() % 20);
      const auto target = static_cast<NodeId>((source + 1 + random() % 19) % 20);
      at.request = {source, target, 20.0 + static_cast<int>(random() % 181)};
      const Decision decision = at.decide(*tuned);
      ASSERT_EQ(answer_of(decision), answer_of(at.decide(*printed))) << "request " << i;
      if (decision.accepted) live.push_back(at.occupancy.add(decision.connection));
      if (live.size() < 35) continue;
      at.release_one(live, random);
    }
  }
}

TEST(Mcmf, TunedFollowsTheReferenceOverBundlesOfParallelLinks) {
  std::mt19937_64 random(2);
  std::vector<Link> links;
  for (int i = 0; i < 36; ++i)
    links.push_back({i % 3, (i + 1) % 3, static_cast<Metres>(100 * (1 + random() % 8))});
  Case at(topology_of(3, links), {.slots = 12});
  const auto tuned = make_algorithm({"mcmf"}, *at.network);
  const auto printed = make_algorithm(printed_mcmf("max"), *at.network);
  for (int i = 0; i < 150; ++i) {
    at.request = {i % 3, (i + 1 + i / 3 % 2) % 3, 20.0 + static_cast<int>(random() % 100)};
    const Decision decision = at.decide(*tuned);
    ASSERT_EQ(answer_of(decision), answer_of(at.decide(*printed))) << "request " << i;
    if (decision.accepted) at.occupancy.add(decision.connection);
  }
}

TEST(Mcmf, AFlowOfTwoIsTheShortestPairInAnyOneWindow) {
  int compared = 0;
  for (std::uint64_t seed = 0; seed < 2000; ++seed) {
    SCOPED_TRACE(seed);
    // With a limit to the reach, the shortest pair of a window may be passed over.
    const Case at = random_case(seed, {{"unlimited", 3, {}}});
    const Decision decision = at.decide({"mcmf", {{"flow", "two"}}});
    const Lightpath& working = decision.connection.working;

    std::pair<Metres, int> best = {unreachable, 0};
    const std::vector<brute::Route> routes = brute::routes(at);
    for (const brute::Route& a : routes) {
      for (const brute::Route& b : routes) {
        if (a.length_m + b.length_m > best.first || !brute::disjoint(at, a, b)) continue;
        std::vector<FibreId> both = a.fibres;
        both.insert(both.end(), b.fibres.begin(), b.fibres.end());
        const std::vector<int> starts = brute::windows(at, both, brute::width(at, unreachable));
        if (!starts.empty()) best = std::min(best, {a.length_m + b.length_m, starts[0]});
      }
    }
    if (!decision.accepted) {
      ASSERT_EQ(best.first, unreachable);
      continue;
    }
    ASSERT_EQ(std::pair(working.length_m + decision.connection.backup.length_m, working.first_slot),
              best);
    ++compared;
  }
  EXPECT_GT(compared, 400);
}

TEST(Mcmf, WidensTheWorkingPathToMatchTheBackup) {
  const Case at(topology_of(2, {{0, 1, 400}, {0, 1, 1500}}), {});
  EXPECT_EQ(at.decide({"mcmf"}).connection.working.slots, 5);
  EXPECT_EQ(at.decide({"bb-cost"}).connection.working.slots, 3);
}

TEST(Mcmf, TwoPathsOfALargerFlowNeedNotBeTheShortestPair) {
  // A third path fits only if the trap's shortest path gives way.
  Topology topology = trap();
  topology.links.push_back({0, 1, 100'000});
  const Case at(topology, {});
  EXPECT_EQ(at.decide({"mcmf"}).connection.backup.length_m, 400'000);
  EXPECT_EQ(at.decide({"mcmf", {{"flow", "two"}}}).connection.backup.length_m, 300'000);
}

}  // namespace
}  // namespace eonlab
