#include <gmock/gmock.h>

#include "base/input_error.h"
#include "watch/watch_calls.h"

namespace eonlab::watching {
namespace {

/// A square with a diagonal. Its fibres: 0 A→B, 2 B→C, 4 A→D, 6 D→C, 8 B→D, and back with 1 more.
Json square(const char* algorithms = "bb-cost") {
  Json settings =
      small("AB100 BC100 AD300 DC300 BD100", algorithms, "1,9,A,C,100\n2,9,A,C,100\n3,9,A,C,100\n");
  settings["slots"] = "12";
  return settings;
}

Json route(const std::vector<int>& working, int working_slot, const std::vector<int>& backup,
           int backup_slot, bool shared = false) {
  return {{"working", {{"fibres", working}, {"first_slot", working_slot}}},
          {"backup", {{"fibres", backup}, {"first_slot", backup_slot}}},
          {"shared", shared}};
}

Json kept_as(int number, Json route, double gbps = 100) {
  route["number"] = number;
  route["gbps"] = gbps;
  return route;
}

Json drafted(const Json& route) {
  return answer("watch_moment", {{"hand", route}});
}

std::string breach_in(const Json& route) {
  const Json breach = drafted(route)["draft"]["breach"];
  if (breach.is_null()) return "none";
  return breach["role"].get<std::string>() + " " + breach["rule"].get<std::string>() + " " +
         breach["fibre"].dump() + " " + breach["slot"].dump();
}

TEST(ByHand, NamesTheRuleThatIsBrokenAndWhere) {
  start(square());
  seek(2);  // Request 1 holds slots 0 to 2 of A→B→C, and 0 to 3 of A→D→C.
  EXPECT_EQ(breach_in(route({}, 0, {}, 0)), "working reaches_target -1 -1");
  EXPECT_EQ(breach_in(route({2}, 0, {}, 0)), "working joined -1 -1");
  EXPECT_EQ(breach_in(route({0, 8, 5}, 0, {}, 0)), "working loopless 5 -1");
  EXPECT_EQ(breach_in(route({0, 2}, 2, {}, 0)), "working free_window 0 2");
  EXPECT_EQ(breach_in(route({0, 2}, 10, {}, 0)), "working within_spectrum -1 -1");
  EXPECT_EQ(breach_in(route({0, 2}, 9, {}, 0)), "backup has_backup -1 -1");
  EXPECT_EQ(breach_in(route({0, 2}, 3, {0, 8, 6}, 6)), "backup disjoint 0 -1");
  EXPECT_EQ(breach_in(route({0, 2}, 0, {0}, 0)), "backup disjoint 0 -1");
  EXPECT_EQ(breach_in(route({0, 2}, 3, {4}, 4)), "backup reaches_target -1 -1");
  EXPECT_EQ(breach_in(route({0, 8, 6}, 4, {4, 9, 2}, 4)), "backup disjoint 9 -1");
  EXPECT_EQ(breach_in(route({0, 2}, 3, {4, 6}, 3)), "backup free_window 4 3");
  EXPECT_EQ(breach_in(route({0, 2}, 3, {4, 6}, 4)), "none");

  Json near = square();
  near["modulations"] = "QPSK:2:500";
  start(near);
  EXPECT_EQ(breach_in(route({0, 2}, 0, {4, 6}, 0)), "backup within_reach -1 -1");
  start(square("ksp"));
  EXPECT_EQ(breach_in(route({0, 2}, 0, {}, 0)), "none");
}

TEST(ByHand, OnlyALegalDraftIsDrawnAndCountedAndNeitherChangesTheRun) {
  start(square());
  seek(2);
  const Json before = moment();
  const Json illegal = drafted(route({0, 2}, 0, {4, 6}, 0));
  EXPECT_EQ(illegal["connections"].size(), 1U);
  EXPECT_EQ(illegal["counted"], 1);
  const Json legal = drafted(route({0, 2}, 9, {4, 6}, 8));
  EXPECT_EQ(legal["connections"][1]["working"]["first_slot"], 9);
  EXPECT_EQ(legal["draft"]["paths"]["cost"], 200 * 3 + 600 * 4);
  EXPECT_EQ(legal["counted"], 2);
  EXPECT_EQ(moment(), before);
}

TEST(ByHand, AKeptRouteStaysInTheRun) {
  // In the middle of A→D→C, it leaves gaps of 2 and 6: room for one more backup, not two.
  start(square(), 0, 0, 0, Json::array({kept_as(1, route({0, 2}, 0, {4, 6}, 2))}));
  EXPECT_EQ(moment()["by_hand"], true);
  EXPECT_EQ(moment()["shown"]["paths"]["backup"]["first_slot"], 2);
  const Json asked = moment(R"({"compare": "chosen"})");
  EXPECT_EQ(asked["compared"][0]["paths"]["backup"]["first_slot"], 0);
  EXPECT_EQ(moment(R"({"shown": 0})")["by_hand"], false);

  EXPECT_EQ(seek(1, "blocked")["number"], 3);
  EXPECT_EQ(moment()["connections"][1]["backup"]["first_slot"], 6);
  seek(1);
  EXPECT_EQ(moment()["by_hand"], true);
  start(square());
  EXPECT_EQ(seek(1, "blocked")["state"], "none");
}

TEST(ByHand, AKeptRouteBringsItsOwnRequestAndLapsesWhereItNoLongerFits) {
  const Json own = kept_as(1, route({8}, 0, {2, 7}, 0), 50);
  start(square(), 0, 0, 0, Json::array({own, kept_as(2, route({0, 2}, 1, {4, 6}, 0))}));
  EXPECT_EQ(moment()["request"], (Json{{"source", 1}, {"target", 3}, {"gbps", 50}}));
  EXPECT_EQ(moment()["lapsed"], Json::array());
  seek(2);  // Slot 1 of B→C is the first connection's.
  EXPECT_EQ(moment()["by_hand"], false);
  EXPECT_EQ(moment()["lapsed"], Json::array({2}));
  EXPECT_EQ(moment()["shown"]["paths"]["working"]["first_slot"], 2);
}

TEST(ByHand, BackupsShareOnlyWhereThatIsSafe) {
  start(square(), 0, 0, 0, Json::array({kept_as(1, route({0, 2}, 0, {4, 6}, 0, true))}));
  seek(2);
  EXPECT_EQ(breach_in(route({0, 2}, 3, {4, 6}, 0, true)), "backup free_window 4 0");
  const Json pose = {{"source", 1}, {"target", 3}, {"gbps", "12,5"}};
  const Json shared =
      answer("watch_moment", {{"pose", pose}, {"hand", route({8}, 0, {1, 4}, 0, true)}});
  EXPECT_EQ(shared["request"]["gbps"], 12.5);
  EXPECT_EQ(shared["draft"]["paths"]["reused_slots"], 2);
}

TEST(ByHand, RefusesWhatIsNotOfThisNetwork) {
  start(square());
  EXPECT_THROW(drafted(route({10}, 0, {}, 0)), InputError);
  EXPECT_THROW(drafted(route({0}, -1, {}, 0)), InputError);
  EXPECT_THROW(drafted(route({0, 1, 0, 1, 0}, 0, {}, 0)), InputError);
  EXPECT_THROW(start(square(), 0, 0, 0, Json::array({kept_as(1, route({}, 0, {}, 0))})),
               InputError);
}

}  // namespace
}  // namespace eonlab::watching
