#pragma once

#include <array>
#include <cstdint>
#include <cstring>
#include <span>
#include <utility>
#include <vector>

#include "routing/search/coarse_floors.h"

namespace eonlab {

/// Lower bounds on what a shared backup pays from each node to the target, on a block of
/// neighbouring planes at once: Bellman and Ford's method in rough prices, a plane to a lane.
/// They leave the reach out, and are otherwise nearly always the costs themselves.
class CostFloors {
 public:
  /// Blocks start at multiples of this.
  static constexpr int block_size = CoarseFloors::block_size;
  /// Some of a block's windows, a bit for each.
  using Members = std::uint32_t;

  /// The block that starts at `first`, of a set of windows as `Planes` holds them.
  [[nodiscard]] static Members members_at(const std::uint8_t* windows, unsigned first) {
    Members members = 0;
    std::memcpy(&members, windows + first / 8, sizeof(members));
    return members;
  }

  CostFloors(const Graph& graph, SharingCosts& costs, std::int64_t& steps_left);

  /// `hops` is the least from the source to the target, which tells how large costs will be.
  void begin(const Planes& planes, std::int64_t hops);

  /// Works on the `members` of the block that starts at the window `first`. It
  /// follows no path that must cost more than `limit`.
  void find(unsigned first, Members members, std::int64_t limit, const CoarseFloors& coarse);

  /// \pre `window` is one of those members.
  [[nodiscard]] std::int64_t at(NodeId node, int window) const {
    const unsigned lane = window - first_;
    return unit_ * rows_[node][lane % 4][lane / 4];
  }

  /// The least floor at the source among `members`, and those that have it. \pre There are some.
  [[nodiscard]] std::pair<std::int64_t, Members> cheapest(Members members) const;

  /// Leaves out `members` on which every path that costs just its floor is over `longest_m`.
  /// \pre Their floors are at most the limit. `metres_left` bounds each node's way to the target.
  [[nodiscard]] Members with_short_path(Members members, Metres longest_m,
                                        std::span<const Metres> metres_left);

 private:
  using Lanes = Shorts;
  /// A lane has four neighbouring planes, one in each vector.
  using Row = std::array<Lanes, 4>;

  /// No floor or fibre costs more, so that two can be added. A closed fibre costs just this.
  static constexpr std::int16_t most = 0x3FFF;

  /// Where the first vector's planes are in the lower half of `Members`, and then the upper.
  static constexpr Lanes lane_bits = {1, 16, 256, 4096, 1, 16, 256, 4096};

  /// The start of a path, and the planes on which it is the start of a cheapest one.
  struct Walk {
    NodeId node;
    Members members;
    Metres length_m;
  };

  /// `most` for each plane but `members`, and 0 for those.
  [[nodiscard]] static Row closed_but(Members members);
  [[nodiscard]] static Members equal_lanes(const Row& a, const Row& b);
  [[nodiscard]] bool has_any(FibreId fibre, Members members) const {
    return (members_at(planes_.on(fibre), first_) & members) != 0;
  }
  /// \pre The fibre has some window of the block.
  [[nodiscard]] Row costs_on(FibreId fibre);

  const Graph& graph_;
  SharingCosts& costs_;
  std::int64_t& steps_left_;
  Planes planes_;
  int priced_slots_ = 0;
  int shift_ = 0;
  std::int64_t unit_ = 0;
  unsigned first_ = 0;
  std::vector<Row> rows_;
  std::vector<std::size_t> waiting_;
  std::vector<NodeId> queue_;  ///< A ring.
  std::vector<Walk> walks_;
};

}  // namespace eonlab
