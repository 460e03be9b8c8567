#include <gmock/gmock.h>

#include <cmath>

#include "routing/brute_force.h"

namespace eonlab {
namespace {

/// The formula of docs/algorithms.md, slot by slot.
double priced_cost(const Case& at, const brute::Route& route, int first) {
  const Graph& graph = at.network->graph();
  const int slots = at.network->settings().slots;
  const int width = brute::width(at, route.length_m);
  const int last = first + width - 1;
  const auto free = [&](FibreId fibre, int slot) {
    return at.occupancy.spectrum().is_free(fibre, slot) ? 1 : 0;
  };
  const auto price = [&](FibreId fibre) {
    int taken = 0;
    for (int slot = 0; slot < slots; ++slot) taken += 1 - free(fibre, slot);
    return std::exp(3.5 * taken / slots);
  };
  double cost = 0;
  for (const FibreId fibre : route.fibres) {
    const double gaps = free(fibre, first - 1) * (3 + 1.5 * free(fibre, first - 4)) +
                        free(fibre, last + 1) * (3 + 1.5 * free(fibre, last + 4));
    cost += price(fibre) * (width * (1 + 1.2 * first / slots) + gaps);
  }
  for (FibreId other = 0; other < graph.fibres(); ++other) {
    const auto on_its_link = [&](FibreId own) { return own / 2 == other / 2; };
    if (std::any_of(route.fibres.begin(), route.fibres.end(), on_its_link)) continue;
    const double harm =
        price(other) * width * (free(other, first + width / 4) + free(other, last - width / 4)) / 2;
    const auto ways = [&](NodeId node) { return static_cast<double>(graph.arcs(node).size() - 1); };
    for (const FibreId own : route.fibres) {
      if (graph.head(own) == graph.tail(other)) cost += harm / ways(graph.head(own));
      if (graph.tail(own) == graph.head(other)) cost += harm / ways(graph.tail(own));
    }
  }
  return cost;
}

/// Of the windows at the ends of the route's gaps.
double least_priced_cost(const Case& at, const brute::Route& route) {
  const std::vector<int> starts = brute::windows(at, route);
  const auto has = [&](int start) { return std::count(starts.begin(), starts.end(), start) != 0; };
  double least = INFINITY;
  for (const int start : starts) {
    if (!has(start - 1) || !has(start + 1)) least = std::min(least, priced_cost(at, route, start));
  }
  return least;
}

double cheapest_priced_pair(const Case& at) {
  const std::vector<brute::Route> routes = brute::fitting_routes(at);
  std::vector<double> costs(routes.size());
  double least = INFINITY;
  for (std::size_t i = 0; i < routes.size(); ++i) {
    costs[i] = least_priced_cost(at, routes[i]);
    for (std::size_t j = 0; j < i; ++j) {
      if (brute::disjoint(at, routes[i], routes[j])) least = std::min(least, costs[i] + costs[j]);
    }
  }
  return least;
}

TEST(Priced, BlocksOnlyWhereNoPairExistsAndNearlyAlwaysFindsTheCheapest) {
  int accepted = 0;
  int cheapest = 0;
  for (std::uint64_t seed = 0; seed < 1000; ++seed) {
    SCOPED_TRACE(seed);
    const Case at = case_of_any_rule(seed);
    const double least = cheapest_priced_pair(at);
    const Decision decision = at.decide({"priced"});
    ASSERT_TRUE(decision.proven);
    ASSERT_EQ(decision.accepted, std::isfinite(least));
    if (!decision.accepted) continue;

    const Connection& connection = decision.connection;
    double cost = 0;
    for (const Lightpath* path : {&connection.working, &connection.backup}) {
      const brute::Route route = brute::route_of(at, *path);
      ASSERT_EQ(path->length_m, route.length_m);
      ASSERT_EQ(path->slots, brute::width(at, route.length_m));
      ASSERT_THAT(brute::windows(at, route), testing::Contains(path->first_slot));
      const double own = priced_cost(at, route, path->first_slot);
      ASSERT_NEAR(own / least_priced_cost(at, route), 1, 1e-6);
      cost += own;
    }
    ASSERT_TRUE(brute::disjoint(at, brute::route_of(at, connection.working),
                                brute::route_of(at, connection.backup)));
    EXPECT_LE(connection.working.length_m, connection.backup.length_m);
    ++accepted;
    cheapest += cost < least * (1 + 1e-6) ? 1 : 0;
  }
  EXPECT_GT(accepted, 300);
  EXPECT_GT(cheapest, 0.95 * accepted);
}

AlgorithmSpec priced_with_only(const std::string& term) {
  AlgorithmSpec spec = {"priced"};
  for (const char* key : {"crowding", "height", "gaps", "alignment"})
    spec.options[key] = key == term ? 1.0 : 0.0;
  return spec;
}

TEST(Priced, EachTermCanBeLeftOut) {
  const Topology three_ways = topology_of(2, {{0, 1, 100}, {0, 1, 100}, {0, 1, 100}});
  Case crowded(three_ways, {});
  crowded.occupy(0, 100, 200);
  EXPECT_EQ(crowded.decide(priced_with_only("")).connection.working.fibres[0], 0);
  const Connection spread = crowded.decide(priced_with_only("crowding")).connection;
  EXPECT_EQ(spread.working.fibres[0] + spread.backup.fibres[0], 2 + 4);

  Case high(three_ways, {});
  high.occupy(0, 0, 200);
  const Connection low = high.decide(priced_with_only("height")).connection;
  EXPECT_EQ(low.working.first_slot + low.backup.first_slot, 0);

  // The request takes 3 slots. The two ways from 0 to 1 have a gap of 3 at slot 50, and a third
  // fibre, which leads into node 0, is taken at the top.
  Case gapped(topology_of(3, {{0, 1, 100}, {0, 1, 100}, {2, 0, 100}}), {});
  for (const FibreId fibre : {0, 2}) {
    gapped.occupy(fibre, 40, 10);
    gapped.occupy(fibre, 53, 10);
  }
  gapped.occupy(4, 310, 10);
  EXPECT_EQ(gapped.decide(priced_with_only("")).connection.working.first_slot, 0);
  EXPECT_EQ(gapped.decide(priced_with_only("gaps")).connection.working.first_slot, 50);
  EXPECT_EQ(gapped.decide(priced_with_only("alignment")).connection.working.first_slot, 317);
}

TEST(Priced, LooksBeyondItsRoutesAndSaysWhenThatIsUnproven) {
  // Only the outer ring of the grid has room, which is a long way round between two neighbours.
  constexpr int side = 14;
  Case at(grid_of(side, side, 10), {});
  const Graph& graph = at.network->graph();
  const auto is_outer = [](NodeId node) {
    return std::min(node % side, node / side) == 0 ||
           std::max(node % side, node / side) == side - 1;
  };
  for (FibreId fibre = 0; fibre < graph.fibres(); ++fibre) {
    if (!is_outer(graph.tail(fibre)) || !is_outer(graph.head(fibre))) at.occupy(fibre, 0, 320);
  }
  EXPECT_EQ(at.decide({"priced"}).connection.backup.fibres.size(), 4 * (side - 1) - 1);
  const Decision hurried = at.decide({"priced", {{"budget", 5.0}}});
  EXPECT_FALSE(hurried.accepted);
  EXPECT_FALSE(hurried.proven);
}

}  // namespace
}  // namespace eonlab
