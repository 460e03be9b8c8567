#pragma once

#include <algorithm>
#include <utility>
#include <vector>

#include "routing/brute_force.h"

namespace eonlab {

/// A random case that also carries shared connections, which it lists.
struct SharedCase {
  SharedCase(Case empty, const char* id, int requests = 8) : at(std::move(empty)) {
    const Request last = at.request;
    const int nodes = at.network->graph().nodes();
    const auto algorithm = make_algorithm({id}, *at.network);
    for (int i = 0; i < requests; ++i) {
      at.request = {i % nodes, (i + 1 + i / 3 % (nodes - 1)) % nodes, 30};
      const Decision decision = at.decide(*algorithm);
      if (!decision.accepted) continue;
      at.occupancy.add(decision.connection);
      carried.emplace_back(brute::route_of(at, decision.connection.working),
                           decision.connection.backup);
    }
    at.request = last;
  }

  /// How many backups hold the slot, or -1 where the backup of `working` may not have it.
  [[nodiscard]] int sharers(const brute::Route& working, FibreId fibre, int slot,
                            int layer = 0) const {
    int count = 0;
    for (const auto& [other, backup] : carried) {
      const auto holds = [&](FibreId held) {
        return at.network->settings().two_way ? held / 2 == fibre / 2 : held == fibre;
      };
      if (std::none_of(backup.fibres.begin(), backup.fibres.end(), holds)) continue;
      if (backup.layer != layer) continue;
      if (slot < backup.first_slot || slot >= backup.first_slot + backup.slots) continue;
      if (fail_together(working, other)) return -1;
      ++count;
    }
    return count > 0 || at.occupancy.spectrum(layer).is_free(fibre, slot) ? count : -1;
  }

  [[nodiscard]] bool fail_together(const brute::Route& a, const brute::Route& b) const {
    const auto same_link = [](FibreId x, FibreId y) { return x / 2 == y / 2; };
    if (std::find_first_of(a.fibres.begin(), a.fibres.end(), b.fibres.begin(), b.fibres.end(),
                           same_link) != a.fibres.end())
      return true;
    if (brute::share_a_group(at, a, b)) return true;
    return at.network->settings().disjoint == Disjoint::node &&
           std::find_first_of(a.nodes.begin() + 1, a.nodes.end() - 1, b.nodes.begin() + 1,
                              b.nodes.end() - 1) != a.nodes.end() - 1;
  }

  [[nodiscard]] std::vector<int> backup_windows(const brute::Route& working,
                                                const brute::Route& backup) const {
    return brute::windows(
        at, backup.fibres, brute::width(at, backup.length_m),
        [&](FibreId fibre, int slot) { return sharers(working, fibre, slot) >= 0; });
  }

  Case at;
  std::vector<std::pair<brute::Route, Lightpath>> carried;
};

}  // namespace eonlab
