#include "routing/search/cost_floors.h"

#include <algorithm>

namespace eonlab {

CostFloors::CostFloors(const Graph& graph, SharingCosts& costs, std::int64_t& steps_left)
    : graph_(graph),
      costs_(costs),
      steps_left_(steps_left),
      rows_(graph.nodes()),
      waiting_(graph.nodes()),
      queue_(std::bit_ceil(rows_.size() + 1)) {}

void CostFloors::begin(const Planes& planes, std::int64_t hops) {
  constexpr int whole = SharingCosts::rough_whole_price;
  planes_ = planes;
  priced_slots_ = std::min(planes.width, 0xFFFF / whole);
  shift_ = 0;
  while (((2 * hops + 4) * whole * priced_slots_ >> shift_) > most) ++shift_;
  unit_ = std::int64_t{SharingCosts::whole_price / whole} << shift_;
}

[[gnu::always_inline]] inline CostFloors::Row CostFloors::closed_but(Members members) {
  using Quads = Members __attribute__((vector_size(16)));
  const auto both = reinterpret_cast<Lanes>(Quads{members});
  const Lanes halves = picked_lanes<0, 0, 0, 0, 1, 1, 1, 1>(both, both);
  Row row;
  for (unsigned i = 0; i < row.size(); ++i) row[i] = (((halves >> i) & lane_bits) == 0) & most;
  return row;
}

[[gnu::always_inline]] inline CostFloors::Row CostFloors::costs_on(FibreId fibre) {
  using Sums = SharingCosts::Lanes;
  costs_.prepare(fibre, first_, priced_slots_ + block_size);
  const std::uint16_t* sums = costs_.rough_sums(fibre) + costs_.place(first_);
  Row row = closed_but(members_at(planes_.on(fibre), first_));
  for (unsigned i = 0; i < row.size(); ++i) {
    const Sums price = load_lanes<Sums>(sums + costs_.place(i + priced_slots_)) -
                       load_lanes<Sums>(sums + costs_.place(i));
    row[i] |= reinterpret_cast<Lanes>(price >> shift_);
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
  for (NodeId node = 0, nodes = graph_.nodes(); node < nodes; ++node)
    rows_[node].fill(greater_lanes(too_dear - coarse.at(node, first) * ratio, Lanes{}));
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
  const Row closed = closed_but(members);
  Lanes lowest = Lanes{} + most;
  for (std::size_t i = 0; i < row.size(); ++i) lowest = lesser_lanes(lowest, row[i] | closed[i]);
  const std::int16_t least = least_lane(lowest);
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
  Lanes bits = {};
  for (unsigned i = 0; i < a.size(); ++i) bits |= ((a[i] == b[i]) & lane_bits) << i;
  const auto [lower, upper] = load_lanes<std::array<Word, 2>>(&bits);
  // The product's top lane is the sum of all four.
  const auto half = [](Word lanes) {
    return static_cast<Members>(lanes * 0x0001000100010001 >> 48);
  };
  return half(lower) | half(upper) << 16;
}

}  // namespace eonlab
