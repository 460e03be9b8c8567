#include <gtest/gtest.h>

#include <numeric>

#include "routing/cases.h"
#include "routing/search/closures.h"
#include "routing/search/pair_cache.h"
#include "routing/search/plane_search.h"
#include "routing/search/widths.h"

namespace eonlab {
namespace {

/// The path and window that searching every plane in turn finds, with none of `swp`'s short cuts.
/// Where there is a working path, it is the backup.
std::pair<std::vector<FibreId>, int> plane_by_plane(const Case& at, FibreSpan working) {
  const Graph& graph = at.network->graph();
  const NetworkState state(at.occupancy);
  std::vector<FibreId> fibres(graph.fibres());
  std::iota(fibres.begin(), fibres.end(), 0);
  Closures closed(*at.network);
  closed.keep_disjoint_from(working);
  BackupRoom room(*at.network);
  room.reset(state, working, Sharing::safe);
  const Spectrum& spectrum = working.empty() ? state.spectrum() : room.on(fibres)[0];
  SharingCosts costs(*at.network);
  costs.turn_to(0, room.backups(0));

  Distances lengths(graph);
  Distances hops(graph, link_weights(graph, 0, 1));
  std::int64_t steps = unreachable;
  PlaneSearch search(graph, lengths, hops, steps);
  const Widths widths(*at.network, at.request.gbps);
  for (int rank = 0; rank < widths.size(); ++rank) {
    const int width = widths.width(rank);
    Spectrum starts(graph.fibres(), spectrum.slots());
    for (const FibreId fibre : fibres) {
      const Metres least_m = lengths.to(at.request.source)[graph.tail(fibre)] +
                             graph.length_m(fibre) +
                             lengths.to(at.request.target)[graph.head(fibre)];
      const bool open = !closed.has(fibre) && least_m <= widths.reach_m(rank);
      if (!open) starts.take(fibre, 0, spectrum.slots());
      for (int slot = 0; open && slot + width <= spectrum.slots(); ++slot) {
        if (!spectrum.is_free(fibre, slot, width)) starts.take(fibre, slot, 1);
      }
    }
    search.begin(
        {at.request.source, at.request.target, width, widths.reach_m(rank),
         reinterpret_cast<const std::uint8_t*>(starts.row(0)), sizeof(Word) * starts.words()},
        working.empty() ? nullptr : &costs);
    PlaneSearch::Price best = PlaneSearch::no_price;
    for (int window = 0; window + width <= spectrum.slots(); ++window) search.improve(window, best);
    if (search.window() >= 0)
      return {{search.path().begin(), search.path().end()}, search.window()};
  }
  return {{}, -1};
}

TEST(Swp, PicksAmongEqualPathsAsASearchOfEveryPlaneDoes) {
  // The last has too many slots on too many fibres for their sums to be kept.
  for (const auto& [slots, spare_links, requests] :
       {std::tuple(100, 0, 400), {2'400, 0, 8}, {1'000, 2'000, 8}}) {
    Topology grid = grid_of(5, 4, 200);
    grid.nodes.resize(22);
    grid.links.insert(grid.links.end(), spare_links, {20, 21, 1});
    Case at(grid, {.slots = slots});
    const auto swp = make_algorithm({"swp"}, *at.network);
    std::mt19937_64 random(3);
    std::vector<ConnectionId> live;
    for (int i = 0; i < requests; ++i) {
      SCOPED_TRACE(testing::Message() << slots << " slots, request " << i);
      const auto source = static_cast<NodeId>(random() % 20);
      const auto target = static_cast<NodeId>((source + 1 + random() % 19) % 20);
      at.request = {source, target, slots * (0.2 + 0.01 * static_cast<int>(random() % 900))};
      at.request.gbps /= slots == 100 ? 4 : 1;
      const Decision decision = at.decide(*swp);
      const auto& [working, backup, sharing] = decision.connection;
      ASSERT_EQ(working.fibres, plane_by_plane(at, {}).first);
      if (working.fibres.empty()) continue;
      ASSERT_EQ(std::pair(backup.fibres, decision.accepted ? backup.first_slot : -1),
                plane_by_plane(at, working.fibres));
      if (decision.accepted) live.push_back(at.occupancy.add(decision.connection));
      if (live.size() < 50) continue;
      at.release_one(live, random);
    }
  }
}

TEST(Swp, ItsKeptPricesFollowLongGapsAndCopiesOfTheState) {
  Case at(grid_of(4, 3, 200), {.slots = 60});
  const auto constant = make_algorithm({"swp"}, *at.network);
  const auto occasional = make_algorithm({"swp"}, *at.network);
  const auto expect_as_fresh = [&](Algorithm& swp, const Occupancy& occupancy) {
    Decision kept;
    Decision fresh;
    swp.decide(NetworkState(occupancy), at.request, kept);
    make_algorithm({"swp"}, *at.network)->decide(NetworkState(occupancy), at.request, fresh);
    EXPECT_EQ(std::tie(kept.connection.backup.fibres, kept.connection.backup.first_slot),
              std::tie(fresh.connection.backup.fibres, fresh.connection.backup.first_slot));
  };
  std::mt19937_64 random(4);
  std::vector<ConnectionId> live;
  for (int i = 1; i <= 4'000; ++i) {
    SCOPED_TRACE(i);
    const auto source = static_cast<NodeId>(random() % 12);
    at.request = {source, static_cast<NodeId>((source + 1 + random() % 11) % 12), 100};
    if (i % 200 == 0) expect_as_fresh(*occasional, at.occupancy);
    if (i % 50 == 0) {
      Occupancy copy = at.occupancy;
      for (std::size_t j = 0; j < live.size(); j += 2) copy.remove(live[j]);
      expect_as_fresh(*constant, copy);
      copy = at.occupancy;
      expect_as_fresh(*constant, copy);
      expect_as_fresh(*constant, at.occupancy);
    }
    const Decision decision = at.decide(*constant);
    if (decision.accepted) live.push_back(at.occupancy.add(decision.connection));
    if (live.size() < 40) continue;
    at.release_one(live, random);
  }
}

TEST(PairCache, ForgetsOnlyAsMuchAsItMust) {
  PairCache<int> cache(10, 1);
  for (NodeId source = 0; source < 10; ++source) {
    cache.at(source, 0) = 1;
    cache.grew(120'000);
  }
  int kept = 0;
  for (NodeId source = 0; source < 10; ++source) kept += cache.at(source, 0);
  EXPECT_EQ(kept, 8);
}

}  // namespace
}  // namespace eonlab
