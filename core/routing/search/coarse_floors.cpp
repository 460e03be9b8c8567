#include "routing/search/coarse_floors.h"

#include <algorithm>
#include <array>
#include <bit>
#include <cstring>

namespace eonlab {

CoarseFloors::CoarseFloors(const Graph& graph, SharingCosts& costs, std::int64_t& steps_left)
    : graph_(graph),
      costs_(costs),
      steps_left_(steps_left),
      ways_(graph.fibres()),
      waiting_(graph.nodes()),
      queue_(std::bit_ceil(waiting_.size() + 1)) {}

void CoarseFloors::find(const Planes& planes, FibreSpan fibres, int end, int hops) {
  constexpr int whole = SharingCosts::rough_whole_price;
  row_size_ = costs_.keeps_rows() ? (end + planes_per_vector - 1) / planes_per_vector : 0;
  if (row_size_ == 0) return;
  const unsigned dearest = std::min(planes.width * (2 * hops + 1), 0xFFFF) * (whole / 2);
  const int shift = std::bit_width(dearest >> 8);
  unit_ = std::int64_t{SharingCosts::whole_price / whole} << shift;
  rows_.resize(std::max(rows_.size(), row_size_ * graph_.nodes()));
  std::memset(rows_.data(), static_cast<int>(dearest >> shift),
              sizeof(Bytes) * row_size_ * graph_.nodes());
  price(planes, fibres, shift);
  first_ways_.assign(graph_.nodes(), nullptr);
  for (std::size_t i = 0; i < fibres.size(); ++i) {
    const Way*& first = first_ways_[graph_.tail(fibres[i])];
    const NodeId head = graph_.head(fibres[i]);
    ways_[i] = {head, &rows_[row_size_ * head], &fibre_costs_[row_size_ * i], first};
    first = &ways_[i];
  }
  spread(planes.source, planes.target);
}

// A lane has two pairs of windows. Either of a pair costs at least the slots that the two cover,
// less one at the whole price.
void CoarseFloors::price(Planes planes, FibreSpan fibres, int shift) {
  const std::size_t size = row_size_;
  fibre_costs_.resize(std::max(fibre_costs_.size(), size * fibres.size()));
  Bytes* costs = fibre_costs_.data();
  const Bytes one_slot =
      Bytes{} + static_cast<std::uint8_t>(((SharingCosts::rough_whole_price - 1) >> shift) + 1);
  const std::array from = {costs_.place(0), costs_.place(2)};
  const std::array to = {costs_.place(planes.width + 1), costs_.place(planes.width + 3)};
  for (const FibreId fibre : fibres) {
    const std::uint16_t* sums = costs_.rough_sums(fibre);
    for (std::size_t i = 0; i < size; ++i, sums += 16) {
      const Bytes open = load_doubled(planes.on(fibre) + 8 * i);
      const auto pair_cost = [&](int pair) {
        const auto covered = [&](std::size_t lane) {
          using Sums = SharingCosts::Lanes;
          return reinterpret_cast<Shorts>((load_lanes<Sums>(sums + to[pair] + lane) -
                                           load_lanes<Sums>(sums + from[pair] + lane)) >>
                                          shift);
        };
        const auto bits = reinterpret_cast<Bytes>((Shorts{} + 0x3003) << (2 * pair));
        return narrowed(covered(0), covered(8)) | reinterpret_cast<Bytes>((open & bits) == 0);
      };
      *costs++ = floored_difference(lesser_lanes(pair_cost(0), pair_cost(1)), one_slot);
    }
  }
}

void CoarseFloors::spread(NodeId source, NodeId target) {
  // Read once: for all the compiler knows, a byte of a row could be any of them.
  const std::size_t size = row_size_;
  Bytes* const rows = rows_.data();
  NodeId* const queue = queue_.data();
  std::size_t* const waiting = waiting_.data();
  const std::size_t ring = queue_.size() - 1;

  std::fill_n(rows + size * source, size, Bytes{});
  waiting[target] = 1;  // No path goes through it.
  queue[0] = source;
  for (std::size_t next = 0, queued = 1; next < queued; ++next) {
    const NodeId node = queue[next & ring];
    waiting[node] = 0;
    steps_left_ -= 1 + std::ssize(graph_.arcs(node)) / 8;
    const Bytes* here = rows + size * node;
    for (const Way* way = first_ways_[node]; way != nullptr;) {
      const auto [head, row, costs, next_way] = *way;
      way = next_way;
      Bytes fell = {};
      for (std::size_t i = 0; i < size; ++i) {
        const Bytes before = row[i];
        const Bytes least = lesser_lanes(before, capped_sum(here[i], costs[i]));
        fell |= least ^ before;
        row[i] = least;
      }
      // Whether any fell is a toss-up, so write regardless and count only if one did.
      const std::size_t any_fell = any_lane(fell) ? 1 : 0;
      queue[queued & ring] = head;
      queued += any_fell & ~waiting[head];
      waiting[head] |= any_fell;
    }
  }
  waiting[target] = 0;
}

std::int64_t CoarseFloors::least(NodeId node, unsigned first) const {
  return unit_ * least_lane(at(node, first));
}

}  // namespace eonlab
