#include "simulation/failure_tally.h"

#include <algorithm>
#include <cmath>
#include <limits>

#include "base/maths.h"
#include "simulation/carried.h"
#include "simulation/unavailability.h"

namespace eonlab {
namespace {

constexpr int sparing_stride = 5;

bool is_slow(const RunSettings& settings, const Topology& topology) {
  constexpr std::size_t few_hazards = 64;
  return settings.restoration || topology.links.size() + topology.risks.size() > few_hazards;
}

void add_to(FailureTally::Sum& sum, const Unavailability& chance) {
  sum = {sum.count + 1, sum.least + chance.least, sum.bound + chance.bound};
}

}  // namespace

FailureTally::FailureTally(const PointSetup& setup, const Network& network, int snapshots)
    : failures_(setup.failures),
      outage_(network, setup.restoration),
      sparing_(snapshots >= sparing_stride && is_slow(setup, network.topology())) {}

void FailureTally::snapshot(const Simulator& simulator, int number,
                            const std::vector<NodePair>& pairs) {
  const Occupancy& occupancy = simulator.occupancy();
  const std::vector<Carried> live = carried_by(simulator);
  const bool due = !sparing_ || number % sparing_stride == sparing_stride / 2;
  if (due || !outage_.restores()) cut_each_link(occupancy, live, number);
  by_pair.resize(pairs.size());
  if (!due || !failures_.measured || live.empty()) return;

  const std::vector<Unavailability> chances =
      unavailability_of(failures_, outage_, occupancy, live);
  double least = 0;
  double most = 0;
  for (std::size_t i = 0; i < live.size(); ++i) {
    add_to(all, chances[i]);
    least = std::max(least, chances[i].least);
    most = std::max(most, chances[i].least + chances[i].bound);
    if (pairs.empty()) continue;
    const Request& request = simulator.arrival_of(live[i].id).request;
    const NodePair pair(request.source, request.target);
    add_to(by_pair.at(std::lower_bound(pairs.begin(), pairs.end(), pair) - pairs.begin()),
           chances[i]);
  }
  add_to(worst, {least, most - least});
}

void FailureTally::cut_each_link(const Occupancy& occupancy, std::span<const Carried> live,
                                 int number) {
  outage_.prepare(
      occupancy, live,
      outage_.restores() ? unavailability_steps : std::numeric_limits<std::int64_t>::max());
  // Where the steps run out, the links that were cut by then are a fair sample: the stride is a
  // prime above `max_links`, and each snapshot starts elsewhere.
  constexpr std::uint64_t stride = 1'000'003;
  const std::uint64_t links = occupancy.network().topology().links.size();
  const std::uint64_t start = scramble(number) >> 32;
  for (std::uint64_t i = 0; i < links; ++i) {
    const Survival cut = outage_.cut(static_cast<LinkId>((start + i * stride) % links));
    if (outage_.exhausted()) return;
    survival += cut;
  }
}

double failure_seconds(const PointSetup& setup, const Topology& topology) {
  if (setup.seeking || !(setup.failures.measured || setup.restoration)) return 0;
  const auto links = static_cast<double>(topology.links.size());
  const double hops = std::sqrt(static_cast<double>(topology.nodes.size()) / 2);
  const double hits = std::min(setup.load * hops, links * total_slots(setup.network) / 5);
  const double hit_seconds = info_of(setup.algorithm).protects ? 1e-7
                             : setup.restoration               ? 1e-6
                                                               : 0;
  const double most_seconds =
      (setup.restoration ? 5e-8 + 2e-11 * links : 1e-8) * unavailability_steps;
  // Each hit is struck once for every other link.
  return (is_slow(setup, topology) ? 10 : 50) *
         std::min(most_seconds, hits * hit_seconds * (setup.failures.measured ? links : 1));
}

}  // namespace eonlab
