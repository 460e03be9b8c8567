#pragma once

#include <algorithm>
#include <cstdint>
#include <map>
#include <utility>
#include <vector>

#include "simulation/simulator.h"

namespace eonlab::testing_studies {

/// Says who is lost when links are down, by the words of docs/model.md. It shares no code with
/// `Outage` or the searches: it lists every path, and keeps slots and links as bits of one word.
class FailureOracle {
 public:
  using Mask = std::uint64_t;

  FailureOracle(const Simulator& simulator, bool restoration)
      : topology_(simulator.occupancy().network().topology()),
        settings_(simulator.occupancy().network().settings()),
        restoration_(restoration) {
    for (const ConnectionId id : simulator.live()) {
      Held& held = live_.emplace_back();
      held.connection = simulator.occupancy().connection(id);
      held.request = simulator.arrival_of(id).request;
      held.working = links_of(held.connection.working);
      held.backup = links_of(held.connection.backup);
      if (!restoration) continue;
      list_paths(held, held.request.source, 0, {});
      std::sort(held.paths.begin(), held.paths.end(),
                [](const auto& a, const auto& b) { return a.second.length_m < b.second.length_m; });
    }
  }

  /// The places of those that have no path, oldest first.
  const std::vector<int>& lost(Mask down) {
    const auto [known, is_new] = answers_.try_emplace(down);
    if (is_new) known->second = work_out(down);
    return known->second;
  }

 private:
  using Slots = std::vector<Mask>;  ///< By fibre, those that are taken.

  struct Held {
    Connection connection;
    Request request;
    Mask working = 0;
    Mask backup = 0;
    std::vector<std::pair<Mask, Lightpath>> paths;
  };

  static Mask links_of(const Lightpath& path) {
    Mask links = 0;
    for (const int fibre : path.fibres) links |= Mask{1} << (fibre / 2);
    return links;
  }

  void list_paths(Held& held, int node, Mask visited, const Lightpath& path) const {
    if (node == held.request.target) return held.paths.push_back({links_of(path), path});
    for (int fibre = 0; fibre < 2 * std::ssize(topology_.links); ++fibre) {
      const Link& link = topology_.links[fibre / 2];
      const int next = fibre % 2 == 0 ? link.to : link.from;
      if (link.from + link.to - next != node || (visited >> next & 1) != 0) continue;
      Lightpath longer = path;
      longer.fibres.push_back(fibre);
      longer.length_m += link.length_m;
      list_paths(held, next, visited | Mask{1} << node, longer);
    }
  }

  static Mask window(int first_slot, int slots) { return ((Mask{1} << slots) - 1) << first_slot; }

  static Mask taken_along(const Slots& taken, const Lightpath& path) {
    Mask any = 0;
    for (const int fibre : path.fibres) any |= taken[fibre];
    return any;
  }

  void take(Slots& taken, const Lightpath& path, Mask slots) const {
    for (const int fibre : path.fibres) {
      taken[fibre] |= slots;
      if (settings_.two_way) taken[fibre ^ 1] |= slots;
    }
  }

  void take(Slots& taken, const Lightpath& path) const {
    take(taken, path, window(path.first_slot, path.slots));
  }

  bool restore(const Held& held, Mask down, Slots& taken) const {
    for (const auto& [links, path] : held.paths) {
      if ((links & down) != 0) continue;
      int level = 0;
      for (const Modulation& modulation : settings_.modulations) {
        if (path.length_m <= modulation.reach_m.value_or(path.length_m))
          level = std::max(level, modulation.level);
      }
      if (level == 0) return false;
      int slots = 1;
      while (slots * level * settings_.slot_gbps < held.request.gbps) ++slots;
      slots += settings_.guard;
      const Mask busy = taken_along(taken, path);
      for (int first = 0; first + slots <= settings_.slots; ++first) {
        if ((busy & window(first, slots)) != 0) continue;
        take(taken, path, window(first, slots));
        return true;
      }
    }
    return false;
  }

  [[nodiscard]] std::vector<int> work_out(Mask down) const {
    Slots claimed(2 * topology_.links.size());
    Slots taken = claimed;
    std::vector<int> lost;
    for (int place = 0; place < std::ssize(live_); ++place) {
      const Held& held = live_[place];
      const Lightpath& backup = held.connection.backup;
      const bool hit = (held.working & down) != 0;
      const bool switches =
          hit && held.backup != 0 && (held.backup & down) == 0 &&
          (taken_along(claimed, backup) & window(backup.first_slot, backup.slots)) == 0;
      if (switches) take(claimed, backup);
      if (hit && !switches) lost.push_back(place);
      if (!restoration_) continue;
      if (!hit || switches) take(taken, held.connection.working);
      if (!hit || switches || held.connection.sharing != Sharing::none) take(taken, backup);
    }
    std::vector<int> still;
    for (const int place : lost) {
      if (!restore(live_[place], down, taken)) still.push_back(place);
    }
    return still;
  }

  const Topology& topology_;
  const NetworkSettings& settings_;
  bool restoration_;
  std::vector<Held> live_;
  std::map<Mask, std::vector<int>> answers_;
};

}  // namespace eonlab::testing_studies
