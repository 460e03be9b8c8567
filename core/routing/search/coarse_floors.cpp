#include "routing/search/coarse_floors.h"

#include <algorithm>
#include <array>
#include <bit>

namespace eonlab {

CoarseFloors::CoarseFloors(const Graph& graph, SharingCosts& costs, std::int64_t& steps_left)
    : graph_(graph),
      costs_(costs),
      steps_left_(steps_left),
      open_(graph.fibres()),
      waiting_(graph.nodes()),
      queue_(std::bit_ceil(waiting_.size() + 1)) {}

void CoarseFloors::find(const Planes& planes, FibreSpan fibres, int end, int hops) {
  constexpr int whole = SharingCosts::rough_whole_price;
  // A unit is 256 rough prices over this.
  const int scale = 2 * 255 * 256 / whole / planes.width / (2 * hops + 1);
  blocks_ = 0;
  if (end == 0 || scale < 2 || !costs_.keeps_rows()) return;
  blocks_ = (end + block_size - 1) / block_size;
  unit_ = 256 * (SharingCosts::whole_price / whole) / scale;
  rows_.resize(std::max(rows_.size(), blocks_ * graph_.nodes()));
  fibre_costs_.resize(std::max(fibre_costs_.size(), blocks_ * graph_.fibres()));
  open_.clear();
  open_.add_all(fibres);
  for (const FibreId fibre : fibres)
    price(planes, fibre, static_cast<std::uint16_t>(scale), &fibre_costs_[blocks_ * fibre]);
  spread(planes.source, planes.target);
}

// Either of two windows costs at least the slots that they cover, less one at the whole price.
[[gnu::always_inline]] inline void CoarseFloors::price(const Planes& planes, FibreId fibre,
                                                       std::uint16_t scale, Block* costs) const {
  const std::uint16_t* from = costs_.rough_sums(fibre, 0);
  const std::uint16_t* to = costs_.rough_sums(fibre, planes.width + 1);
  const std::uint8_t* starts = planes.on(fibre);
  const auto eight = [&](std::size_t i) {
    using Sums = SharingCosts::Lanes;
    const Sums price =
        load_lanes<Sums>(to + i) - load_lanes<Sums>(from + i) - SharingCosts::rough_whole_price;
    const auto clamped = greater_lanes(reinterpret_cast<Shorts>(price), Shorts{});
    return reinterpret_cast<Block>(reinterpret_cast<Sums>(clamped) * scale);
  };
  constexpr Block pairs = {3, 12, 48, 192, 3, 12, 48, 192, 3, 12, 48, 192, 3, 12, 48, 192};
  for (std::size_t i = 0, blocks = blocks_; i < blocks; ++i) {
    using Words = std::uint32_t __attribute__((vector_size(16)));
    const auto bits = reinterpret_cast<Block>(Words{load_lanes<std::uint32_t>(starts + 4 * i)});
    const auto open =
        reinterpret_cast<Block>(doubled<0>(reinterpret_cast<Shorts>(doubled<0>(bits))));
    costs[i] =
        high_bytes(eight(16 * i), eight(16 * i + 8)) | reinterpret_cast<Block>((open & pairs) == 0);
  }
}

void CoarseFloors::spread(NodeId source, NodeId target) {
  const std::size_t blocks = blocks_;
  std::fill_n(rows_.begin(), blocks * graph_.nodes(), ~Block{});
  std::fill_n(&rows_[blocks * source], blocks, Block{});
  waiting_[target] = 1;  // No path goes through it.
  const std::size_t ring = queue_.size() - 1;
  queue_[0] = source;
  for (std::size_t next = 0, queued = 1; next < queued; ++next) {
    const NodeId node = queue_[next & ring];
    waiting_[node] = 0;
    steps_left_ -= 1 + std::ssize(graph_.arcs(node)) / 8;
    const Block* here = &rows_[blocks * node];
    for (const Arc& arc : graph_.arcs(node)) {
      if (!open_.has(arc.fibre)) continue;
      const Block* costs = &fibre_costs_[blocks * arc.fibre];
      Block* row = &rows_[blocks * arc.head];
      Block fell = {};
#pragma GCC unroll 2
      for (std::size_t i = 0; i < blocks; ++i) {
        const Block before = row[i];
        const Block least = lesser_lanes(before, capped_sum(here[i], costs[i]));
        fell |= least ^ before;
        row[i] = least;
      }
      // Whether any fell is a toss-up, so write regardless and count only if one did.
      const std::size_t any_fell = any_lane(fell) ? 1 : 0;
      queue_[queued & ring] = arc.head;
      queued += any_fell & ~waiting_[arc.head];
      waiting_[arc.head] |= any_fell;
    }
  }
  waiting_[target] = 0;
}

std::int64_t CoarseFloors::least(NodeId node, unsigned first) const {
  const Block block = at(node, first);
  const auto lanes = load_lanes<std::array<std::uint8_t, sizeof(Block)>>(&block);
  std::uint8_t least = 255;
  for (const std::uint8_t lane : lanes) least = std::min(least, lane);
  return unit_ * least;
}

}  // namespace eonlab
