#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "routing/rules.h"

namespace eonlab {

/// A path and the start of its window, as a person chose them. Its length and band decide the rest.
struct HandPath {
  std::vector<FibreId> fibres;  ///< Of the network, but perhaps not yet a whole path.
  int first_slot = 0;
  int layer = 0;  ///< One that the network lacks breaks `Rule::within_spectrum`.
};

struct HandRoute {
  HandPath working;
  HandPath backup;
  bool shared = false;  ///< Whether the backup shares slots where that is safe.
};

/// A connection that takes the place of one of a run's requests, between its own ends.
/// \pre The working path has a fibre.
struct KeptRoute {
  std::int64_t index = 0;
  double gbps = 0;
  HandRoute route;
};

struct Judgement {
  Decision decision;  ///< Accepted where no rule is broken. It holds the paths in either case.
  std::optional<Breach> breach;
};

[[nodiscard]] Judgement judge(const Occupancy& occupancy, const Request& request,
                              const HandRoute& route, bool needs_backup);

}  // namespace eonlab
