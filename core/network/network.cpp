#include "network/network.h"

#include <algorithm>
#include <cassert>
#include <numeric>
#include <utility>

namespace eonlab {
namespace {

std::vector<Tier> useful_tiers(const std::vector<Modulation>& modulations) {
  std::vector<int> order(modulations.size());
  std::iota(order.begin(), order.end(), 0);
  std::sort(order.begin(), order.end(), [&](int a, int b) {
    return std::pair(-modulations[a].level, a) < std::pair(-modulations[b].level, b);
  });
  std::vector<Tier> tiers;
  for (const int modulation : order) {
    const Metres reach_m =
        std::min(modulations[modulation].reach_m.value_or(unreachable), unreachable - 1);
    if (tiers.empty() || reach_m > tiers.back().reach_m) tiers.push_back({modulation, reach_m});
  }
  return tiers;
}

}  // namespace

Network::Network(Topology topology, NetworkSettings settings)
    : topology_(std::move(topology)),
      settings_(std::move(settings)),
      graph_(topology_),
      risks_(graph_, topology_.risks, settings_.disjoint),
      failures_(graph_, topology_.risks,
                settings_.disjoint == Disjoint::fibre ? Disjoint::link : settings_.disjoint),
      tiers_(useful_tiers(settings_.modulations)) {
  assert(graph_.nodes() <= max_nodes && graph_.links() <= max_links);
  assert(settings_.slots >= 1 && settings_.slots <= max_slots && tiers_.size() <= max_modulations);
  // A hair less than true, so that rounding down and adding one rounds up. The hair also covers
  // decimal rates that are not exact in binary: 2.1 / 0.7 is just over 3, and needs 3 slots.
  for (const Modulation& modulation : settings_.modulations) {
    slots_per_gbps_.push_back((1 - 1e-12) / (settings_.slot_gbps * modulation.level));
  }
}

}  // namespace eonlab
