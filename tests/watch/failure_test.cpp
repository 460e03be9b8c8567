#include <gmock/gmock.h>

#include <algorithm>
#include <map>
#include <nlohmann/json.hpp>
#include <set>
#include <tuple>

#include "formats/experiment/settings.h"
#include "formats/topology/topology_json.h"
#include "simulation/watch/failure_drill.h"
#include "simulation/watch/watched_run.h"
#include "watch/watch_calls.h"

namespace eonlab::watching {
namespace {

using testing::ElementsAre;

Json with_groups(Json settings, const char* groups) {
  Json topology = topology_to_json(experiment_from_settings(settings).topology);
  topology["risks"] = parse_json(groups);
  settings["topology"] = topology.dump();
  return settings;
}

/// A to D over B, C or E, from the shortest to the longest. A–B and A–C share a duct.
Json three_ways(const char* algorithm, const std::string& requests) {
  return with_groups(small("AB100 BD100 AC150 CD150 AE400 ED400", algorithm, requests),
                     R"([{"name": "Duct", "links": [0, 2]}])");
}

Json busy_with_groups(const char* algorithm) {
  return with_groups(busy(algorithm), R"([{"name": "One", "links": [0, 1, 7]},
      {"name": "Two", "links": [7, 12]}, {"name": "Three", "links": [3, 9, 20, 21]}])");
}

std::vector<std::string> fates_in(const Json& moment) {
  std::vector<std::string> fates;
  for (const Json& casualty : moment["cuts"]["casualties"]) fates.push_back(casualty["fate"]);
  return fates;
}

TEST(Failures, ADuctTakesBothPathsUnlessTheRuleKnowsIt) {
  Json settings = three_ways("bb-cost", "1,9,A,D,100\n");
  start(settings);
  EXPECT_THAT(fates_in(fail({0})), ElementsAre("switched"));
  EXPECT_THAT(fates_in(fail({}, {}, {0})), ElementsAre("backup_cut"));
  EXPECT_EQ(fail({2, 2}, {}, {0})["cuts"], fail({0, 2})["cuts"]);
  EXPECT_EQ(fail({3})["cuts"]["hit"], 0);
  EXPECT_EQ(fail({3})["cuts"]["idle_backups_cut"], 1);

  settings["disjoint"] = "risk";
  start(settings);
  EXPECT_THAT(fates_in(fail({}, {}, {0})), ElementsAre("switched"));
}

TEST(Failures, RestorationFindsANewPathButNotForAFailedEnd) {
  Json settings = three_ways("ksp", "1,9,A,D,100\n2,9,B,D,40\n");
  seek(start(settings)["requests"]);
  const Json before = moment();
  EXPECT_THAT(fates_in(fail({}, {1})), ElementsAre("no_backup", "end_failed"));

  settings["restoration"] = "1";
  seek(start(settings)["requests"]);
  const Json now = fail({}, {1}, {0});
  EXPECT_THAT(fates_in(now), ElementsAre("restored", "end_failed"));
  // 800 km needs 8-QAM: ⌈100 ÷ 37.5⌉ slots and a guard.
  EXPECT_EQ(now["cuts"]["casualties"][0]["path"],
            parse_json(R"({"fibres": [8, 10], "layer": 0, "first_slot": 0, "slots": 4})"));
  EXPECT_EQ(now["cuts"]["lost_gbps"], 40);
  EXPECT_EQ(now["cuts"]["down"], Json({0, 1, 2}));
  EXPECT_EQ(moment(), before);
}

/// What failed links do to dedicated backups, from the picture of the connections alone.
struct Counted {
  Counted(const Json& connections, const std::set<int>& down, int node) {
    const auto is_cut = [&](const Json& path) {
      return std::any_of(path["fibres"].begin(), path["fibres"].end(),
                         [&](const Json& fibre) { return down.count(fibre.get<int>() / 2) > 0; });
    };
    for (const Json& one : connections) {
      const bool working = is_cut(one["working"]);
      const bool backup = is_cut(one["backup"]);
      hit += working;
      idle += backup && !working;
      lost += working && backup;
      gbps += working && backup ? one["gbps"].get<double>() : 0;
      ended += one["source"] == node || one["target"] == node;
    }
  }

