#include <gtest/gtest.h>

#include "routing/brute_force.h"
#include "routing/reference/branch_and_bound.h"

namespace eonlab {
namespace {

/// -1 for a blocked request.
std::int64_t value_of(const Decision& decision, Objective objective) {
  if (!decision.accepted) return -1;
  const auto& [working, backup, sharing] = decision.connection;
  if (objective == Objective::length) return working.length_m + backup.length_m;
  return working.length_m * working.slots + backup.length_m * backup.slots;
}

std::int64_t brute_force_optimum(const Case& at, Objective objective) {
  const auto value = [&](const brute::Route& route) {
    return route.length_m * (objective == Objective::cost ? brute::width(at, route.length_m) : 1);
  };
  const std::vector<brute::Route> routes = brute::fitting_routes(at);
  std::int64_t best = -1;
  for (const brute::Route& a : routes) {
    for (const brute::Route& b : routes) {
      if ((best < 0 || value(a) + value(b) < best) && brute::disjoint(at, a, b))
        best = value(a) + value(b);
    }
  }
  return best;
}

void expect_legal_first_fit_pair(const Case& at, const Connection& connection) {
  for (const Lightpath* path : {&connection.working, &connection.backup}) {
    const brute::Route route = brute::route_of(at, *path);
    EXPECT_EQ(path->length_m, route.length_m);
    EXPECT_EQ(path->slots, brute::width(at, route.length_m));
    EXPECT_EQ(path->first_slot, brute::windows(at, route).at(0));
  }
  EXPECT_TRUE(brute::disjoint(at, brute::route_of(at, connection.working),
                              brute::route_of(at, connection.backup)));
  EXPECT_LE(connection.working.length_m, connection.backup.length_m);
}

const char* id_of(Objective objective) {
  return objective == Objective::cost ? "bb-cost" : "bb-length";
}

TEST(RandomCases, IncludeTheHardKinds) {
  int two_way = 0;
  int many_risks = 0;
  int out_of_order = 0;
  for (std::uint64_t seed = 0; seed < 600; ++seed) {
    const Case at = random_case(seed);
    const std::vector<Modulation>& modulations = at.network->settings().modulations;
    two_way += at.network->settings().two_way ? 1 : 0;
    many_risks += at.network->failures().count() > 64 ? 1 : 0;
    const auto by_level = [](const Modulation& a, const Modulation& b) {
      return a.level < b.level;
    };
    out_of_order += std::is_sorted(modulations.begin(), modulations.end(), by_level) ? 0 : 1;
  }
  EXPECT_GT(std::min({two_way, many_risks, out_of_order}), 50);
}

TEST(Exact, TunedAndReferenceMatchBruteForce) {
  int accepted = 0;
  for (std::uint64_t seed = 0; seed < 4000; ++seed) {
    SCOPED_TRACE(seed);
    const Case at = random_case(seed);
    for (const Objective objective : {Objective::cost, Objective::length}) {
      const std::int64_t best = brute_force_optimum(at, objective);
      const Decision tuned = at.decide({id_of(objective)});
      const Decision printed = at.decide(*make_reference_branch_and_bound(*at.network, objective));
      ASSERT_EQ(value_of(tuned, objective), best);
      ASSERT_EQ(value_of(printed, objective), best);
      ASSERT_TRUE(tuned.proven);
      if (best < 0) continue;
      expect_legal_first_fit_pair(at, tuned.connection);
      expect_legal_first_fit_pair(at, printed.connection);
      ++accepted;
    }
  }
  EXPECT_GT(accepted, 2000);
  EXPECT_LT(accepted, 6000);
}

TEST(Exact, MatchesBruteForceWithOverlappingGroups) {
  int accepted = 0;
  int dearer = 0;
  int lost = 0;
  for (std::uint64_t seed = 0; seed < 3000; ++seed) {
    SCOPED_TRACE(seed);
    const Case at = grouped_case(seed);
    const Objective objective = seed % 2 == 0 ? Objective::cost : Objective::length;
    const std::int64_t best = brute_force_optimum(at, objective);
    const Decision tuned = at.decide({id_of(objective)});
    const Decision printed = at.decide(*make_reference_branch_and_bound(*at.network, objective));
    ASSERT_EQ(value_of(tuned, objective), best);
    ASSERT_EQ(value_of(printed, objective), best);
    ASSERT_TRUE(tuned.proven);
    if (best >= 0) expect_legal_first_fit_pair(at, tuned.connection);

    Topology ungrouped = at.network->topology();
    ungrouped.risks.clear();
    const Network by_link(ungrouped, at.network->settings());
    const std::int64_t unheeded =
        value_of(at.decide(*make_algorithm({id_of(objective)}, by_link)), objective);
    accepted += best >= 0 ? 1 : 0;
    dearer += best > unheeded ? 1 : 0;
    lost += best < unheeded ? 1 : 0;
  }
  EXPECT_GT(accepted, 500);
  EXPECT_GT(std::min(dearer, lost), 100);
}

/// A chain of thin waists, each with its own detours: the kind of network on which branches
/// multiply, so that the search starts again with careful branching.
Case waisted_case(std::uint64_t seed) {
  std::mt19937_64 random(seed);
  constexpr int waists = 7;
  std::vector<Link> links;
  for (int i = 0; i < waists; ++i) {
    links.push_back({i, i + 1, static_cast<Metres>(50 + random() % 100)});
    links.push_back({i, i + 1, static_cast<Metres>(150 + random() % 100)});
    if (random() % 3 == 0) links.push_back({i, i + 1, static_cast<Metres>(150 + random() % 200)});
  }
  Case at(topology_of(waists + 1, links), {.slots = 40},
          {0, waists, 20.0 + static_cast<int>(random() % 150)});
  for (FibreId fibre = 0; fibre < at.network->graph().fibres(); fibre += 2) {
    if (random() % 3 == 0) at.occupy(fibre, static_cast<int>(random() % 38), 2);
  }
  return at;
}

TEST(Exact, MatchesTheReferenceWhereBranchesMultiply) {
  for (std::uint64_t seed = 0; seed < 150; ++seed) {
    SCOPED_TRACE(seed);
    const Case at = waisted_case(seed);
    for (const Objective objective : {Objective::cost, Objective::length}) {
      const Decision printed = at.decide(*make_reference_branch_and_bound(*at.network, objective));
      ASSERT_EQ(value_of(at.decide({id_of(objective)}), objective), value_of(printed, objective));
    }
  }
}

TEST(Exact, ASpentBudgetIsNeverPassedOffAsProof) {
  int unproven_pairs = 0;
  for (std::uint64_t seed = 0; seed < 300; ++seed) {
    const Case at = seed % 10 == 0 ? waisted_case(seed) : random_case(seed);
    const std::int64_t best = value_of(at.decide({"bb-cost"}), Objective::cost);
    for (const double budget : {1, 2, 3, 5, 8, 13, 21, 50, 100, 500}) {
      SCOPED_TRACE(testing::Message() << "seed " << seed << ", budget " << budget);
      const Decision decision = at.decide({"bb-cost", {{"budget", budget}}});
      if (decision.proven) {
        ASSERT_EQ(value_of(decision, Objective::cost), best);
      } else if (decision.accepted) {
        ASSERT_GE(value_of(decision, Objective::cost), best);
        if (seed % 10 != 0) expect_legal_first_fit_pair(at, decision.connection);
        ++unproven_pairs;
      }
    }
  }
  EXPECT_GT(unproven_pairs, 0);
}

TEST(Exact, CostAndLengthCanDisagree) {
  // Two routes of 250 km take one slot each. The other pair, 100 + 300 km, is shorter, but its long
  // route needs two slots.
  const Case at(
      topology_of(4, {{0, 2, 20}, {2, 3, 60}, {3, 1, 20}, {0, 3, 230}, {2, 1, 230}, {0, 1, 300}}),
      {.guard = 0, .modulations = {{"near", 2, 250'000}, {"far", 1, {}}}}, {0, 1, 25});
  const Decision cheapest = at.decide({"bb-cost"});
  const Decision shortest = at.decide({"bb-length"});
  EXPECT_EQ(value_of(cheapest, Objective::cost), 500'000);
  EXPECT_EQ(value_of(shortest, Objective::cost), 700'000);
  EXPECT_EQ(value_of(cheapest, Objective::length), 500'000);
  EXPECT_EQ(value_of(shortest, Objective::length), 400'000);
}

TEST(Exact, CrossesALargeGridOfEqualLinks) {
  const Case at(grid_of(30, 30, 10), {.slots = 4096}, {0, 899, 100});
  const Decision decision = at.decide({"bb-length"});
  EXPECT_TRUE(decision.proven);
  EXPECT_EQ(value_of(decision, Objective::length), 2 * 58 * 10'000);
}

TEST(SearchTree, EndsAtTheOptimumOrSaysItWasCutOff) {
  const Case at(trap(), {});
  const auto tree_of = [&](int max_tree_nodes) {
    return search_tree(*at.network, at.occupancy.spectra(), at.request, Objective::length,
                       max_tree_nodes);
  };
  const SearchTree tree = tree_of(1000);
  std::int64_t last_solution = -1;
  for (const TreeNode& node : tree.nodes) {
    if (node.outcome == TreeOutcome::solution) last_solution = node.bound;
    if (node.parent < 0) continue;
    EXPECT_EQ(tree.nodes[node.parent].outcome, TreeOutcome::queued);
    EXPECT_GE(node.bound, tree.nodes[node.parent].bound);
  }
  EXPECT_EQ(last_solution, 800'000);
  EXPECT_TRUE(tree_of(static_cast<int>(tree.nodes.size())).complete);
  EXPECT_FALSE(tree_of(5).complete);
  EXPECT_EQ(tree_of(5).nodes.size(), 5U);
}

}  // namespace
}  // namespace eonlab
