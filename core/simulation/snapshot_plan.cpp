#include "simulation/snapshot_plan.h"

#include <algorithm>

namespace eonlab {

std::vector<Snapshot> plan_snapshots(const PointSetup& setup) {
  constexpr std::int64_t most = 50;
  std::vector<Snapshot> plan;
  if (!setup.traffic.list) {
    const std::int64_t counted = setup.requests - setup.warmup;
    const std::int64_t count = std::min(counted, most);
    for (std::int64_t i = 1; i <= count; ++i)
      plan.push_back({setup.warmup + counted * i / count - 1, {}});
    return plan;
  }
  const auto begin = setup.traffic.list->begin();
  if (setup.traffic.untimed()) return {{setup.requests, begin[setup.requests - 1].time}};
  const double first = begin[setup.warmup].time;
  const double span = begin[setup.requests - 1].time - first;
  for (int i = 0; i < most; ++i) {
    const double time = first + span * (i + 0.5) / most;
    const auto later =
        std::partition_point(begin, begin + setup.requests,
                             [&](const Arrival& arrival) { return arrival.time <= time; });
    plan.push_back({later - begin, time});
  }
  return plan;
}

}  // namespace eonlab
