#include <gmock/gmock.h>

#include "formats/topology/survey.h"
#include "routing/brute_force.h"
#include "routing/rules.h"
#include "routing/script/fault.h"
#include "routing/script/host.h"
#include "simulation/watch/obstacle.h"

namespace eonlab {
namespace {

/// Three parallel links, and these groups of them.
Case parallel_links(std::vector<RiskGroup> groups) {
  Topology topology = topology_of(2, {{0, 1, 100}, {0, 1, 200}, {0, 1, 300}});
  topology.risks = std::move(groups);
  return {topology, {.disjoint = Disjoint::risk}};
}

bool has_disjoint_routes(const Case& at) {
  const std::vector<brute::Route> routes = brute::routes(at);
  for (const brute::Route& a : routes) {
    for (const brute::Route& b : routes) {
      if (brute::disjoint(at, a, b)) return true;
    }
  }
  return false;
}

TEST(RiskGroups, AreBlamedExactlyWhereTheyLeaveNoPair) {
  int blamed = 0;
  int spared = 0;
  for (std::uint64_t seed = 0; seed < 600; ++seed) {
    const Case at = grouped_case(seed);
    Decider decider(*at.network, {seed % 2 == 0 ? "bb-cost" : "two-step"});
    if (decider(NetworkState(at.occupancy), at.request).accepted) continue;
    const Reason reason = decider.explain(at.occupancy, at.request);
    ASSERT_EQ(reason == Reason::no_disjoint_route, !has_disjoint_routes(at)) << seed;
    ++(reason == Reason::no_disjoint_route ? blamed : spared);
  }
  EXPECT_GT(std::min(blamed, spared), 10);
}

TEST(RiskGroups, AreShownAsTheObstacle) {
  const auto obstacle_of = [](const Case& at) {
    Decider decider(*at.network, {"bb-cost"});
    EXPECT_FALSE(decider(NetworkState(at.occupancy), at.request).accepted);
    return locate_obstacle(at.occupancy, at.request, decider);
  };
  const Obstacle duct = obstacle_of(parallel_links({{"two", {0, 1}}, {"all", {0, 1, 2}}}));
  EXPECT_EQ(duct.cut_groups, std::vector{1});
  const Obstacle tangle =
      obstacle_of(parallel_links({{"a", {0, 1}}, {"b", {1, 2}}, {"c", {0, 2}}}));
  EXPECT_EQ(tangle.reason, Reason::no_disjoint_route);
  EXPECT_TRUE(tangle.has_route && tangle.cut_groups.empty() && tangle.bridges.empty());
}

TEST(RiskGroups, AreNamedInABreach) {
  const Case at = parallel_links({{"other", {1, 2}}, {"duct", {0, 1}}});
  const auto fault_of = [&](FibreId backup) -> std::string {
    Connection connection = at.decide({"bb-cost"}).connection;
    connection.backup.fibres = {backup};
    connection.backup.length_m = at.network->graph().length_m(backup);
    const auto breach =
        Rules(*at.network).breach(NetworkState(at.occupancy), at.request, connection, true);
    return breach ? ScriptFault("Mine", *at.network, connection, *breach, false).what() : "";
  };
  EXPECT_THAT(fault_of(0), testing::HasSubstr("not disjoint: its backup"));
  EXPECT_THAT(fault_of(2), testing::HasSubstr(R"(both are in the risk group "duct")"));
  EXPECT_EQ(fault_of(4), "");
}

TEST(RiskGroups, LeaveFlowsNotApplicable) {
  const Case at = parallel_links({{"duct", {0, 1}}});
  ScriptTools tools(*at.network);
  const NetworkState state(at.occupancy);
  tools.begin(state, at.request);
  std::vector<std::string> log;
  const ScriptListener listener(log);
  for (const char* id : {"mcmf", "mixed"}) {
    EXPECT_THROW(static_cast<void>(at.decide({id})), InputError);
    EXPECT_TRUE(tools.ask("ksp").accepted);
    EXPECT_FALSE(tools.ask(id).accepted);
    EXPECT_TRUE(parallel_links({}).decide({id}).accepted);
  }
  EXPECT_THAT(log, testing::ElementsAre(testing::HasSubstr("mcmf is not applicable"),
                                        testing::HasSubstr("mixed is not applicable")));
}

TEST(RiskGroups, AreSurveyedAsByBruteForce) {
  int beyond_bridges = 0;
  int cut_short = 0;
  for (std::uint64_t seed = 0; seed < 150; ++seed) {
    SCOPED_TRACE(seed);
    Case at = grouped_case(seed);
    const Topology& topology = at.network->topology();
    std::int64_t lacking = 0;
    for (at.request.source = 0; at.request.source < std::ssize(topology.nodes);
         ++at.request.source) {
      for (at.request.target = 0; at.request.target < at.request.source; ++at.request.target)
        lacking += has_disjoint_routes(at) ? 0 : 1;
    }
    const Survey survey = survey_topology(topology);
    ASSERT_EQ(survey.risk_unprotectable_pairs, lacking);
    ASSERT_EQ(survey.unchecked_pairs, 0);
    beyond_bridges += lacking > survey.unprotectable_pairs ? 1 : 0;

    const Survey hasty = survey_topology(topology, 40);
    ASSERT_LE(hasty.risk_unprotectable_pairs, lacking);
    ASSERT_GE(hasty.risk_unprotectable_pairs + hasty.unchecked_pairs, lacking);
    cut_short += hasty.unchecked_pairs > 0 ? 1 : 0;
  }
  EXPECT_GT(std::min(beyond_bridges, cut_short), 20);
}

}  // namespace
}  // namespace eonlab