  int hit = 0, idle = 0, lost = 0, ended = 0;
  double gbps = 0;
};

TEST(Failures, RankingsMatchACountOfThePaths) {
  const Json topology = start(busy_with_groups("bb-cost"))["topology"];
  seek(300);
  const Json connections = moment()["connections"];
  const int links = static_cast<int>(topology["links"].size());

  // By kind, each failure's parts and its links.
  std::map<std::string, std::map<std::vector<int>, std::set<int>>> kinds;
  for (int link = 0; link < links; ++link) {
    kinds["link"][{link}] = {link};
    for (int other = 0; other < link; ++other) kinds["pair"][{other, link}] = {other, link};
    for (int node = 0; node < std::ssize(topology["nodes"]); ++node) {
      const Json& name = topology["nodes"][node]["name"];
      if (topology["links"][link]["from"] == name || topology["links"][link]["to"] == name)
        kinds["node"][{node}].insert(link);
    }
  }
  for (int group = 0; group < 3; ++group)
    kinds["group"][{group}] = topology["risks"][group]["links"].get<std::set<int>>();

  for (const auto& [kind, failures] : kinds) {
    for (const bool by_gbps : {false, true}) {
      SCOPED_TRACE(kind + (by_gbps ? " by Gb/s" : ""));
      std::map<std::vector<int>, Counted> counts;
      std::vector<std::pair<double, int>> harms;
      int lost = 0;
      for (const auto& [parts, down] : failures) {
        const Counted counted(connections, down, kind == "node" ? parts[0] : -1);
        counts.emplace(parts, counted);
        lost += counted.lost;
        if (counted.hit > 0) harms.emplace_back(by_gbps ? counted.gbps : counted.lost, counted.hit);
      }
      std::sort(harms.rbegin(), harms.rend());
      harms.resize(std::min<std::size_t>(harms.size(), 200));
      EXPECT_EQ(lost > 0, kind != "link");

      const Json ranking =
          answer("watch_moment", {{"rank", kind}, {"by_gbps", by_gbps}})["ranking"];
      EXPECT_EQ(ranking["tried"], failures.size());
      EXPECT_EQ(ranking["possible"], failures.size());
      EXPECT_EQ(ranking["lost"], lost);
      std::vector<std::pair<double, int>> listed;
      for (const Json& row : ranking["worst"]) {
        const Counted& counted = counts.at(row["parts"].get<std::vector<int>>());
        EXPECT_EQ(Json({row["hit"], row["lost"], row["ended"], row["lost_gbps"]}),
                  Json({counted.hit, counted.lost, counted.ended, counted.gbps}));
        listed.emplace_back(row[by_gbps ? "lost_gbps" : "lost"], row["hit"]);
      }
      EXPECT_EQ(listed, harms);
    }
  }

  std::set<int> down = kinds["node"][{4}];
  down.insert({2, 7, 12});
  const Counted counted(connections, down, 4);
  const Json cuts = fail({2}, {4}, {1})["cuts"];
  EXPECT_EQ(cuts["down"], Json(down));
  EXPECT_EQ(Json({cuts["hit"], cuts["lost"], cuts["ended"], cuts["idle_backups_cut"]}),
            Json({counted.hit, counted.lost, counted.ended, counted.idle}));
}

TEST(Failures, ARankingThatRunsOutOfStepsKeepsOnlyFinishedTrials) {
  WatchedRun run(experiment_from_settings(busy("ksp")), {}, 0);
  run.seek(300, Landmark::any, [] { return false; });
  const Simulator& simulator = run.playback().simulator();

  const Ranking some = FailureDrill(simulator, true, 5'000).try_each(Each::pair);
  ASSERT_FALSE(some.trials.empty());
  EXPECT_LT(std::ssize(some.trials), some.possible);
  EXPECT_GT(some.total.restored, 0);
  FailureDrill ample(simulator, true);
  for (const Trial& trial : some.trials) {
    const Toll toll = ample.strike({{trial.first, trial.second}}).toll;
    EXPECT_EQ(std::tuple(trial.toll.hit, trial.toll.restored), std::tuple(toll.hit, toll.restored));
  }
  EXPECT_FALSE(ample.gave_up());

  // The first pair is that of the two links which hit the most.
  const std::vector<Trial> links = FailureDrill(simulator, false, 0).try_each(Each::link).trials;
  ASSERT_EQ(links.size(), 26);
  const std::vector<Trial> worst = worst_of(links, false, 2);
  EXPECT_THAT((std::vector{some.trials[0].first, some.trials[0].second}),
              testing::UnorderedElementsAre(worst[0].first, worst[1].first));

  FailureDrill starved(simulator, true, 0);
  EXPECT_EQ(starved.strike({{worst[0].first}}).toll.lost(), worst[0].toll.hit);
  EXPECT_TRUE(starved.gave_up());
}

}  // namespace
}  // namespace eonlab::watching
