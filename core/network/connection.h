#pragma once

#include <cstdint>
#include <vector>

#include "network/graph.h"

namespace eonlab {

/// Names a connection while it lives. Ids are small, and are used again.
using ConnectionId = std::int32_t;

/// A path and the window that it holds on every one of its fibres.
struct Lightpath {
  std::vector<FibreId> fibres;  ///< From the source. Empty where there is no such path.
  Metres length_m = 0;          ///< In the graph, so with noise its effective length.
  int modulation = 0;           ///< Index into `NetworkSettings::modulations`.
  int first_slot = 0;
  int slots = 0;  ///< The guard is the last of them.
  int layer = 0;  ///< Its band and core. `first_slot` counts within it.
};

/// Paths are so short that the library's bulk copy spends longer choosing a method than copying.
inline void copy_fibres(FibreSpan from, std::vector<FibreId>& to) {
  to.clear();
  for (const FibreId fibre : from) to.push_back(fibre);
}

/// Whether a backup's slots may also be reserved by other backups.
enum class Sharing {
  none,          ///< Dedicated protection, or no backup at all.
  safe,          ///< With backups whose working paths cannot fail together with this one.
  unrestricted,  ///< With any backup.
};

/// What an accepted request holds.
struct Connection {
  Lightpath working;
  Lightpath backup;  ///< Without fibres for an unprotected connection.
  Sharing sharing = Sharing::none;
};

}  // namespace eonlab
