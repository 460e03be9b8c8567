#include "formats/results/hot_spots.h"

#include <array>
#include <cmath>
#include <map>

namespace eonlab {
namespace {

/// Where the parts of a breakdown stand among a point's columns.
std::vector<int> part_columns(const Results& results, int point, std::string_view key) {
  const std::vector<Column>& columns = results.columns(point);
  std::vector<int> found;
  for (int i = 0; i < std::ssize(columns); ++i) {
    if (columns[i].metric->key == key) found.push_back(i);
  }
  return found;
}

std::vector<HotSpot> spots_of(const Results& results, int point, const std::vector<int>& columns) {
  std::vector<HotSpot> spots;
  for (const int column : columns) {
    const Column& part = results.columns(point)[column];
    const Summary share = results.summary(point, column);
    if (!std::isnan(share.mean)) spots.push_back({part.part, part.name, share});
  }
  return spots;
}

std::vector<HotSpot> worst_first(const std::vector<HotSpot>& spots) {
  std::multimap<std::array<double, 4>, const HotSpot*> ranked;
  for (const HotSpot& spot : spots) {
    const double group = spot.share.mean == 0 ? 2 : spot.doubtful ? 1 : 0;
    ranked.insert(
        {{group, spot.doubtful ? -spot.blocked : 0, -spot.share.mean, -spot.asked}, &spot});
  }
  std::vector<HotSpot> order;
  for (const auto& [rank, spot] : ranked) order.push_back(*spot);
  return order;
}

}  // namespace

std::vector<HotSpot> fullest_links(const Results& results, int point) {
  return worst_first(spots_of(results, point, part_columns(results, point, "utilization_by_link")));
}

std::vector<HotSpot> worst_pairs(const Results& results, int point) {
  const std::vector<int> blocking = part_columns(results, point, "blocking_by_pair");
  const std::vector<int> requests = part_columns(results, point, "requests_by_pair");
  const bool listed = results.experiment().traffic.list != nullptr;
  std::vector<HotSpot> pairs = spots_of(results, point, blocking);
  for (HotSpot& pair : pairs) {
    for (const auto& [number, outcome] : results.runs(point)) {
      const double asked = outcome[requests[pair.part]];
      const double blocked = asked * outcome[blocking[pair.part]];
      if (std::isnan(blocked)) continue;
      pair.asked += asked;
      pair.blocked += std::round(blocked);
    }
    pair.doubtful = !listed && pair.blocked > 0 && pair.blocked < least_blocked_to_rank;
  }
  return worst_first(pairs);
}

std::vector<HotSpot> least_available_pairs(const Results& results, int point) {
  return worst_first(
      spots_of(results, point, part_columns(results, point, "unavailability_by_pair")));
}

}  // namespace eonlab
