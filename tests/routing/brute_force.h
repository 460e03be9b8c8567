#pragma once

#include <algorithm>
#include <cmath>
#include <tuple>
#include <vector>

#include "routing/cases.h"

/// The model, worked out the slow way from the topology and single slots. It uses no search,
/// window or modulation code of the core.
namespace eonlab::brute {

struct Route {
  std::vector<FibreId> fibres;
  std::vector<NodeId> nodes;
  Metres length_m = 0;
};

inline void extend_route(const Case& at, const Route& route, std::vector<Route>& routes) {
  if (route.nodes.back() == at.request.target) return routes.push_back(route);
  const std::vector<Link>& links = at.network->topology().links;
  for (int fibre = 0; fibre < 2 * static_cast<int>(links.size()); ++fibre) {
    const Link& link = links[fibre / 2];
    const NodeId from = fibre % 2 == 0 ? link.from : link.to;
    const NodeId to = fibre % 2 == 0 ? link.to : link.from;
    if (from != route.nodes.back() || std::count(route.nodes.begin(), route.nodes.end(), to) != 0)
      continue;
    Route longer = route;
    longer.fibres.push_back(fibre);
    longer.nodes.push_back(to);
    longer.length_m += link.length_m;
    extend_route(at, longer, routes);
  }
}

/// Every loopless route, in the stated order.
inline std::vector<Route> routes(const Case& at, bool by_hops = false) {
  std::vector<Route> all;
  extend_route(at, {{}, {at.request.source}}, all);
  const auto key = [&](const Route& route) {
    const auto hops = static_cast<Metres>(route.fibres.size());
    return std::tuple(by_hops ? hops : route.length_m, by_hops ? route.length_m : hops,
                      std::vector<FibreId>(route.fibres.rbegin(), route.fibres.rend()));
  };
  std::sort(all.begin(), all.end(),
            [&](const Route& a, const Route& b) { return key(a) < key(b); });
  return all;
}

inline Route route_of(const Case& at, const Lightpath& path) {
  for (const Route& route : routes(at)) {
    if (route.fibres == path.fibres) return route;
  }
  throw std::logic_error("Not a loopless route from the source to the target.");
}

/// Whether the rule is `risk` and some group has a link of each.
inline bool share_a_group(const Case& at, const Route& a, const Route& b) {
  if (at.network->settings().disjoint != Disjoint::risk) return false;
  const std::vector<RiskGroup>& groups = at.network->topology().risks;
  return std::any_of(groups.begin(), groups.end(), [&](const RiskGroup& group) {
    const auto is_in = [&](FibreId fibre) {
      return std::count(group.links.begin(), group.links.end(), fibre / 2) != 0;
    };
    return std::any_of(a.fibres.begin(), a.fibres.end(), is_in) &&
           std::any_of(b.fibres.begin(), b.fibres.end(), is_in);
  });
}

inline bool disjoint(const Case& at, const Route& a, const Route& b) {
  const Disjoint rule = at.network->settings().disjoint;
  for (const FibreId x : a.fibres) {
    for (const FibreId y : b.fibres) {
      if (rule == Disjoint::fibre ? x == y : x / 2 == y / 2) return false;
    }
  }
  if (share_a_group(at, a, b)) return false;
  return rule != Disjoint::node ||
         std::find_first_of(a.nodes.begin() + 1, a.nodes.end() - 1, b.nodes.begin(),
                            b.nodes.end()) == a.nodes.end() - 1;
}

/// 0 where nothing reaches.
inline int width(const Case& at, Metres length_m, const std::vector<Modulation>& modulations) {
  const NetworkSettings& settings = at.network->settings();
  int level = 0;
  for (const Modulation& modulation : modulations) {
    if (!modulation.reach_m || length_m <= *modulation.reach_m)
      level = std::max(level, modulation.level);
  }
  if (level == 0) return 0;
  return static_cast<int>(std::ceil(at.request.gbps / (settings.slot_gbps * level))) +
         settings.guard;
}

inline int width(const Case& at, Metres length_m) {
  return width(at, length_m, at.network->settings().modulations);
}

/// The first slots of the windows in which `usable(fibre, slot)` holds throughout.
template <class Usable>
std::vector<int> windows(const Case& at, const std::vector<FibreId>& fibres, int slots,
                         const Usable& usable) {
  std::vector<int> starts;
  for (int slot = 0, run = 0; slots > 0 && slot < at.network->settings().slots; ++slot) {
    const bool free = std::all_of(fibres.begin(), fibres.end(),
                                  [&](FibreId fibre) { return usable(fibre, slot); });
    run = free ? run + 1 : 0;
    if (run >= slots) starts.push_back(slot - slots + 1);
  }
  return starts;
}

inline std::vector<int> windows(const Case& at, const std::vector<FibreId>& fibres, int slots) {
  return windows(at, fibres, slots, [&](FibreId fibre, int slot) {
    return at.occupancy.spectrum().is_free(fibre, slot);
  });
}

inline std::vector<int> windows(const Case& at, const Route& route) {
  return windows(at, route.fibres, width(at, route.length_m));
}

inline std::vector<Route> fitting_routes(const Case& at) {
  std::vector<Route> all = routes(at);
  std::erase_if(all, [&](const Route& route) { return windows(at, route).empty(); });
  return all;
}

}  // namespace eonlab::brute
