#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "network/occupancy.h"

namespace eonlab {

/// What becomes of a connection whose working path is cut.
enum class Fate {
  switched,      ///< It carries on over its backup.
  no_backup,     ///< Lost: it had none.
  backup_cut,    ///< Lost: its backup crosses the same link.
  backup_taken,  ///< Lost: an earlier connection has switched to some of the same slots.
  restored,      ///< It would be lost, but carries on over a new path.
};

struct Casualty {
  ConnectionId connection = 0;
  Fate fate = Fate::no_backup;
  Lightpath path = {};  ///< Its new one. Without fibres unless it is `restored`.
};

/// The connections whose working path crosses `link`. They claim their backups in the order
/// of `live`, which lists every connection of `occupancy`.
[[nodiscard]] std::vector<Casualty> cut_link(const Occupancy& occupancy,
                                             std::span<const ConnectionId> live, LinkId link);

struct Survival {
  std::int64_t hit = 0;       ///< Working paths cut.
  std::int64_t switched = 0;  ///< Those of them that carry on over a backup.
  std::int64_t restored = 0;  ///< Those that carry on over a new path.

  void operator+=(const Survival& other) {
    hit += other.hit;
    switched += other.switched;
    restored += other.restored;
  }
};

/// `cut_link` for every link, one at a time.
[[nodiscard]] std::vector<Survival> cut_each_link(const Occupancy& occupancy,
                                                  std::span<const ConnectionId> live);

}  // namespace eonlab
