#include "network/link_cut.h"

#include <algorithm>
#include <numeric>

namespace eonlab {
namespace {

bool crosses(const Lightpath& path, LinkId link) {
  return std::any_of(path.fibres.begin(), path.fibres.end(),
                     [&](FibreId fibre) { return link_of(fibre) == link; });
}

/// Switches the connections that one cut hits to their backups, in turn.
class Switchover {
 public:
  explicit Switchover(const Occupancy& occupancy)
      : network_(occupancy.network()),
        unclaimed_(network_.graph().fibres(), network_.settings().slots) {}

  Fate claim(const Connection& connection, LinkId cut) {
    const Lightpath& backup = connection.backup;
    if (backup.fibres.empty()) return Fate::no_backup;
    if (crosses(backup, cut)) return Fate::backup_cut;
    for (const FibreId fibre : backup.fibres) {
      if (!unclaimed_.is_free(fibre, backup.first_slot, backup.slots)) return Fate::backup_taken;
    }
    network_.for_each_held_fibre(backup.fibres, [&](FibreId fibre) {
      unclaimed_.take(fibre, backup.first_slot, backup.slots);
    });
    claimed_.push_back(&backup);
    return Fate::switched;
  }

  /// Makes ready for another cut.
  void repair() {
    for (const Lightpath* backup : claimed_) {
      network_.for_each_held_fibre(backup->fibres, [&](FibreId fibre) {
        unclaimed_.release(fibre, backup->first_slot, backup->slots);
      });
    }
    claimed_.clear();
  }

 private:
  const Network& network_;
  Spectrum unclaimed_;
  std::vector<const Lightpath*> claimed_;
};

}  // namespace

std::vector<Casualty> cut_link(const Occupancy& occupancy, std::span<const ConnectionId> live,
                               LinkId link) {
  Switchover switchover(occupancy);
  std::vector<Casualty> casualties;
  for (const ConnectionId id : live) {
    const Connection& connection = occupancy.connection(id);
    if (crosses(connection.working, link)) {
      casualties.push_back({id, switchover.claim(connection, link)});
    }
  }
  return casualties;
}

std::vector<Survival> cut_each_link(const Occupancy& occupancy,
                                    std::span<const ConnectionId> live) {
  // A counting sort by link, which keeps the order of `live`.
  const int links = occupancy.network().graph().links();
  std::vector<int> ends(links + 1);
  for (const ConnectionId id : live) {
    for (const FibreId fibre : occupancy.connection(id).working.fibres) ++ends[link_of(fibre) + 1];
  }
  std::partial_sum(ends.begin(), ends.end(), ends.begin());
  std::vector<ConnectionId> hit(ends.back());
  for (const ConnectionId id : live) {
    for (const FibreId fibre : occupancy.connection(id).working.fibres) {
      hit[ends[link_of(fibre)]++] = id;
    }
  }

  Switchover switchover(occupancy);
  std::vector<Survival> survivals(links);
  for (int link = 0, next = 0; link < links; ++link) {
    for (; next < ends[link]; ++next) {
      const Fate fate = switchover.claim(occupancy.connection(hit[next]), link);
      survivals[link] += {1, fate == Fate::switched ? 1 : 0};
    }
    switchover.repair();
  }
  return survivals;
}

}  // namespace eonlab
