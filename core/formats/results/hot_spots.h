#pragma once

#include <string>
#include <vector>

#include "simulation/results.h"

namespace eonlab {

/// A pair's blocking that rests on fewer blocked requests than this is mostly chance.
inline constexpr int least_blocked_to_rank = 10;

/// A link or a node pair of one point.
struct HotSpot {
  int part = 0;  ///< Among the topology's links, or among `measured_pairs`.
  std::string name;
  Summary share;     ///< A link's utilisation, or a pair's blocking or unavailability.
  double asked = 0;  ///< A pair's requests, in all runs together.
  double blocked = 0;
  bool doubtful = false;  ///< Whether too few were blocked to rank it. Never for a request list.
};

/// Fullest first. Empty where the point has no runs, or does not measure them.
[[nodiscard]] std::vector<HotSpot> fullest_links(const Results& results, int point);

/// Those that a request asked for, worst first. The doubtful follow all others that were blocked.
[[nodiscard]] std::vector<HotSpot> worst_pairs(const Results& results, int point);

/// Those that had a connection at a snapshot, worst first. Empty without `failures`.
[[nodiscard]] std::vector<HotSpot> least_available_pairs(const Results& results, int point);

}  // namespace eonlab
