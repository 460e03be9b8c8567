#include <gmock/gmock.h>

#include <cmath>
#include <map>
#include <tuple>

#include "routing/registry.h"
#include "watch/watch_calls.h"

namespace eonlab::watching {
namespace {

/// Its fibres: 0 A→B, 2 B→C and 4 A→C. Each request is from A to C, and none leaves.
Json triangle(const char* lengths, int requests = 1) {
  std::string list;
  for (int i = 1; i <= requests; ++i) list += std::to_string(i) + ",99,A,C,100\n";
  return small(lengths, "bb-cost", list);
}

Json in_layers(int working, int backup) {
  return {{"working", {{"fibres", {4}}, {"first_slot", 0}, {"layer", working}}},
          {"backup", {{"fibres", {0, 2}}, {"first_slot", 0}, {"layer", backup}}},
          {"shared", false}};
}

Json draft_in_layers(int working, int backup) {
  return answer("watch_moment", {{"hand", in_layers(working, backup)}})["draft"];
}

double noise_of(const Json& stretch) {
  double sum = 0;
  for (const char* source : {"amplifiers", "nonlinear", "crosstalk", "other_bands"})
    sum += stretch[source].get<double>();
  return sum;
}

/// Six layers: three cores of 16 slots, and three of 10.
Json crowded(const char* algorithm) {
  return {{"topology", "cost239"}, {"algorithms", algorithm}, {"loads", "400"}, {"cores", "3"},
          {"bands", "C:16,L:10"},  {"requests", "2000"},      {"warmup", "0"}};
}

using Slot = std::tuple<int, int, int>;  ///< Layer, fibre and slot.

std::map<Slot, int> holders_by_layer(const Json& now) {
  std::map<Slot, int> counts;
  for (const Json& connection : now["connections"]) {
    for (const Json& path : {connection["working"], connection["backup"]}) {
      if (path.is_null()) continue;
      for (const int fibre : path["fibres"]) {
        for (int i = 0; i < path["slots"]; ++i)
          ++counts[{path["layer"], fibre, path["first_slot"].get<int>() + i}];
      }
    }
  }
  return counts;
}

TEST(WatchedNoise, LengthsAreTrueAndCostsEffective) {
  Json settings = triangle("AB100 BC800 AC160");
  settings["noise"] = "true";
  const Json noise = start(settings)["noise"];
  EXPECT_EQ(noise["effective_km"], Json({69.218, 800, 160}));
  EXPECT_DOUBLE_EQ(noise["needed_db"][0], 3.71 + 2);
  const Json paths = moment()["shown"]["paths"];
  EXPECT_EQ(paths["backup"]["km"], 900);
  EXPECT_EQ(paths["backup"]["effective_km"], 869.218);
  EXPECT_EQ(paths["km"], 1060);
  EXPECT_NEAR(paths["cost"], 160 * 3 + 869.218 * 3, 1e-6);
  // One span of 80 km gives 28.351 dB, and two have twice the noise.
  const Json curve = paths["working"]["budget"]["curve"];
  ASSERT_EQ(curve.size(), 2U);
  EXPECT_EQ(curve[0][0], 80);
  EXPECT_NEAR(curve[0][1], 28.351, 0.01);
  EXPECT_NEAR(curve[1][1], 28.351 - 3.010, 0.01);

  EXPECT_TRUE(start(triangle("AB100 BC800 AC160"))["noise"].is_null());
  EXPECT_FALSE(moment()["shown"]["paths"]["working"].contains("budget"));
}

TEST(WatchedNoise, ABudgetAddsUpToItsGsnrAndItsModulation) {
  Json settings = triangle("AB350 BC2500 AC160");
  settings.update({{"noise", "true"}, {"cores", "2"}, {"bands", "C,L,S"}, {"crosstalk_db", "-55"}});
  const Json needed = start(settings)["noise"]["needed_db"];
  std::set<int> modulations;
  for (const int layer : {0, 3, 5}) {
    const Json path = draft_in_layers(0, layer)["backup"];
    const Json& budget = path["budget"];
    double sum = 0;
    for (const Json& link : budget["links"]) {
      sum += noise_of(link);
      EXPECT_NEAR(link["gsnr_db"], -10 * std::log10(std::expm1(sum)), 1e-4);
      EXPECT_NEAR(link["crosstalk"], link["km"].get<double>() * std::pow(10, -5.5), 1e-9);
      const auto is_met = [&](const Json& db) { return db <= link["gsnr_db"]; };
      EXPECT_EQ(link["modulation"], std::count_if(needed.begin(), needed.end(), is_met) - 1);
    }
    EXPECT_NEAR(noise_of(budget["whole"]), sum, 1e-12);
    EXPECT_EQ(budget["whole"]["spans"], 5 + 32);
    EXPECT_EQ(budget["whole"]["modulation"], path["own_modulation"]);
    EXPECT_EQ(budget["curve"].back(), Json({2850, path["gsnr_db"]}));
    modulations.insert(path["own_modulation"].get<int>());
  }
  EXPECT_GT(modulations.size(), 1U);
}

TEST(WatchedNoise, APathThatIsTooNoisyIsShownInItsQuietestBand) {
  Json settings = triangle("AB8000 BC8000 AC160");
  settings.update({{"noise", "true"}, {"bands", "S,C,L"}});
  const Json run = start(settings);
  const Json obstacle = moment()["shown"]["obstacle"];
  EXPECT_EQ(obstacle["reason"], "out_of_reach");
  const Json& backup = obstacle["wanted"]["backup"];
  EXPECT_EQ(backup["km"], 16'000);
  EXPECT_EQ(run["bands"][backup["layer"].get<int>()]["name"], "L");
  EXPECT_LT(backup["gsnr_db"], run["noise"]["needed_db"][0]);
}

TEST(WatchedLayers, ThePictureAgreesWithItsConnections) {
  EXPECT_EQ(start(crowded("pf-mbl"))["slots"], 3 * (16 + 10));
  seek(600);
  const Json now = moment();
  std::vector<int> by_fibre(now["taken"].size());
  std::vector<int> by_layer(6);
  std::set<Slot> shared;
  for (const auto& [slot, count] : holders_by_layer(now)) {
    ++by_layer[std::get<0>(slot)];
    ++by_fibre[std::get<1>(slot)];
    if (count > 1) shared.insert(slot);
  }
  std::set<Slot> drawn;
  for (const Json& run : now["shared"]) {
    for (int i = 0; i < run[2]; ++i) drawn.emplace(run[3], run[0], run[1].get<int>() + i);
  }
  EXPECT_THAT(by_layer, testing::Each(testing::Gt(0)));
  EXPECT_EQ(now["taken"], Json(by_fibre));
  EXPECT_EQ(now["taken_by_layer"], Json(by_layer));
  EXPECT_EQ(drawn, shared);
  EXPECT_FALSE(shared.empty());
}

TEST(WatchedLayers, AShortageCountsEveryCoreOfItsBand) {
  int shortages = 0;
  int windowless = 0;
  for (const char* algorithm : {"bb-cost", "mcmf", "ksp"}) {
    const Json run = start(crowded(algorithm));
    for (int from = 1, seen = 0; seen < 30; ++seen) {
      from = seek(from, "blocked")["number"].get<int>() + 1;
      const Json now = moment();
      const Json& obstacle = now["shown"]["obstacle"];
      if (obstacle["reason"] == "missed") continue;
      EXPECT_NE(obstacle["shortages"].empty(), obstacle["without_window"].is_null()) << obstacle;
      windowless += obstacle["without_window"].is_null() ? 0 : 1;
      const std::map<Slot, int> held = holders_by_layer(now);
      for (const Json& shortage : obstacle["shortages"]) {
        const int band = shortage["layer"].get<int>() / 3;
        int free = 0;
        std::map<int, int> widest;
        for (int layer = 3 * band; layer < 3 * band + 3; ++layer) {
          for (int slot = 0, gap = 0; slot < run["bands"][band]["slots"]; ++slot) {
            gap = held.contains({layer, shortage["fibre"], slot}) ? 0 : gap + 1;
            free += gap > 0 ? 1 : 0;
            widest[layer] = std::max(widest[layer], gap);
          }
          EXPECT_LE(widest[layer], shortage["widest"]);
        }
        EXPECT_EQ(shortage["free"], free);
        EXPECT_EQ(shortage["widest"], widest[shortage["layer"]]);
        EXPECT_LT(shortage["widest"], shortage["needed"]);
        ++shortages;
      }
    }
  }
  EXPECT_GT(shortages, 0);
  EXPECT_GT(windowless, 0);
}

TEST(WatchedLayers, ARouteByHandIsJudgedAndKeptInItsOwnLayers) {
  Json settings = triangle("AB100 BC100 AC100", 2);
  settings.update({{"cores", "2"}, {"bands", "C:8,L:2"}});
  Json kept = in_layers(1, 0);
  kept.update({{"number", 1}, {"gbps", 100}});
  start(settings, 0, 0, 0, Json::array({kept}));
  seek(2);
  EXPECT_EQ(moment()["connections"][0]["working"]["layer"], 1);
  EXPECT_EQ(draft_in_layers(1, 1)["breach"]["rule"], "free_window");
  EXPECT_EQ(draft_in_layers(0, 0)["breach"]["role"], "backup");
  EXPECT_EQ(draft_in_layers(0, 2)["breach"]["rule"], "within_spectrum");
  EXPECT_EQ(draft_in_layers(4, 1)["breach"]["rule"], "within_spectrum");
  EXPECT_EQ(draft_in_layers(0, 1)["paths"]["new_slots"], 3 + 2 * 3);
}

TEST(WatchedLayers, EveryBuiltInAlgorithmIsAsked) {
  EXPECT_TRUE(start(crowded("bb-cost"))["not_applicable"].empty());
  EXPECT_EQ(moment(R"({"compare": "all"})")["compared"].size(), algorithms().size());
}

}  // namespace
}  // namespace eonlab::watching
