#pragma once

#include <optional>
#include <vector>

#include "routing/decider.h"

namespace eonlab {

/// A fibre with no gap as wide as a path needs, in any core of the path's band. For a shared
/// backup, the slots that it may share count as free.
struct Shortage {
  FibreId fibre;
  int needed;
  int free = 0;  ///< In all those cores together.
  int widest = 0;
  int layer = 0;  ///< The first with a gap so wide.
};

/// The wanted path that has no window along its whole length. `both`: each has, but not the same.
enum class Windowless { neither, working, backup, both };

/// Why a request was blocked, and where. Only the parts that bear on `reason` are filled in.
struct Obstacle {
  Reason reason = Reason::unproven;
  /// The paths that the request would have had with the obstacle gone.
  std::optional<Connection> wanted;
  /// What every route crosses; nodes and risk groups only under their rules. Groups can also leave
  /// no disjoint pair though each of them can be avoided.
  std::vector<LinkId> bridges;
  std::vector<NodeId> cut_nodes;
  std::vector<int> cut_groups;
  bool has_route = true;
  std::vector<Shortage> shortages;
  Windowless without_window = Windowless::neither;
  /// The widest window that `without_window` does have. That path is put in the core which has it.
  int widest_common = 0;
  /// The shortest path, where taking it leaves no backup.
  std::vector<FibreId> trap;
};

/// \pre The last decision of `decider` was a refusal of `request` on `occupancy`.
[[nodiscard]] Obstacle locate_obstacle(const Occupancy& occupancy, const Request& request,
                                       Decider& decider);

}  // namespace eonlab
