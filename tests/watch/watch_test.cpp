#include <gmock/gmock.h>

#include <algorithm>
#include <map>
#include <nlohmann/json.hpp>
#include <set>

#include "api/calls.h"
#include "base/strings.h"
#include "formats/experiment/settings.h"
#include "simulation/traced_run.h"
#include "simulation/watch/tree_excerpt.h"
#include "watch/watch_calls.h"

namespace eonlab::watching {
namespace {

using testing::HasSubstr;
using testing::ThrowsMessage;

Json last_obstacle(const Json& settings) {
  seek(start(settings)["requests"]);
  return moment()["shown"]["obstacle"];
}

/// The numbers of the requests that a run blocks when it goes straight through.
std::vector<int> blocked_in_a_plain_run(const Json& settings, int run) {
  std::vector<int> blocked;
  trace_run(setup_of(experiment_from_settings(settings), {}), run, [&](const Served& served) {
    if (served.reason) blocked.push_back(static_cast<int>(served.arrival.index) + 1);
  });
  return blocked;
}

/// How many paths hold each (fibre, slot), from the listed connections alone.
std::map<std::pair<int, int>, int> holders(const Json& now, bool two_way) {
  std::map<std::pair<int, int>, int> counts;
  for (const Json& connection : now["connections"]) {
    for (const Json& path : {connection["working"], connection["backup"]}) {
      if (path.is_null()) continue;
      const int first = path["first_slot"];
      for (const int fibre : path["fibres"]) {
        for (int slot = first; slot < first + path["slots"].get<int>(); ++slot) {
          ++counts[{fibre, slot}];
          if (two_way) ++counts[{opposite(fibre), slot}];
        }
      }
    }
  }
  return counts;
}

TEST(Watch, NextBlockedVisitsExactlyWhatTheRunBlocks) {
  const std::vector<int> expected = blocked_in_a_plain_run(busy("bb-cost"), 3);
  ASSERT_GT(expected.size(), 20U);
  start(busy("mcmf,bb-cost"), 1, 0, 3);
  std::vector<int> visited;
  for (int from = 1; from <= 1200; from = visited.back() + 1) {
    const Json reached = seek(from, "blocked", 0);
    if (reached["state"] == "none") break;
    visited.push_back(reached["number"]);
  }
  EXPECT_EQ(visited, expected);

  seek(1200);
  const auto counts = [](int number) { return number > 100; };
  EXPECT_EQ(moment()["blocked"], std::count_if(expected.begin(), expected.end(), counts));
  EXPECT_EQ(moment()["counted"], 1100);
  // The request on show is counted with the others.
  seek(*std::find_if(expected.begin(), expected.end(), counts));
  EXPECT_EQ(moment()["blocked"], 1);
}

TEST(Watch, AMomentIsTheSameHoweverItIsReached) {
  Json settings = busy("pf-mbl");
  settings["requests"] = "5000";  // Long enough for the checkpoints to be thinned three times.
  start(settings);
  std::map<int, Json> first_seen;
  for (const int number : {1, 2, 16, 17, 1024, 1025, 1026, 2049, 4097, 5000}) {
    seek(number);
    first_seen[number] = moment();
  }
  for (const int number : {4097, 1, 5000, 1026, 1025, 1024, 17, 2049, 16, 2}) {
    std::ignore = moment(R"({"pose": {"source": 0, "target": 5, "gbps": 400}, "compare": "all"})");
    EXPECT_EQ(seek(number, nullptr, 0)["number"], number);
    EXPECT_EQ(moment(), first_seen[number]) << number;
  }
}

TEST(Watch, ASeekPausesWhenItsTimeIsUp) {
  start(busy("bb-cost"));
  EXPECT_EQ(dump_json(answer("seek_watch", {{"number", 900}, {"milliseconds", 0}})),
            dump_json({{"number", 2}, {"state", "working"}}));
}

TEST(Watch, ADisagreementHasOneAlgorithmOnEachSide) {
  start(busy("bb-cost,mcmf"));
  const int found = seek(1, "disagreement")["number"];
  for (int number = 1; number <= found; ++number) {
    seek(number);
    const Json answers = moment(R"({"compare": "chosen"})")["compared"];
    EXPECT_EQ(answers[0]["paths"].is_null() != answers[1]["paths"].is_null(), number == found);
  }
}

TEST(Watch, ThePictureAgreesWithItsConnectionsUnderEveryAlgorithm) {
  for (const bool two_way : {false, true}) {
    Json settings = busy("pf-mbl");
    settings["two_way"] = two_way ? "1" : "0";
    settings["disjoint"] = two_way ? "node" : "link";
    const Json run = start(settings);
    ASSERT_EQ(run["algorithms"].size(), algorithms().size());
    seek(300);
    for (std::size_t shown = 0; shown < algorithms().size(); ++shown) {
      const Json now = moment(Json({{"shown", shown}}).dump().c_str());
      std::vector<int> taken(now["taken"].size());
      std::set<std::pair<int, int>> shared;
      for (const auto& [place, count] : holders(now, two_way)) {
        ++taken[place.first];
        if (count > 1) shared.insert(place);
      }
      std::set<std::pair<int, int>> drawn;
      for (const Json& span : now["shared"]) {
        for (int i = 0; i < span[2]; ++i) drawn.emplace(span[0], span[1].get<int>() + i);
      }
      EXPECT_EQ(now["taken"], Json(taken));
      EXPECT_EQ(drawn, shared);
      EXPECT_FALSE(shared.empty());
      EXPECT_EQ(now["connections"].back()["number"] == 300, !now["shown"]["paths"].is_null());
    }
  }
}

TEST(Watch, ARefusalForSpectrumAlwaysNamesAPlace) {
  std::set<std::string> reasons;
  for (const char* algorithm : {"mcmf", "bb-cost", "pf-mbl", "ksp", "two-step", "swp"}) {
    Json settings = busy(algorithm);
    settings["slots"] = "24";
    settings["loads"] = "90";
    start(settings);
    for (int from = 1, seen = 0; seen < 40; ++seen) {
      from = seek(from, "blocked")["number"].get<int>() + 1;
      const Json obstacle = moment()["shown"]["obstacle"];
      if (obstacle["reason"] == "missed") continue;
      reasons.insert(obstacle["reason"].get<std::string>());
      EXPECT_NE(obstacle["shortages"].empty(), obstacle["without_window"].is_null())
          << algorithm << obstacle;
      for (const Json& shortage : obstacle["shortages"]) {
        EXPECT_LT(shortage["widest"], shortage["needed"]);
      }
    }
  }
  EXPECT_THAT(reasons,
              testing::ElementsAre("fragmented", "no_common_window", "too_little_spectrum"));
}

TEST(Watch, FindsTheBridgeOrNodeThatEveryRouteCrosses) {
  const Json bridged = last_obstacle(small("AB1 BC1 CA1 CD1", "bb-cost", "1,9,A,D,50"));
  EXPECT_EQ(bridged["reason"], "no_disjoint_route");
  EXPECT_EQ(bridged["bridges"], Json({3}));

  Json bow_tie = small("AB1 BC1 CA1 CD1 DE1 EC1", "bb-cost", "1,9,A,E,50");
  EXPECT_TRUE(last_obstacle(bow_tie).is_null());
  bow_tie["disjoint"] = "node";
  EXPECT_EQ(last_obstacle(bow_tie)["cut_nodes"], Json({2}));
  EXPECT_TRUE(last_obstacle(bow_tie)["bridges"].empty());

  const Json apart = last_obstacle(small("AB1 CD1", "ksp", "1,9,A,D,50"));
  EXPECT_EQ(apart["reason"], "no_disjoint_route");
  EXPECT_TRUE(apart["bridges"].empty());
}

TEST(Watch, ShowsThePathThatIsOutOfReach) {
  Json settings = small("AB100 BC400 CA400", "bb-cost", "1,9,A,B,50");
  settings["modulations"] = "QPSK:2:700";
  const Json obstacle = last_obstacle(settings);
  EXPECT_EQ(obstacle["reason"], "out_of_reach");
  EXPECT_EQ(obstacle["wanted"]["working"]["own_modulation"], 0);
  EXPECT_EQ(obstacle["wanted"]["backup"]["own_modulation"], -1);
  EXPECT_EQ(obstacle["wanted"]["backup"]["km"], 800);
}

TEST(Watch, ShowsTheTrapAndThePairThatWasMissed) {
  const Json obstacle =
      last_obstacle(small("AB100 BC100 CD100 AC300 BD300", "two-step", "1,9,A,D,50"));
  EXPECT_EQ(obstacle["reason"], "missed");
  EXPECT_EQ(obstacle["trap"], Json({0, 2, 4}));
  EXPECT_EQ(obstacle["wanted"]["backup"]["km"], 400);
}

TEST(Watch, TellsAWindowMissingOnOnePathFromOneMissingOnBoth) {
  // Two parallel links. First fit leaves one free only at slot 0, and the other only at slot 1.
  Json settings = small("AB1 AB2", "ksp,mcmf", "1,2.5,A,B,50\n2,9,A,B,50\n3,9,A,B,50\n4,9,A,B,50");
  settings["slots"] = "2";
  settings["guard"] = "0";
  start(settings);
  seek(4);
  const Json obstacle = moment(R"({"shown": 1})")["shown"]["obstacle"];
  EXPECT_EQ(obstacle["reason"], "no_common_window");
  EXPECT_EQ(obstacle["without_window"], "both");
  EXPECT_EQ(obstacle["widest_common"], 0);
}

TEST(Watch, ARequestWiderThanAFibreStillShowsItsPaths) {
  start(busy("bb-cost"));
  const Json now = moment(R"({"pose": {"source": 0, "target": 1, "gbps": 1000000}})");
  EXPECT_EQ(now["shown"]["obstacle"]["reason"], "too_little_spectrum");
  EXPECT_GT(now["shown"]["obstacle"]["wanted"]["working"]["slots"], 40);
}

TEST(Watch, OnlyUnsafeProtectionLosesConnectionsToACut) {
  const auto lost = [](const char* algorithm, const char* disjoint) {
    const Json run = start({{"topology", "euro28"},
                            {"algorithms", algorithm},
                            {"loads", "150"},
                            {"disjoint", disjoint}});
    std::set<std::string> fates;
    for (const int number : {400, 800, 1200}) {
      seek(number);
      const Json ranking = moment(R"({"rank": "link"})")["ranking"];
      EXPECT_GT(ranking["hit"], 100);
      if (ranking["lost"] == 0) continue;
      const Json& worst = ranking["worst"][0];
      const Json cut = fail(worst["parts"].get<std::vector<int>>())["cuts"];
      EXPECT_EQ(cut["casualties"].size(), worst["hit"]);
      for (const Json& casualty : cut["casualties"])
        fates.insert(casualty["fate"].get<std::string>());
    }
    fates.erase("switched");
    return join({fates.begin(), fates.end()});
  };
  EXPECT_EQ(lost("bb-cost", "link"), "");
  EXPECT_EQ(lost("pf-mbl", "link"), "");
  EXPECT_EQ(lost("ksp", "link"), "no_backup");
  EXPECT_EQ(lost("pf-mbl:sharing=unrestricted", "link"), "backup_taken");
  EXPECT_EQ(lost("bb-cost", "fibre"), "backup_cut");
}

TEST(Watch, TheTreeEndsAtTheExactAlgorithmsCost) {
  Json settings = busy("bb-cost");
  settings["topology"] = "poland12";
  start(settings);
  int cut_off = 0;
  for (int number = 200; number < 230; ++number) {
    seek(number);
    const Json now = moment(R"({"tree": "cost"})");
    const Json& tree = now["tree"];
    ASSERT_TRUE(tree["complete"]);
    ASSERT_EQ(tree["best"] < 0, now["shown"]["paths"].is_null());
    if (tree["best"] < 0) continue;
    EXPECT_EQ(tree["nodes"][tree["best"].get<int>()]["bound"], now["shown"]["paths"]["cost"]);
    if (tree["nodes"].size() < tree["made"]) ++cut_off;
  }
  EXPECT_GT(cut_off, 0);
}

TEST(Watch, AnExcerptKeepsTheBestBranchAndCountsWhatItHides) {
  SearchTree tree;
  for (const int parent : {-1, 0, 0, 1, 2, 2, 3, 5}) {
    const auto node = static_cast<NodeId>(tree.nodes.size());
    tree.nodes.push_back({parent, node, 0, false, 0, TreeOutcome::queued});
  }
  tree.nodes[6].outcome = tree.nodes[7].outcome = TreeOutcome::solution;
  const TreeExcerpt excerpt = excerpt_of(tree, 3);
  std::vector<std::pair<int, int>> kept;
  for (const TreeNode& node : excerpt.nodes) kept.emplace_back(node.node, node.parent);
  EXPECT_EQ(kept, (std::vector<std::pair<int, int>>{{0, -1}, {1, 0}, {2, 0}, {5, 2}, {7, 3}}));
  EXPECT_THAT(excerpt.hidden, testing::ElementsAre(0, 1, 1, 0, 0));
  EXPECT_EQ(excerpt.best, 4);
}

TEST(Watch, ASweepsValueReachesTheNetworkAndEveryAlgorithm) {
  Json settings = busy("bb-cost,ksp");
  settings["sweep"] = "k:1,3";
  EXPECT_EQ(start(settings, 0, 1)["algorithms"][1]["label"], label_of({"ksp", {{"k", 3.0}}}));
  settings["sweep"] = "guard:0,2";
  EXPECT_EQ(start(settings, 0, 1)["guard"], 2);
}

TEST(Watch, RefusesBadArgumentsByNameAndCarriesOn) {
  start(busy("bb-cost"));
  seek(50);
  const Json before = moment();
  const std::map<std::string, std::string> refusals = {
      {R"({"pose": {"source": 1, "target": 1, "gbps": 10}})", "two different nodes"},
      {R"({"pose": {"source": 1, "target": 11, "gbps": 10}})", "from 0 to 10, not 11"},
      {R"({"pose": {"source": 1, "target": 2, "gbps": null}})", "bit rate"},
      {R"({"pose": {"source": 1, "target": 2, "gbps": 1e300}})", "bit rate"},
      {R"({"shown": 99})", "shown"},
      {R"({"cut": {"links": [26], "nodes": [], "groups": []}})", "from 0 to 25, not 26"},
      {R"({"cut": {"links": [], "nodes": [11], "groups": []}})", "failed node"},
      {R"({"cut": {"links": [], "nodes": [], "groups": [0]}})", "has no groups"},
      {R"({"rank": "triple"})", "group or pair"},
      {R"({"tree": "hops"})", "cost or length"}};
  for (const auto& refusal : refusals) {
    EXPECT_THAT([&] { moment(refusal.first.c_str()); },
                ThrowsMessage<InputError>(HasSubstr(refusal.second)));
  }
  EXPECT_THAT([] { seek(1201); }, ThrowsMessage<InputError>(HasSubstr("number")));
  EXPECT_THAT([] { start(busy("bb-cost"), 1); }, ThrowsMessage<InputError>(HasSubstr("algorithm")));
  EXPECT_EQ(moment(), before);
}

}  // namespace
}  // namespace eonlab::watching
