// Routing with noise, bands and cores.

#include <gtest/gtest.h>

#include "formats/topology/builtin.h"
#include "routing/brute_force.h"
#include "routing/decider.h"
#include "routing/outage.h"
#include "routing/script/tools.h"
#include "simulation/simulator.h"

namespace eonlab {
namespace {

/// The network of `case_of_any_rule` with up to three bands and three cores, and half the time
/// noise.
Case layered_case(std::uint64_t seed) {
  const Case plain = case_of_any_rule(seed);
  std::mt19937_64 random(seed + 1'000'000);
  const auto below = [&](int limit) { return static_cast<int>(random() % limit); };
  NetworkSettings settings = plain.network->settings();
  settings.cores = 1 + below(3);
  settings.noise = {
      .modelled = below(2) == 0, .margin_db = 1.0 + below(8), .crosstalk_db = -50.0 - below(30)};
  for (int band = 1 + below(3); band-- > 0;) {
    settings.bands.push_back(
        {std::string(1, "CLS"[band]), seed % 100 == 0 && band == 1 ? 400 : 4 + below(14)});
    for (int level = 1; level <= 4 && !settings.noise.modelled; ++level) {
      if (below(4) != 0)
        settings.bands.back().modulations.push_back(
            {"M" + std::to_string(level), level, 250'000 * (1 + below(24 / level))});
    }
  }
  std::swap(settings.bands.front(), settings.bands[below(static_cast<int>(settings.bands.size()))]);
  Case made(plain.network->topology(), settings, plain.request);
  for (int layer = 0; layer < made.network->layers(); ++layer) {
    for (FibreId fibre = 0; fibre < made.network->graph().fibres(); ++fibre) {
      for (int left = below(5); left > 0; --left) {
        const int slot = below(made.network->slots_in(layer));
        if (made.occupancy.spectrum(layer).is_free(fibre, slot))
          made.occupancy.add({{{fibre}, 0, 0, slot, 1, layer}, {}});
      }
    }
  }
  return made;
}

struct Placement {
  int layer;
  int first_slot;
  int width;

  bool operator==(const Placement&) const = default;
};

/// Every window of a route, by band, core and slot, found from single slots.
std::vector<Placement> placements(const Case& at, const std::vector<FibreId>& fibres) {
  const NetworkSettings& settings = at.network->settings();
  std::vector<Placement> all;
  for (int layer = 0; layer < at.network->layers(); ++layer) {
    const Band& band = at.network->bands()[layer / settings.cores];
    const int width = brute::width(at, at.network->graph().length_m(fibres), band.modulations);
    const auto is_free = [&](FibreId fibre, int slot) {
      return slot < band.slots && at.occupancy.spectrum(layer).is_free(fibre, slot);
    };
    for (const int first : brute::windows(at, fibres, width, is_free))
      all.push_back({layer, first, width});
  }
  return all;
}

/// What an objective minimises first, and then second.
using Worth = std::pair<std::int64_t, std::int64_t>;

Worth worth_of(const Case& at, const std::string& id, const std::vector<FibreId>& fibres,
               int width) {
  const Metres length_m = at.network->graph().length_m(fibres);
  if (id == "bb-slots") return {width * std::ssize(fibres), length_m};
  return {length_m * (id == "bb-cost" ? width : 1), 0};
}

Worth sum_of(Worth a, Worth b) {
  return {a.first + b.first, a.second + b.second};
}

/// The first of a route's narrowest windows, or where width does not count, its first.
std::optional<Placement> best_placement(const Case& at, const std::string& id,
                                        const std::vector<FibreId>& fibres) {
  std::optional<Placement> best;
  for (const Placement& one : placements(at, fibres)) {
    if (!best || (id != "bb-length" && one.width < best->width)) best = one;
  }
  return best;
}

std::optional<Worth> optimum_over_layers(const Case& at, const std::string& id) {
  std::vector<std::pair<brute::Route, Worth>> fitting;
  for (const brute::Route& route : brute::routes(at)) {
    if (const auto best = best_placement(at, id, route.fibres))
      fitting.emplace_back(route, worth_of(at, id, route.fibres, best->width));
  }
  std::optional<Worth> least;
  for (const auto& [a, worth_a] : fitting) {
    for (const auto& [b, worth_b] : fitting) {
      const Worth both = sum_of(worth_a, worth_b);
      if ((!least || both < *least) && brute::disjoint(at, a, b)) least = both;
    }
  }
  return least;
}

Placement placement_of(const Lightpath& path) {
  return {path.layer, path.first_slot, path.slots};
}

TEST(Layers, ExactSearchesMatchBruteForceWithNoiseBandsAndCores) {
  int accepted = 0;
  int with_all_three = 0;
  int in_two_bands = 0;
  for (std::uint64_t seed = 0; seed < 3000; ++seed) {
    SCOPED_TRACE(seed);
    const Case at = layered_case(seed);
    const std::string id = std::array{"bb-cost", "bb-length", "bb-slots"}[seed % 3];
    const std::optional<Worth> best = optimum_over_layers(at, id);
    std::vector<AlgorithmSpec> specs = {{id}};
    if (id != "bb-slots") specs.push_back({id, {{"search", "printed"}}});
    for (const AlgorithmSpec& spec : specs) {
      const Decision decision = at.decide(spec);
      ASSERT_TRUE(decision.proven);
      ASSERT_EQ(decision.accepted, best.has_value());
      if (!best) continue;
      const auto& [working, backup, sharing] = decision.connection;
      ASSERT_EQ(sum_of(worth_of(at, id, working.fibres, working.slots),
                       worth_of(at, id, backup.fibres, backup.slots)),
                best);
      ASSERT_EQ(placement_of(working), best_placement(at, id, working.fibres));
      ASSERT_EQ(placement_of(backup), best_placement(at, id, backup.fibres));
      ASSERT_TRUE(brute::disjoint(at, brute::route_of(at, working), brute::route_of(at, backup)));
      in_two_bands +=
          at.network->band_of(working.layer) != at.network->band_of(backup.layer) ? 1 : 0;
    }
    const NetworkSettings& settings = at.network->settings();
    accepted += best ? 1 : 0;
    with_all_three +=
        best && settings.noise.modelled && settings.cores > 1 && settings.bands.size() > 1 ? 1 : 0;
  }
  EXPECT_GT(std::min(accepted, 3000 - accepted), 600);
  EXPECT_GT(std::min(with_all_three, in_two_bands), 150);
}

TEST(Layers, McmfFindsWhatItsPrintedFormDoes) {
  int beyond_the_first = 0;
  for (std::uint64_t seed = 0; seed < 2000; seed += 2) {
    SCOPED_TRACE(seed);
    const Case at = layered_case(seed);
    const Decision tuned = at.decide({"mcmf"});
    const Decision printed = at.decide({"mcmf", {{"search", "printed"}}});
    ASSERT_EQ(tuned.accepted, printed.accepted);
    if (!tuned.accepted) continue;
    ASSERT_EQ(placement_of(tuned.connection.working), placement_of(printed.connection.backup));
    ASSERT_EQ(tuned.connection.working.fibres, printed.connection.working.fibres);
    beyond_the_first += tuned.connection.working.layer > 0 ? 1 : 0;
  }
  EXPECT_GT(beyond_the_first, 50);
}

TEST(Layers, KspAndScriptsTryPathBandCoreAndWindowInTurn) {
  for (std::uint64_t seed = 0; seed < 500; ++seed) {
    SCOPED_TRACE(seed);
    const Case at = layered_case(seed);
    const NetworkState state(at.occupancy);
    ScriptTools tools(*at.network);
    tools.begin(state, at.request);
    Metres shortest_m = unreachable;
    for (const brute::Route& route : brute::routes(at)) {
      std::vector<int> starts;
      for (const Placement& one : placements(at, route.fibres))
        starts.push_back(slot_number(*at.network, one.layer, one.first_slot));
      const std::span<const int> found = tools.windows(route.fibres, at.request.gbps, {});
      ASSERT_EQ(std::vector(found.begin(), found.end()), starts);
      if (!starts.empty())
        shortest_m = std::min(shortest_m, at.network->graph().length_m(route.fibres));
    }
    const Decision decision = at.decide({"ksp", {{"k", 100.0}}});
    ASSERT_EQ(decision.accepted, shortest_m != unreachable);
    if (!decision.accepted) continue;
    const Lightpath& path = decision.connection.working;
    EXPECT_EQ(path.length_m, shortest_m);
    EXPECT_EQ(placement_of(path), placements(at, path.fibres).at(0));
    EXPECT_EQ(at.network->graph().length_m(tools.shortest(at.request, {}, {})), shortest_m);
  }
}

TEST(Layers, CachesDoNotChangeADecisionOverCores) {
  const Network network(builtin_topology("nsfnet").value_or(Topology()),
                        {.slots = 24, .cores = 3, .noise = {.modelled = true}});
  for (const double budget : {1e7, 2e4, 60.0}) {
    const AlgorithmSpec spec = {"bb-cost", {{"budget", budget}}};
    Decider seasoned(network, spec);
    Simulator simulator(network, Traffic({}, network.graph().nodes(), 70, 1, 0));
    for (int i = 0; i < 3000; ++i) {
      simulator.serve([&](const NetworkState& state, const Request& request) -> const Decision& {
        const Decision& decision = seasoned(state, request);
        if (i % 10 != 0) return decision;
        Decision fresh;
        make_algorithm(spec, network)->decide(state, request, fresh);
        EXPECT_EQ(std::tie(decision.proven, decision.connection.working.fibres,
                           decision.connection.backup.fibres),
                  std::tie(fresh.proven, fresh.connection.working.fibres,
                           fresh.connection.backup.fibres));
        return decision;
      });
    }
  }
}

TEST(Layers, RoomInDifferentCoresIsNoCommonWindow) {
  Case at(topology_of(3, {{0, 2, 10}, {2, 1, 10}}), {.slots = 4, .cores = 2});
  at.occupancy.add({{{0}, 0, 0, 0, 4, 0}, {}});
  at.occupancy.add({{{2}, 0, 0, 1, 1, 1}, {}});
  const auto reason = [&] {
    Decider decider(*at.network, {"ksp"});
    EXPECT_FALSE(decider(NetworkState(at.occupancy), at.request).accepted);
    return decider.explain(at.occupancy, at.request);
  };
  EXPECT_EQ(reason(), Reason::no_common_window);
  at.occupancy.add({{{2}, 0, 0, 1, 3, 0}, {}});
  EXPECT_EQ(reason(), Reason::fragmented);
  at.occupancy.add({{{2}, 0, 0, 2, 2, 1}, {}});
  EXPECT_EQ(reason(), Reason::too_little_spectrum);
}

TEST(Layers, CoresFailTogetherAndContendApart) {
  Case at(topology_of(2, {{0, 1, 10}, {0, 1, 10}}), {.slots = 8, .cores = 2});
  const auto add = [&](int first_slot, int layer, int backup_layer) {
    const Connection connection = {
        {{0}, 0, 0, first_slot, 3, layer}, {{2}, 0, 0, 0, 3, backup_layer}, Sharing::unrestricted};
    return Carried{at.occupancy.add(connection), 100};
  };
  const std::vector<Carried> live = {add(0, 0, 0), add(0, 1, 1), add(3, 1, 0), add(3, 0, 1)};
  Outage outage(*at.network, true);
  const std::span<const Casualty> hit = outage.strike(at.occupancy, live, std::vector{0});
  ASSERT_EQ(hit.size(), 4);
  EXPECT_EQ(hit[0].fate, Fate::switched);
  EXPECT_EQ(hit[1].fate, Fate::switched);
  EXPECT_EQ(placement_of(hit[2].path), (Placement{0, 3, 3}));
  EXPECT_EQ(placement_of(hit[3].path), (Placement{1, 3, 3}));
}

}  // namespace
}  // namespace eonlab
