#include "network/network.h"

#include <gtest/gtest.h>

#include <random>
#include <stdexcept>

#include "base/strings.h"
#include "network/backup_room.h"

namespace eonlab {
namespace {

/// A square 0-1-2-3 with the diagonal 0-2 as link 4.
Network square(NetworkSettings settings = {}) {
  return {{"", "", std::vector<Node>(4), {{0, 1, 1}, {1, 2, 1}, {2, 3, 1}, {3, 0, 1}, {0, 2, 1}}},
          std::move(settings)};
}

Lightpath over(std::vector<FibreId> fibres, int first_slot, int slots) {
  return {std::move(fibres), 0, 0, first_slot, slots};
}

TEST(Modulation, ReachIsInclusive) {
  const Network network = square();
  EXPECT_EQ(network.modulation_for(500'000), 3);
  EXPECT_EQ(network.modulation_for(500'001), 2);
  EXPECT_EQ(network.modulation_for(2'000'000), 1);
  EXPECT_EQ(network.modulation_for(2'000'001), 0);
}

TEST(Modulation, TheHighestLevelWinsInAnyOrder) {
  const Network network = square({.modulations = {{"a", 2, 100}, {"b", 4, 300}, {"c", 1, 900}}});
  EXPECT_EQ(network.modulation_for(50), 1);
  EXPECT_EQ(network.modulation_for(301), 2);
  EXPECT_EQ(network.modulation_for(901), -1);
}

TEST(Modulation, SlotsRoundUpAndAddTheGuard) {
  EXPECT_EQ(square().slots_needed(200, 3), 5);
  EXPECT_EQ(square().slots_needed(201, 3), 6);
  EXPECT_EQ(square().slots_needed(20, 0), 3);
  EXPECT_EQ(square({.guard = 0, .slot_gbps = 0.7}).slots_needed(2.1, 0), 3);
  EXPECT_GT(square().slots_needed(1e300, 0), max_slots);
}

TEST(Spectrum, AgreesWithSlotBySlotCounting) {
  std::mt19937_64 random(1);
  for (const int slots : {1, 2, 63, 64, 65, 127, 128, 129, 320, 384, 385, 1024, 1025, 4096}) {
    for (int trial = 0; trial < 20; ++trial) {
      SCOPED_TRACE(testing::Message() << slots << " slots, trial " << trial);
      Spectrum spectrum(1, slots);
      std::vector<bool> free(slots, true);
      for (int i = 0; i < trial; ++i) {
        const int first = static_cast<int>(random() % slots);
        const int width = 1 + static_cast<int>(random() % std::min(slots - first, 200));
        std::fill_n(free.begin() + first, width, i % 3 == 2);
        if (i % 3 == 2) {
          spectrum.release(0, first, width);
        } else {
          spectrum.take(0, first, width);
        }
      }
      std::vector<int> first_fits;  // By width, from 1.
      for (int slot = 0, run = 0; slot < slots; ++slot) {
        ASSERT_EQ(spectrum.is_free(0, slot), free[slot]);
        run = free[slot] ? run + 1 : 0;
        if (run > static_cast<int>(first_fits.size())) first_fits.push_back(slot - run + 1);
      }
      const int longest = static_cast<int>(first_fits.size());
      EXPECT_EQ(spectrum.free_count(0), std::count(free.begin(), free.end(), true));
      EXPECT_EQ(spectrum.longest_run(0), longest);
      const std::vector<FibreId> path = {0};
      for (const int width : {1, 2, 3, 17, 64, 65, 130, std::max(longest, 1), longest + 1}) {
        EXPECT_EQ(spectrum.first_fit(path, width), width <= longest ? first_fits[width - 1] : -1);
      }
    }
  }
}

TEST(Occupancy, CountsASharedSlotOnceAndFreesItLast) {
  const Network network = square();
  Occupancy occupancy(network);
  const ConnectionId a = occupancy.add({over({0}, 0, 2), over({8, 3}, 10, 4), Sharing::safe});
  const ConnectionId b = occupancy.add({over({7}, 0, 2), over({8, 4}, 12, 4), Sharing::safe});
  EXPECT_EQ(occupancy.working_slots(), 4);
  EXPECT_EQ(occupancy.taken_slots(), 4 + 6 + 4 + 4);
  occupancy.remove(a);
  EXPECT_TRUE(occupancy.spectrum().is_free(8, 10, 2));
  EXPECT_FALSE(occupancy.spectrum().is_free(8, 12));
  occupancy.remove(b);
  EXPECT_EQ(occupancy.taken_slots(), 0);
  EXPECT_EQ(occupancy.spectrum().free_count(8), 320);
}

TEST(Occupancy, TwoWayConnectionsHoldBothFibres) {
  const Network network = square({.two_way = true});
  Occupancy occupancy(network);
  occupancy.add({over({0}, 5, 2), {}});
  EXPECT_FALSE(occupancy.spectrum().is_free(1, 5));
  EXPECT_EQ(occupancy.taken_slots(), 4);
}

TEST(Occupancy, RefusesSlotsThatAreTaken) {
  const Network network = square();
  Occupancy occupancy(network);
  occupancy.add({over({0}, 5, 2), {}});
  EXPECT_THROW(occupancy.add({over({0}, 6, 2), {}}), std::logic_error);
}

TEST(BackupRoom, OpensOnlyBackupsThatCannotBeNeededTogether) {
  const Network network = square();
  Occupancy occupancy(network);
  occupancy.add({over({0}, 0, 2), over({8, 3}, 10, 4), Sharing::safe});
  occupancy.add({over({8}, 0, 2), {}});
  const NetworkState state(occupancy);
  BackupRoom room(network);
  const std::vector<FibreId> diagonal = {8};
  const auto room_for = [&](FibreId working, Sharing sharing) {
    room.reset(state, std::vector<FibreId>{working}, sharing);
    return room.on(diagonal)[0].free_count(8);
  };
  EXPECT_EQ(room_for(7, Sharing::safe), 318);
  EXPECT_EQ(room_for(1, Sharing::safe), 314);  // The same link, the other way.
  EXPECT_EQ(room_for(1, Sharing::unrestricted), 318);
}

TEST(Messages, QuoteUsersTextSafely) {
  EXPECT_EQ(quote("a\x1b[2J\xc2\x9b"), "\"a\\x1b[2J\\x9b\"");
  EXPECT_EQ(quote(std::string(59, 'a') + "ł!"), "\"" + std::string(59, 'a') + "…\"");
  EXPECT_EQ(slip_for("BB_Cost", {"mcmf", "bb-cost", "bb-length"}), "bb-cost");
}

}  // namespace
}  // namespace eonlab
