#include "simulation/unavailability.h"

#include <cmath>
#include <numeric>
#include <random>

#include "routing/decider.h"
#include "simulation/carried.h"
#include "simulation/failure_oracle.h"
#include "study_support.h"

namespace eonlab::testing_studies {
namespace {

/// Lengths in km.
Topology web_of(int nodes, std::vector<Link> links, std::vector<RiskGroup> groups = {}) {
  for (Link& link : links) link.length_m *= 1000;
  for (RiskGroup& group : groups) group.length_m *= 1000;
  return {"", "", std::vector<Node>(nodes), std::move(links), std::move(groups)};
}

Lightpath lit(std::vector<FibreId> fibres, int first_slot = 0, int slots = 2) {
  return {std::move(fibres), 0, 0, first_slot, slots};
}

/// Connections of 10 Gb/s, oldest first, placed by hand.
struct Placed {
  Placed(Topology topology, const std::vector<Connection>& connections, int slots = 8)
      : network(std::move(topology), {.slots = slots}), occupancy(network) {
    for (const Connection& connection : connections)
      live.push_back({occupancy.add(connection), 10});
  }

  [[nodiscard]] std::vector<Unavailability> chances(bool restoration = false,
                                                    const Failures& failures = {}) const {
    Outage outage(network, restoration);
    return unavailability_of(failures, outage, occupancy, live);
  }

