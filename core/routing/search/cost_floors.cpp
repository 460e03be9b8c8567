#include "routing/search/cost_floors.h"

#include <algorithm>

namespace eonlab {

CostFloors::CostFloors(const Graph& graph, SharingCosts& costs, std::int64_t& steps_left)
    : graph_(graph),
      costs_(costs),
      steps_left_(steps_left),
      rows_(graph.nodes()),
      waiting_(graph.nodes()),
      queue_(std::bit_ceil(rows_.size() + 1)) {
  for (std::int16_t byte = 0; byte < 256; ++byte) closed_[byte] = ((lane_bits & byte) == 0) & most;
}

void CostFloors::begin(const Planes& planes, std::int64_t hops) {
  constexpr int whole = SharingCosts::rough_whole_price;
  planes_ = planes;
  priced_slots_ = std::min(planes.width, 0xFFFF / whole);
  shift_ = 0;
  while (((2 * hops + 4) * whole * priced_slots_ >> shift_) > most) ++shift_;
  unit_ = std::int64_t{SharingCosts::whole_price / whole} << shift_;
}

[[gnu::always_inline]] inline CostFloors::Row CostFloors::costs_on(FibreId fibre) {
  using Sums = SharingCosts::Lanes;
  costs_.prepare(fibre, first_, priced_slots_ + block_size);
  const auto every_other = [&](unsigned window, unsigned skipped) {
    const Sums price =
        load_lanes<Sums>(costs_.rough_sums(fibre, window + priced_slots_) + skipped) -
        load_lanes<Sums>(costs_.rough_sums(fibre, window) + skipped);
    return reinterpret_cast<Lanes>(price >> shift_);
  };
  const std::uint8_t* open = planes_.on(fibre) + first_ / 8;
  Row row;
  for (unsigned i = 0; i < row.size(); i += 2) {
    const Lanes even = every_other(first_, 4 * i);
    const Lanes odd = every_other(first_ + 1, 4 * i);
    row[i] = picked_lanes<0, 8, 1, 9, 2, 10, 3, 11>(even, odd) | closed_[open[i]];
    row[i + 1] = picked_lanes<4, 12, 5, 13, 6, 14, 7, 15>(even, odd) | closed_[open[i + 1]];
  }
  return row;
}

void CostFloors::find(unsigned first, Members members, std::int64_t limit,
                      const CoarseFloors& coarse) {
  first_ = first;
  const Lanes too_dear =
      Lanes{} + static_cast<std::int16_t>(std::min<std::int64_t>(limit / unit_ + 1, most));
  // A node starts at what is too dear once the way to it is paid for.
  const auto ratio = static_cast<std::int16_t>(std::min<std::int64_t>(coarse.unit() / unit_, 127));
  const auto left_after = [&](Bytes paid) {
    return greater_lanes(too_dear - (reinterpret_cast<Lanes>(paid) & 0xFF) * ratio, Lanes{});
  };
  for (NodeId node = 0, nodes = graph_.nodes(); node < nodes; ++node) {
    const Bytes paid = coarse.at(node, first);
    const Lanes low = left_after(doubled<0>(paid));
    const Lanes high = left_after(doubled<1>(paid));
    rows_[node] = {doubled<0>(low), doubled<1>(low), doubled<0>(high), doubled<1>(high)};
  }
  rows_[planes_.target] = {};
  waiting_[planes_.source] = 1;  // No path goes through it.

  const std::size_t ring = queue_.size() - 1;
  queue_[0] = planes_.target;
  for (std::size_t next = 0, queued = 1; next < queued; ++next) {
    const NodeId node = queue_[next & ring];
    waiting_[node] = 0;
    steps_left_ -= 1 + std::ssize(graph_.arcs(node)) / 8;
    const Row onward = rows_[node];
    for (const Arc& back : graph_.arcs(node)) {
      if (!has_any(opposite(back.fibre), members)) continue;
      const Row costs = costs_on(opposite(back.fibre));
      Row& row = rows_[back.head];
      Lanes fell = {};
      for (std::size_t i = 0; i < row.size(); ++i) {
        const Lanes least = lesser_lanes(row[i], onward[i] + costs[i]);
        fell |= least ^ row[i];
        row[i] = least;
      }
      // Whether any fell is a toss-up, so write regardless and count only if one did.
      const std::size_t any_fell = any_lane(fell) ? 1 : 0;
      queue_[queued & ring] = back.head;
      queued += any_fell & ~waiting_[back.head];
      waiting_[back.head] |= any_fell;
    }
  }
  waiting_[planes_.source] = 0;
}

std::pair<std::int64_t, CostFloors::Members> CostFloors::cheapest(Members members) const {
  const Row& row = rows_[planes_.source];
  Lanes lowest = Lanes{} + most;
  for (std::size_t i = 0; i < row.size(); ++i)
    lowest = lesser_lanes(lowest, row[i] | closed_[(members >> (8 * i)) & 0xFF]);
  std::int16_t least = most;
  for (int lane = 0; lane < 8; ++lane) least = std::min<std::int16_t>(least, lowest[lane]);
  Row others = {};
  others.fill(Lanes{} + least);
  return {unit_ * least, members & equal_lanes(row, others)};
}

CostFloors::Members CostFloors::with_short_path(Members members, Metres longest_m,
                                                std::span<const Metres> metres_left) {
  Members found = 0;
  walks_.assign(1, {planes_.source, members, 0});
  // Equal ways can multiply, and then it is quicker to search each plane.
  for (int visits = 0; !walks_.empty(); ++visits, --steps_left_) {
    if (visits > graph_.nodes()) return members;
    const Walk walk = walks_.back();
    walks_.pop_back();
    if (walk.node == planes_.target) {
      found |= walk.members;
      continue;
    }
    for (const Arc& arc : graph_.arcs(walk.node)) {
      const Metres length_m = walk.length_m + arc.length_m;
      if (length_m + metres_left[arc.head] > longest_m || !has_any(arc.fibre, walk.members))
        continue;
      Row through = costs_on(arc.fibre);
      for (std::size_t i = 0; i < through.size(); ++i) through[i] += rows_[arc.head][i];
      const Members cheapest = walk.members & equal_lanes(through, rows_[walk.node]);
      if (cheapest != 0) walks_.push_back({arc.head, cheapest, length_m});
    }
  }
  return found;
}

CostFloors::Members CostFloors::equal_lanes(const Row& a, const Row& b) {
  Members equal = 0;
  for (std::size_t i = 0; i < a.size(); i += 2) {
    const Lanes bits = ((a[i] == b[i]) & lane_bits) | ((a[i + 1] == b[i + 1]) & (lane_bits << 8));
    const auto words = load_lanes<std::array<Word, 2>>(&bits);
    // The product's top lane is the sum of all four.
    equal |= static_cast<Members>((words[0] | words[1]) * 0x0001000100010001 >> 48) << (8 * i);
  }
  return equal;
}

}  // namespace eonlab
