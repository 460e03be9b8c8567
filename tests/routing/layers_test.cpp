// Routing with noise, bands and cores.

#include <gtest/gtest.h>

#include <cmath>
#include <map>
#include <set>

#include "formats/topology/builtin.h"
#include "routing/decider.h"
#include "routing/outage.h"
#include "routing/rules.h"
#include "routing/script/tools.h"
#include "routing/shared_case.h"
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

/// Every window of a route in which `usable(fibre, slot, layer)` holds, by band, core and slot.
template <class Usable>
std::vector<Placement> placements(const Case& at, const std::vector<FibreId>& fibres,
                                  const Usable& usable) {
  const NetworkSettings& settings = at.network->settings();
  std::vector<Placement> all;
  for (int layer = 0; layer < at.network->layers(); ++layer) {
    const Band& band = at.network->bands()[layer / settings.cores];
    const int width = brute::width(at, at.network->graph().length_m(fibres), band.modulations);
    const auto is_usable = [&](FibreId fibre, int slot) {
      return slot < band.slots && usable(fibre, slot, layer);
    };
    for (const int first : brute::windows(at, fibres, width, is_usable))
      all.push_back({layer, first, width});
  }
  return all;
}

/// Every free one.
std::vector<Placement> placements(const Case& at, const std::vector<FibreId>& fibres) {
  return placements(at, fibres, [&](FibreId fibre, int slot, int layer) {
    return at.occupancy.spectrum(layer).is_free(fibre, slot);
  });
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

bool is_legal(const Case& at, const Connection& connection) {
  return !Rules(*at.network).breach(NetworkState(at.occupancy), at.request, connection, true);
}

/// Without `gaps` and `alignment`: the formula of docs/algorithms.md, slot by slot.
double crowding_and_height(const Case& at, const std::vector<FibreId>& fibres, Placement window) {
  double slots = 0;
  double below = window.first_slot;
  for (int layer = 0; layer < at.network->layers(); ++layer) {
    slots += at.network->slots_in(layer);
    below += layer < window.layer ? at.network->slots_in(layer) : 0;
  }
  double price = 0;
  for (const FibreId fibre : fibres) {
    int taken = 0;
    for (int layer = 0; layer < at.network->layers(); ++layer) {
      for (int slot = 0; slot < at.network->slots_in(layer); ++slot)
        taken += at.occupancy.spectrum(layer).is_free(fibre, slot) ? 0 : 1;
    }
    price += std::exp(3.5 * taken / slots);
  }
  return price * window.width * (1 + 1.2 * below / slots);
}

TEST(Layers, PricedBlocksOnlyWhereNoPairExistsAndCostsAllLayersAsOne) {
  int accepted = 0;
  int in_two_bands = 0;
  for (std::uint64_t seed = 0; seed < 1500; ++seed) {
    SCOPED_TRACE(seed);
    const Case at = layered_case(seed);
    const bool exists = optimum_over_layers(at, "bb-length").has_value();
    const Decision full = at.decide({"priced"});
    const Decision plain = at.decide({"priced", {{"gaps", 0.0}, {"alignment", 0.0}}});
    for (const Decision* decision : {&full, &plain}) {
      ASSERT_TRUE(decision->proven);
      ASSERT_EQ(decision->accepted, exists);
      ASSERT_TRUE(!exists || is_legal(at, decision->connection));
    }
    if (!exists) continue;
    const auto& [working, backup, sharing] = plain.connection;
    for (const Lightpath* path : {&working, &backup}) {
      double least = INFINITY;
      for (const Placement& one : placements(at, path->fibres))
        least = std::min(least, crowding_and_height(at, path->fibres, one));
      ASSERT_NEAR(crowding_and_height(at, path->fibres, placement_of(*path)) / least, 1, 1e-6);
    }
    ++accepted;
    in_two_bands += at.network->band_of(working.layer) != at.network->band_of(backup.layer) ? 1 : 0;
  }
  EXPECT_GT(std::min(accepted, 1500 - accepted), 300);
  EXPECT_GT(in_two_bands, 50);
}

TEST(Layers, PricedReadsGapsAndAlignmentInTheWindowsOwnLayer) {
  // The request takes 3 slots. Fibres 0 and 2 lead from 0 to 1, and fibre 4 leads into node 0.
  Case at(topology_of(3, {{0, 1, 100}, {0, 1, 100}, {2, 0, 100}}), {.slots = 64, .cores = 3});
  for (const FibreId fibre : {0, 2}) {
    for (const int first : {10, 23}) at.occupancy.add({{{fibre}, 0, 0, first, 10, 1}, {}});
  }
  at.occupancy.add({{{4}, 0, 0, 54, 10, 2}, {}});
  const auto with = [&](double gaps, double alignment) {
    const Options options = {{"height", 0.0}, {"gaps", gaps}, {"alignment", alignment}};
    return placement_of(at.decide({"priced", options}).connection.working);
  };
  EXPECT_EQ(with(0, 0), (Placement{0, 0, 3}));
  EXPECT_EQ(with(1, 0), (Placement{1, 20, 3}));
  EXPECT_EQ(with(0, 1), (Placement{2, 61, 3}));
}

/// A path's width, cost, length, layer and window. `swp` wants the least, in that order.
using LayeredMerit = std::tuple<int, std::int64_t, Metres, int, int>;

TEST(Layers, SwpMatchesBruteForceRefusalsIncluded) {
  std::map<std::string, int> seen;
  for (std::uint64_t seed = 0; seed < 2000; ++seed) {
    SCOPED_TRACE(seed);
    const SharedCase shared(layered_case(seed), "swp", 20);
    const Case& at = shared.at;
    const Decision decision = at.decide({"swp"});
    const auto& [working, backup, sharing] = decision.connection;
    ASSERT_TRUE(decision.proven);

    const Graph& graph = at.network->graph();
    // Its window is left to `fit`.
    const auto working_merit = [&](const brute::Route& route, Placement one) {
      return LayeredMerit(one.width, route.fibres.size(), graph.length_m(route.fibres), one.layer,
                          0);
    };
    std::set<LayeredMerit> merits;
    for (const brute::Route& route : brute::routes(at)) {
      for (const Placement& one : placements(at, route.fibres))
        merits.insert(working_merit(route, one));
    }
    ASSERT_EQ(working.fibres.empty(), merits.empty());
    if (merits.empty()) continue;
    const brute::Route first = brute::route_of(at, working);
    ASSERT_EQ(working_merit(first, placement_of(working)), *merits.begin());

    const auto backup_merit = [&](const brute::Route& route, Placement one) {
      std::int64_t cost = 0;
      for (const FibreId fibre : route.fibres) {
        for (int slot = one.first_slot; slot < one.first_slot + one.width; ++slot)
          cost += 720'720 / (shared.sharers(first, fibre, slot, one.layer) + 1);
      }
      return LayeredMerit(one.width, cost, graph.length_m(route.fibres), one.layer, one.first_slot);
    };
    const auto may_have = [&](FibreId fibre, int slot, int layer) {
      return shared.sharers(first, fibre, slot, layer) >= 0;
    };
    merits.clear();
    for (const brute::Route& route : brute::routes(at)) {
      if (!brute::disjoint(at, first, route)) continue;
      for (const Placement& one : placements(at, route.fibres, may_have))
        merits.insert(backup_merit(route, one));
    }
    ASSERT_EQ(decision.accepted, !merits.empty());
    ++seen[decision.accepted ? "accepted" : "no backup"];
    if (merits.empty()) continue;
    ASSERT_TRUE(is_legal(at, decision.connection));
    const brute::Route second = brute::route_of(at, backup);
    const std::vector<Placement> room = placements(at, second.fibres, may_have);
    ASSERT_EQ(std::count(room.begin(), room.end(), placement_of(backup)), 1);
    ASSERT_EQ(backup_merit(second, placement_of(backup)), *merits.begin());

    const bool shares = std::get<1>(*merits.begin()) <
                        std::int64_t{720'720} * backup.slots * std::ssize(backup.fibres);
    seen["shares in a later layer"] += shares && backup.layer > 0 ? 1 : 0;
    seen["in two bands"] +=
        at.network->band_of(working.layer) != at.network->band_of(backup.layer) ? 1 : 0;
  }
  EXPECT_EQ(seen.size(), 4);
  for (const auto& [kind, count] : seen) EXPECT_GT(count, 50) << kind;
}

TEST(Layers, PricedAndSwpStayLegalAndForgetfulUnderTraffic) {
  NetworkSettings settings = {.cores = 2, .noise = {.modelled = true}};
  settings.bands = {{"C", 20}, {"L", 70}};
  const Network network(builtin_topology("nsfnet").value_or(Topology()), settings);
  Rules rules(network);
  for (const char* id : {"priced", "swp"}) {
    SCOPED_TRACE(id);
    Decider seasoned(network, {id});
    Simulator simulator(network, Traffic({}, network.graph().nodes(), 150, 1, 0));
    std::set<int> layers;
    for (int i = 0; i < 2000; ++i) {
      simulator.serve([&](const NetworkState& state, const Request& request) -> const Decision& {
        const Decision& decision = seasoned(state, request);
        Decision fresh = decision;
        if (i % 10 == 0) make_algorithm({id}, network)->decide(state, request, fresh);
        EXPECT_EQ(decision.accepted, fresh.accepted);
        if (!decision.accepted) return decision;
        EXPECT_FALSE(rules.breach(state, request, decision.connection, true));
        const Lightpath& backup = decision.connection.backup;
        EXPECT_EQ(backup.fibres, fresh.connection.backup.fibres);
        EXPECT_EQ(placement_of(backup), placement_of(fresh.connection.backup));
        layers.insert(backup.layer);
        return decision;
      });
    }
    EXPECT_EQ(layers.size(), 4);
  }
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
