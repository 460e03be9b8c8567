#include <gtest/gtest.h>

#include <map>
#include <optional>
#include <set>

#include "routing/search/k_shortest.h"
#include "routing/shared_case.h"

namespace eonlab {
namespace {

TEST(KShortest, ListsPathsInTheStatedOrder) {
  for (std::uint64_t seed = 0; seed < 1000; ++seed) {
    SCOPED_TRACE(seed);
    const Case at = random_case(seed);
    for (const PathOrder order : {PathOrder::length, PathOrder::hops}) {
      const std::vector<brute::Route> routes = brute::routes(at, order == PathOrder::hops);
      const PathList paths =
          KShortest(*at.network, order).find(at.request.source, at.request.target, 12);
      ASSERT_EQ(paths.size(), std::min(12, static_cast<int>(routes.size())));
      for (int i = 0; i < paths.size(); ++i) {
        ASSERT_EQ(std::vector<FibreId>(paths[i].begin(), paths[i].end()), routes[i].fibres);
      }
    }
  }
}

TEST(Ksp, TakesTheFirstOfKPathsThatFits) {
  for (std::uint64_t seed = 0; seed < 1000; ++seed) {
    SCOPED_TRACE(seed);
    const Case at = random_case(seed);
    std::vector<brute::Route> routes = brute::routes(at);
    routes.resize(std::min<std::size_t>(routes.size(), 3));
    std::erase_if(routes,
                  [&](const brute::Route& route) { return brute::windows(at, route).empty(); });
    const Decision decision = at.decide({"ksp", {{"k", 3.0}}});
    ASSERT_EQ(decision.accepted, !routes.empty());
    if (!decision.accepted) continue;
    EXPECT_EQ(decision.connection.working.fibres, routes[0].fibres);
    EXPECT_EQ(decision.connection.working.first_slot, brute::windows(at, routes[0])[0]);
    EXPECT_TRUE(decision.connection.backup.fibres.empty());
  }
}

TEST(TwoStep, TakesTheShortestPathAndThenItsShortestPartner) {
  for (std::uint64_t seed = 0; seed < 1000; ++seed) {
    SCOPED_TRACE(seed);
    const Case at = case_of_any_rule(seed);
    std::vector<brute::Route> routes = brute::fitting_routes(at);
    const Decision decision = at.decide({"two-step"});
    ASSERT_EQ(decision.connection.working.fibres.empty(), routes.empty());
    if (routes.empty()) continue;
    const brute::Route working = brute::route_of(at, decision.connection.working);
    ASSERT_EQ(working.length_m, routes[0].length_m);
    std::erase_if(routes,
                  [&](const brute::Route& route) { return !brute::disjoint(at, working, route); });
    ASSERT_EQ(decision.accepted, !routes.empty());
    if (!decision.accepted) continue;
    EXPECT_EQ(decision.connection.backup.length_m, routes[0].length_m);
  }
}

TEST(TwoStep, FallsIntoTheTrap) {
  const Case at(trap(), {});
  EXPECT_FALSE(at.decide({"two-step"}).accepted);
  EXPECT_TRUE(at.decide({"bb-cost"}).accepted);
}

using PfMblAnswer = std::tuple<std::vector<FibreId>, int, std::vector<FibreId>, int>;

std::optional<PfMblAnswer> pf_mbl_by_the_book(const SharedCase& shared) {
  const Case& at = shared.at;
  const std::vector<brute::Route> routes = brute::routes(at);
  for (std::size_t i = 0; i < routes.size() && i < 5; ++i) {
    const std::vector<int> starts = brute::windows(at, routes[i]);
    if (starts.empty()) continue;
    std::map<int, PfMblAnswer> by_penalty;
    int tried = 0;
    for (const brute::Route& backup : routes) {
      if (!brute::disjoint(at, routes[i], backup) || ++tried > 5) continue;
      const std::vector<int> room = shared.backup_windows(routes[i], backup);
      if (room.empty()) continue;
      by_penalty.emplace(
          at.network->settings().slots - room.back() + brute::width(at, backup.length_m),
          PfMblAnswer(routes[i].fibres, starts[0], backup.fibres, room.back()));
    }
    if (!by_penalty.empty()) return by_penalty.begin()->second;
  }
  return std::nullopt;
}

TEST(PfMbl, FollowsItsDescription) {
  for (std::uint64_t seed = 0; seed < 1500; ++seed) {
    SCOPED_TRACE(seed);
    const SharedCase shared(case_of_any_rule(seed), "pf-mbl");
    const Decision decision = shared.at.decide({"pf-mbl"});
    const auto& [working, backup, sharing] = decision.connection;
    std::optional<PfMblAnswer> answer;
    if (decision.accepted)
      answer = {working.fibres, working.first_slot, backup.fibres, backup.first_slot};
    ASSERT_EQ(answer, pf_mbl_by_the_book(shared));
  }
}

/// The width, cost, length and window of a path. `swp` wants the least of these, in that order.
using Merit = std::tuple<int, std::int64_t, Metres, int>;

/// Dense, with long direct links and short detours, so that cheap ways often run out of reach.
Case tight_reach_case(std::uint64_t seed) {
  std::mt19937_64 random(seed);
  const Topology topology = row_with_skips(random, 5, 80);
  const auto reach_m = static_cast<Metres>(700 + random() % 700) * 1000;
  return {topology, {.slots = 12, .modulations = {{"only", 4, reach_m}}}, {0, 6, 100}};
}

TEST(Swp, MatchesBruteForceRefusalsIncluded) {
  std::map<std::string, int> ends;
  for (std::uint64_t seed = 0; seed < 2500; ++seed) {
    SCOPED_TRACE(seed);
    const SharedCase shared(seed < 1500 ? case_of_any_rule(seed) : tight_reach_case(seed), "swp");
    const Case& at = shared.at;
    const Decision decision = at.decide({"swp"});
    const Connection& connection = decision.connection;
    ASSERT_TRUE(decision.proven);

    const auto working_merit = [&](const brute::Route& route) {
      return Merit(brute::width(at, route.length_m), route.fibres.size(), route.length_m, 0);
    };
    std::set<Merit> merits;
    for (const brute::Route& route : brute::fitting_routes(at)) merits.insert(working_merit(route));
    ASSERT_EQ(connection.working.fibres.empty(), merits.empty());
    ++ends[merits.empty() ? "no path" : decision.accepted ? "accepted" : "no backup"];
    if (merits.empty()) continue;
    const brute::Route working = brute::route_of(at, connection.working);
    ASSERT_EQ(working_merit(working), *merits.begin());

    const auto backup_merit = [&](const brute::Route& route, int first_slot) {
      const int width = brute::width(at, route.length_m);
      std::int64_t cost = 0;
      for (const FibreId fibre : route.fibres) {
        for (int i = 0; i < width; ++i)
          cost += 720'720 / (shared.sharers(working, fibre, first_slot + i) + 1);
      }
      return Merit(width, cost, route.length_m, first_slot);
    };
    merits.clear();
    for (const brute::Route& route : brute::routes(at)) {
      if (!brute::disjoint(at, working, route)) continue;
      for (const int start : shared.backup_windows(working, route))
        merits.insert(backup_merit(route, start));
    }
    ASSERT_EQ(decision.accepted, !merits.empty());
    if (merits.empty()) continue;
    const brute::Route backup = brute::route_of(at, connection.backup);
    const std::vector<int> room = shared.backup_windows(working, backup);
    ASSERT_TRUE(brute::disjoint(at, working, backup));
    ASSERT_EQ(std::count(room.begin(), room.end(), connection.backup.first_slot), 1);
    ASSERT_EQ(backup_merit(backup, connection.backup.first_slot), *merits.begin());
  }
  for (const char* end : {"no path", "no backup", "accepted"}) EXPECT_GT(ends[end], 200) << end;
}

TEST(Swp, KeepsTheShortWayThatAloneIsWithinReach) {
  // The cheaper way to node 3 is its direct link, from which the last 500 km are too far.
  const Case at(topology_of(4, {{0, 1, 100}, {0, 2, 100}, {2, 3, 100}, {3, 1, 500}, {0, 3, 600}}),
                {.modulations = {{"Q", 2, 1'000'000}}}, {0, 1, 200});
  EXPECT_EQ(at.decide({"swp"}).connection.backup.fibres, (std::vector<FibreId>{2, 4, 6}));
}

/// Two parallel links whose free slots are 0-4, 8-10 and 14-19.
Case three_gaps() {
  Case at(topology_of(2, {{0, 1, 100}, {0, 1, 200}}), {.slots = 20});
  for (const FibreId fibre : {0, 2}) {
    at.occupy(fibre, 5, 3);
    at.occupy(fibre, 11, 3);
  }
  return at;
}

TEST(Fit, EveryAlgorithmThatHasTheOptionHonoursIt) {
  const Case at = three_gaps();
  for (const char* id :
       {"mcmf", "bb-cost", "bb-length", "bb-slots", "ksp", "two-step", "swp", "mixed"}) {
    for (const auto& [fit, slot] : {std::pair("first", 0), {"last", 17}, {"best", 8}}) {
      EXPECT_EQ(at.decide({id, {{"fit", fit}}}).connection.working.first_slot, slot)
          << id << " " << fit;
    }
  }
}

TEST(Fit, RandomTakesEachFreeWindowAlike) {
  Case at = three_gaps();
  const auto algorithm = make_algorithm({"ksp", {{"fit", "random"}}}, *at.network);
  std::map<int, int> counts;
  for (; at.request.lottery < 8000; ++at.request.lottery)
    ++counts[at.decide(*algorithm).connection.working.first_slot];
  EXPECT_EQ(counts.size(), 8U);
  for (const int slot : {0, 1, 2, 8, 14, 15, 16, 17}) EXPECT_NEAR(counts[slot], 1000, 150);
}

TEST(Mixed, SendsItsShareToMcmfAndTheRestToBbCost) {
  Case at(topology_of(2, {{0, 1, 400}, {0, 1, 1500}}), {});
  for (const double share : {0.0, 0.3, 1.0}) {
    const auto algorithm = make_algorithm({"mixed", {{"share", share}}}, *at.network);
    int same_window = 0;
    for (at.request.lottery = 0; at.request.lottery < 2000; ++at.request.lottery) {
      const Decision decision = at.decide(*algorithm);
      ASSERT_EQ(decision.connection.working.slots, decision.request_class == 0 ? 5 : 3);
      same_window += decision.request_class == 0 ? 1 : 0;
    }
    EXPECT_NEAR(same_window, 2000 * share, share == 0.3 ? 100 : 0);
  }
}

}  // namespace
}  // namespace eonlab