  Network network;
  Occupancy occupancy;
  std::vector<Carried> live;
};

/// The share of the time that so many km are down, at 2.7 cuts and 12 hours.
double down_share(double km) {
  const double hours = 2.7 * km / 1000 * 12;
  return hours / (8760 + hours);
}

double either(double a, double b) {
  return a + b - a * b;
}

void expect_exactly(const Unavailability& found, double chance) {
  EXPECT_NEAR(found.least, chance, 1e-12 * chance);
  EXPECT_EQ(found.bound, 0);
}

void expect_within(const Unavailability& found, double chance) {
  EXPECT_LE(found.least, chance * (1 + 1e-11));
  EXPECT_GE(found.least + found.bound, chance * (1 - 1e-11));
}

const std::vector<Link> ring_links = {{0, 1, 100}, {1, 2, 200}, {2, 3, 300}, {3, 0, 400}};

TEST(Unavailability, OfPathsInSeriesAndInParallel) {
  const Placed ring(web_of(4, ring_links), {{lit({0, 2}), {}}, {lit({0, 2}, 2), lit({7, 5})}});
  const double upper = either(down_share(100), down_share(200));
  expect_exactly(ring.chances()[0], upper);
  expect_exactly(ring.chances()[1], upper * either(down_share(300), down_share(400)));

  // Far below what one minus a chance of being up could show.
  const Failures rare = {.cuts_per_1000km_year = 8.76e-9, .repair_hours = 1};
  EXPECT_NEAR(ring.chances(false, rare)[1].least, 0.3e-12 * 0.7e-12, 1e-36);
  expect_exactly(ring.chances(true, {.repair_hours = 0})[0], 0);
}

TEST(Unavailability, CountsASharedDuctOrLinkOnce) {
  const Topology ducts = web_of(
      4, ring_links, {{"both", {0, 3}, 5}, {"twice", {0, 1}, 7}, {"all", {0, 1, 2}, 2}, {"", {2}}});
  const double upper = either(either(down_share(100), down_share(200)), down_share(7));
  const double lower = either(down_share(300), down_share(400));
  expect_exactly(Placed(ducts, {{lit({0, 2}), lit({7, 5})}}).chances()[0],
                 either(either(down_share(5), down_share(2)), upper * lower));

  const Topology spur = web_of(3, {{0, 1, 50}, {1, 2, 60}, {1, 2, 70}});
  expect_exactly(Placed(spur, {{lit({0, 2}), lit({0, 4}, 2)}}).chances()[0],
                 either(down_share(50), down_share(60) * down_share(70)));
}

TEST(Unavailability, TheYoungerOfTwoBackupsLosesTheirSlots) {
  // The fourth link is nothing to either, so it must not widen the bound.
  const Placed pair(web_of(2, {{0, 1, 100}, {0, 1, 200}, {0, 1, 300}, {0, 1, 90'000}}),
                    {{lit({0}), lit({4}), Sharing::safe}, {lit({2}), lit({4}, 1), Sharing::safe}});
  expect_exactly(pair.chances()[0], down_share(100) * down_share(300));
  expect_exactly(pair.chances()[1], down_share(200) * either(down_share(300), down_share(100)));
}

TEST(Unavailability, RestorationOnARingIsAsGoodAsABackupWhileThereIsRoom) {
  const Topology ring = web_of(4, ring_links);
  const double other_way = either(either(down_share(200), down_share(300)), down_share(400));
  const Unavailability roomy = Placed(ring, {{lit({0}), {}}}).chances(true)[0];
  expect_within(roomy, down_share(100) * other_way);
  EXPECT_LT(roomy.bound, 0.002 * roomy.least);

  // An idle backup holds the only slots of the way round.
  const Placed full(web_of(2, {{0, 1, 100}, {0, 1, 200}, {0, 1, 300}}),
                    {{lit({0}), {}}, {lit({2}), lit({4})}}, 2);
  const Unavailability shut_out = full.chances(true)[0];
  expect_within(shut_out, down_share(100));
  EXPECT_LT(shut_out.bound, 1e-5 * shut_out.least);
}

TEST(Outage, GivesEachConnectionItsFate) {
  const Topology square = web_of(4, {{0, 1, 1}, {1, 2, 1}, {2, 3, 1}, {3, 0, 1}, {0, 2, 1}});
  const Placed placed(square,
                      {{lit({0}), lit({8, 3}, 10, 4), Sharing::unrestricted},
                       {lit({0}, 2), lit({8, 3}, 13, 4), Sharing::unrestricted},
                       {lit({0}, 4), {}},
                       {lit({0}, 6), lit({1})},
                       {lit({7}), lit({8, 4}, 10, 4), Sharing::unrestricted}},
                      20);
  const auto fates = [&](Outage& outage, const std::vector<LinkId>& down) {
    std::vector<Fate> all;
    for (const Casualty& hit : outage.strike(placed.occupancy, placed.live, down))
      all.push_back(hit.fate);
    return all;
  };
  using enum Fate;
  Outage plain(placed.network, false);
  EXPECT_EQ(fates(plain, {0}), (std::vector{switched, backup_taken, no_backup, backup_cut}));
  EXPECT_EQ(fates(plain, {3}), std::vector{switched});
  EXPECT_EQ(fates(plain, {3, 0, 3}),
            (std::vector{switched, backup_taken, no_backup, backup_cut, backup_taken}));
  EXPECT_EQ(plain.cut(0).hit, 4);
  EXPECT_EQ(plain.cut(0).switched, 1);

  Outage restoring(placed.network, true);
  EXPECT_EQ(fates(restoring, {0, 1}), (std::vector{backup_cut, backup_cut, no_backup, backup_cut}));
  EXPECT_EQ(fates(restoring, {0}), (std::vector{switched, restored, restored, restored}));
  const Lightpath& last = restoring.strike(std::vector{0}).back().path;
  EXPECT_EQ(last.fibres, (std::vector{8, 3}));
  EXPECT_EQ(std::tuple(last.first_slot, last.slots, last.modulation), std::tuple(4, 2, 3));
}

/// A network in use, with lengths that make no two paths tie.
struct Busy {
  Busy(const std::string& changes, std::vector<RiskGroup> groups, int run = 0)
      : setup(setup_of(small_experiment(changes), {})),
        network(uneven(setup.topology, std::move(groups)), setup.network),
        simulator(network, setup.requests_of(run)) {
    Decider decider(network, setup.algorithm);
    for (int i = 0; i < 100; ++i) simulator.serve(decider);
    const Topology& topology = network.topology();
    for (std::size_t i = 0; i < topology.links.size(); ++i)
      add_hazard(topology.links[i].length_m, {static_cast<int>(i)});
    for (const RiskGroup& group : topology.risks) add_hazard(group.length_m, group.links);
  }

  static Topology uneven(Topology topology, std::vector<RiskGroup> groups) {
    std::mt19937 random(7);
    for (Link& link : topology.links) link.length_m += static_cast<Metres>(random() % 20'000);
    topology.risks = std::move(groups);
    return topology;
  }

  void add_hazard(Metres length_m, const std::vector<int>& links) {
    const double hours = setup.failures.cuts_per_1000km_year * static_cast<double>(length_m) / 1e6 *
                         setup.failures.repair_hours;
    auto& [share, cut] = hazards.emplace_back(hours / (8760 + hours), 0);
    for (const int link : links) cut |= FailureOracle::Mask{1} << link;
  }

  [[nodiscard]] std::vector<Unavailability> chances(std::int64_t steps) const {
    Outage outage(network, setup.restoration);
    return unavailability_of(setup.failures, outage, simulator.occupancy(), carried_by(simulator),
                             steps);
  }

  PointSetup setup;
  Network network;
  Simulator simulator;
  std::vector<std::pair<double, FailureOracle::Mask>> hazards;
};

TEST(Unavailability, HoldsTheSumOverEveryFailureWhateverTheSteps) {
  const std::string prism = R"("topology": {"nodes": [{"name": "A"}, {"name": "B"}, {"name": "C"},
    {"name": "D"}, {"name": "E"}], "links": [{"from": "A", "to": "B", "km": 200},
    {"from": "B", "to": "C", "km": 300}, {"from": "C", "to": "D", "km": 400},
    {"from": "D", "to": "E", "km": 250}, {"from": "E", "to": "A", "km": 700},
    {"from": "A", "to": "C", "km": 450}, {"from": "B", "to": "D", "km": 900},
    {"from": "B", "to": "E", "km": 350}]}, "slots": 24, "loads": [15],
    "failures": {"cuts_per_1000km_year": 100}, "algorithms": )";
  int run = 0;
  for (const char* scheme :
       {R"("ksp")", R"("bb-cost", "disjoint": "fibre")", R"("pf-mbl")", R"("swp", "two_way": true)",
        R"("pf-mbl:sharing=unrestricted")", R"("mixed")"}) {
    for (const char* restoration : {"false", "true"}) {
      SCOPED_TRACE(std::string(scheme) + restoration);
      const Busy busy(prism + scheme + R"(, "restoration": )" + restoration,
                      {{"a", {0, 5}, 80'000}, {"b", {0, 1, 6}, 30'000}}, ++run);
      FailureOracle oracle(busy.simulator, busy.setup.restoration);
      std::vector<double> truth(busy.simulator.live().size());
      ASSERT_GT(truth.size(), 3U);
      for (unsigned state = 0; state < 1U << busy.hazards.size(); ++state) {
        double chance = 1;
        FailureOracle::Mask down = 0;
        for (std::size_t i = 0; i < busy.hazards.size(); ++i) {
          const bool fails = (state >> i & 1) != 0;
          chance *= fails ? busy.hazards[i].first : 1 - busy.hazards[i].first;
          down |= fails ? busy.hazards[i].second : 0;
        }
        for (const int place : oracle.lost(down)) truth[place] += chance;
      }
      double wider = 1e9;
      for (const std::int64_t steps : {0, 20, 300, 2'000, 1'000'000}) {
        const std::vector<Unavailability> found = busy.chances(steps);
        double bound = 0;
        for (std::size_t i = 0; i < truth.size(); ++i) {
          expect_within(found[i], truth[i]);
          bound += found[i].bound;
        }
        EXPECT_LE(bound, wider);
        wider = bound;
      }
      EXPECT_LE(wider, 0.05 * std::accumulate(truth.begin(), truth.end(), 0.0));
    }
  }
}

TEST(Unavailability, AgreesWithRandomFailuresOfNsfnet) {
  constexpr int draws = 40'000;
  const std::vector<RiskGroup> ducts = {
      {"a", {0, 1}, 200'000}, {"b", {1, 2, 5}, 100'000}, {"c", {9, 14, 17}, 300'000}};
  // With these there are more things to fail than a word has bits.
  std::vector<RiskGroup> many = ducts;
  for (int i = 0; i < 45; ++i) many.push_back({"", {i % 10, 10 + i % 11}, 10'000});
  const std::vector<std::pair<std::string, std::vector<RiskGroup>>> schemes = {
      {R"("ksp")", ducts},
      {R"("ksp", "restoration": true)", ducts},
      {R"("pf-mbl")", ducts},
      {R"("pf-mbl")", many},
      {R"("bb-cost")", ducts}};
  for (const auto& [scheme, groups] : schemes) {
    SCOPED_TRACE(scheme);
    const Busy busy(
        R"("loads": [25], "failures": {"cuts_per_1000km_year": 12}, "algorithms": )" + scheme,
        groups);
    const std::vector<Unavailability> found = busy.chances(unavailability_steps);
    FailureOracle oracle(busy.simulator, busy.setup.restoration);
    std::mt19937 random(1);
    std::vector<double> losses(found.size());
    double squares = 0;
    for (int draw = 0; draw < draws; ++draw) {
      FailureOracle::Mask down = 0;
      for (const auto& [share, links] : busy.hazards)
        down |= static_cast<double>(random()) < share * 0x1p32 ? links : 0;
      const std::vector<int>& lost = oracle.lost(down);
      for (const int place : lost) ++losses[place];
      squares += static_cast<double>(lost.size() * lost.size());
    }

    Unavailability total;
    for (std::size_t i = 0; i < found.size(); ++i) {
      const double most = found[i].least + found[i].bound;
      const double error = 4.5 * std::sqrt(most / draws);
      EXPECT_GE(losses[i] / draws, found[i].least - error);
      EXPECT_LE(losses[i] / draws, most + error);
      total = {total.least + found[i].least, total.bound + found[i].bound};
    }
    const double mean = std::accumulate(losses.begin(), losses.end(), 0.0) / draws;
    const double error = 3.5 * std::sqrt((squares / draws - mean * mean) / draws);
    EXPECT_GE(mean, total.least - error);
    EXPECT_LE(mean, total.least + total.bound + error);
    // The test has power: it would see a figure that was out by a fifth.
    EXPECT_LT(total.bound + error, 0.2 * mean);
    RecordProperty(scheme + std::to_string(groups.size()),
                   number_text(total.least) + " + " + number_text(total.bound) + " against " +
                       number_text(mean) + " ± " + number_text(error));
  }
}

}  // namespace
}  // namespace eonlab::testing_studies
