#include <gtest/gtest.h>

#include "routing/brute_force.h"

namespace eonlab {
namespace {

/// Slots × hops, and then length. -1 for a blocked request.
using SlotsAndLength = std::pair<std::int64_t, Metres>;

SlotsAndLength slots_and_length(const Decision& decision) {
  if (!decision.accepted) return {-1, -1};
  const auto& [working, backup, sharing] = decision.connection;
  return {working.slots * std::ssize(working.fibres) + backup.slots * std::ssize(backup.fibres),
          working.length_m + backup.length_m};
}

SlotsAndLength fewest_slots_by_brute_force(const Case& at) {
  const auto slots = [&](const brute::Route& route) {
    return brute::width(at, route.length_m) * std::ssize(route.fibres);
  };
  const std::vector<brute::Route> routes = brute::fitting_routes(at);
  SlotsAndLength best = {-1, -1};
  for (const brute::Route& a : routes) {
    for (const brute::Route& b : routes) {
      const SlotsAndLength pair = {slots(a) + slots(b), a.length_m + b.length_m};
      if ((best.first < 0 || pair < best) && brute::disjoint(at, a, b)) best = pair;
    }
  }
  return best;
}

/// With so many lone nodes added that no lists of paths are kept, and every path is searched for.
Network without_lists(const Network& network) {
  Topology topology = network.topology();
  topology.nodes.resize(65);
  return {topology, network.settings()};
}

/// Links of many lengths between near neighbours, so that hops and reach pull against each other.
Case hops_or_reach_case(std::uint64_t seed) {
  std::mt19937_64 random(seed);
  Case at(row_with_skips(random, 4, 120), {.slots = 24}, {0, 6, 150});
  for (FibreId fibre = 0; fibre < at.network->graph().fibres(); ++fibre) {
    if (random() % 3 == 0) at.occupy(fibre, static_cast<int>(random() % 22), 2);
  }
  return at;
}

TEST(BbSlots, MatchesBruteForceByListsAndBySearch) {
  int accepted = 0;
  int beats_bb_cost = 0;
  for (std::uint64_t seed = 0; seed < 2000; ++seed) {
    SCOPED_TRACE(seed);
    const Case at = seed % 10 == 0 ? hops_or_reach_case(seed) : case_of_any_rule(seed);
    const SlotsAndLength best = fewest_slots_by_brute_force(at);
    const Network large = without_lists(*at.network);
    for (const Decision& decision :
         {at.decide({"bb-slots"}), at.decide(*make_algorithm({"bb-slots"}, large))}) {
      ASSERT_EQ(slots_and_length(decision), best);
      ASSERT_TRUE(decision.proven);
      if (!decision.accepted) continue;
      const auto& [working, backup, sharing] = decision.connection;
      const brute::Route routes[] = {brute::route_of(at, working), brute::route_of(at, backup)};
      ASSERT_TRUE(brute::disjoint(at, routes[0], routes[1]));
      ASSERT_EQ(working.first_slot, brute::windows(at, routes[0]).at(0));
      ASSERT_EQ(backup.first_slot, brute::windows(at, routes[1]).at(0));
    }
    const Decision hasty =
        at.decide(*make_algorithm({"bb-slots", {{"budget", static_cast<double>(1 + seed % 20)}}},
                                  seed % 3 == 0 ? *at.network : large));
    ASSERT_TRUE(!hasty.proven || slots_and_length(hasty) == best);
    accepted += best.first >= 0 ? 1 : 0;
    beats_bb_cost += best.first < slots_and_length(at.decide({"bb-cost"})).first ? 1 : 0;
  }
  EXPECT_GT(accepted, 500);
  EXPECT_GT(beats_bb_cost, 50);
}

TEST(BbSlots, TakesMoreHopsWhereTheyNeedFewerSlots) {
  // 300 Gb/s needs 25 slots on the direct link, and 7 on each fibre of the two ways round.
  const Case at(topology_of(4, {{0, 1, 2500}, {0, 2, 200}, {2, 1, 200}, {0, 3, 250}, {3, 1, 250}}),
                {}, {0, 1, 300});
  EXPECT_EQ(slots_and_length(at.decide({"bb-slots"})), SlotsAndLength(28, 900'000));
}

/// Puts requests between a few nodes of a busy grid to `id`, both with lists and without.
template <class Check>
void compare_on_a_busy_grid(const char* id, double budget, std::uint64_t seed, const Check& check) {
  std::mt19937_64 random(seed);
  Topology topology = grid_of(5, 4, 100);
  // From lengths that nearly all tie to lengths that seldom do.
  for (Link& link : topology.links)
    link.length_m += static_cast<Metres>(random() % (seed % 3 == 0 ? 2 : 400)) * 1000;
  add_random_groups(topology, seed);
  const auto rule = static_cast<Disjoint>(seed % 4);
  Case at(topology, {.slots = 60, .disjoint = rule, .two_way = seed % 8 == 0});
  const Network large = without_lists(*at.network);
  const AlgorithmSpec spec = {id, {{"budget", budget}}};
  const auto listing = make_algorithm(spec, *at.network);
  const auto searching = make_algorithm(spec, large);
  std::vector<ConnectionId> live;
  for (int i = 0; i < 250; ++i) {
    const std::array ends = {0, 7, 13, 19};
    const auto first = random() % 4;
    at.request = {ends[first], ends[(first + 1 + random() % 3) % 4],
                  10.0 + static_cast<int>(random() % 150)};
    const Decision decision = at.decide(*listing);
    check(decision, at.decide(*searching));
    if (decision.accepted) live.push_back(at.occupancy.add(decision.connection));
    if (live.empty() || (decision.accepted && live.size() < 14)) continue;
    at.release_one(live, random);
  }
}

TEST(RankedPaths, NeverChangeADecisionByLength) {
  const auto all_of = [](const Decision& decision) {
    const Connection connection = decision.accepted ? decision.connection : Connection{};
    return std::tuple(decision.proven, connection.working.fibres, connection.backup.fibres);
  };
  for (std::uint64_t seed = 0; seed < 24; ++seed) {
    SCOPED_TRACE(seed);
    // Lists are read freely, for the first few paths of a request, and never.
    const double budget = std::array{1e7, 1e5, 60.0}[seed / 8];
    compare_on_a_busy_grid(
        seed % 8 < 4 ? "bb-cost" : "bb-length", budget, seed,
        [&](const Decision& a, const Decision& b) { ASSERT_EQ(all_of(a), all_of(b)); });
  }
}

TEST(RankedPaths, GiveTheFewestSlotsWhereTheyRunOut) {
  for (std::uint64_t seed = 0; seed < 8; ++seed) {
    SCOPED_TRACE(seed);
    compare_on_a_busy_grid("bb-slots", 1e7, seed, [](const Decision& a, const Decision& b) {
      ASSERT_EQ(slots_and_length(a), slots_and_length(b));
    });
  }
}

}  // namespace
}  // namespace eonlab
